# The rules that run when nothing else is asked for.
pack: default
rules:
  - id: sql-injection
    title: SQL injection
    message: Untrusted input becomes part of an SQL statement
    cwe: 89
    severity: high
    advice: Keep the statement constant and pass values as bound parameters. Pick table and column names from a fixed list.
    sources: user-input
    sinks: sql
    ignoreScalars: true
  - id: nosql-injection
    title: NoSQL injection
    message: Untrusted input can add operators to a database query
    cwe: 943
    severity: high
    advice: Convert the value to a string or a number, or check its type, before it goes into the query.
    sources: user-input
    sinks: nosql
    ignoreScalars: true
  - id: nosql-code-injection
    title: NoSQL code injection
    message: Untrusted input becomes part of a script or query text that the database runs
    cwe: 943
    severity: high
    advice: Express the condition with the database's own operators or parameters, and keep scripts constant.
    sources: user-input
    sinks: nosql-code
    ignoreScalars: true
  - id: command-injection
    title: Command injection
    message: Untrusted input becomes part of an operating system command
    cwe: 78
    severity: critical
    advice: Run a fixed program without a shell, and pass the input as a separate argument after `--`.
    sources: user-input
    sinks: command
    ignoreScalars: true
  - id: code-injection
    title: Code injection
    message: Untrusted input is run as code
    cwe: 94
    severity: critical
    advice: Parse the input as data, such as JSON, or use it to pick from a fixed set of actions.
    sources: user-input
    sinks: code
    ignoreScalars: true
  - id: path-traversal
    title: Path traversal
    message: Untrusted input decides which file is used
    cwe: 22
    severity: high
    advice: Keep only the base name, or resolve the path and check that it starts with the intended folder and a separator.
    sources: user-input
    sinks: path
    ignoreScalars: true
  - id: xss
    title: Cross-site scripting
    message: Untrusted input is written into HTML without escaping
    cwe: 79
    severity: high
    advice: Escape the value for HTML and quote any attribute that holds it, or send it as text or JSON. In a script, write it as JSON with every < escaped. In a link, also allow only http and https.
    sources: user-input
    sinks: html
    ignoreScalars: true
  - id: request-forgery
    title: Server-side request forgery
    message: Untrusted input decides where a request is sent
    cwe: 918
    severity: high
    advice: Fix the scheme, the host and the slash after it, and let the input fill only the rest, or check the host against a fixed list.
    sources: user-input
    sinks: url-request
    ignoreScalars: true
  - id: open-redirect
    title: Open redirect
    message: Untrusted input decides where the user is redirected
    cwe: 601
    severity: medium
    advice: Start the target with a fixed host and a slash, or with a fixed first path segment, or check it against a fixed list.
    sources: user-input
    sinks: redirect
    ignoreScalars: true
  - id: ldap-injection
    title: LDAP injection
    message: Untrusted input becomes part of an LDAP filter or name
    cwe: 90
    severity: high
    advice: Escape the value with the library's filter encoder, or accept only letters and digits.
    sources: user-input
    sinks: ldap
    ignoreScalars: true
  - id: xpath-injection
    title: XPath injection
    message: Untrusted input becomes part of an XPath expression
    cwe: 643
    severity: high
    advice: Keep the expression constant and pass values as XPath variables, or accept only letters and digits.
    sources: user-input
    sinks: xpath
    ignoreScalars: true
  - id: template-injection
    title: Template injection
    message: Untrusted input is compiled as a template
    cwe: 1336
    severity: critical
    advice: Keep the template constant and pass the input to it as data.
    sources: user-input
    sinks: template
    ignoreScalars: true
  - id: unsafe-deserialization
    title: Unsafe deserialization
    message: Untrusted input is read by a deserializer that can run code
    cwe: 502
    severity: critical
    advice: Use a format that holds only data, such as JSON, or the library's safe loader.
    sources: user-input
    sinks: deserialize
    ignoreScalars: true
  - id: xml-external-entities
    title: XML external entities
    message: Untrusted XML is parsed with external entities turned on
    cwe: 611
    severity: high
    advice: Turn off document type declarations. If they are needed, turn off external general entities, parameter entities and DTDs.
    sources: user-input
    sinks: xml
    ignoreScalars: true
  - id: format-string
    title: Uncontrolled format string
    message: Untrusted input is used as a format string
    cwe: 134
    severity: high
    advice: Keep the format constant and pass the input as an argument.
    sources: user-input
    sinks: format-string
    ignoreScalars: true
  - id: argument-injection
    title: Argument injection
    message: Untrusted input can become an option of a program whose options run code
    cwe: 88
    severity: high
    advice: Put `--` before the input, or reject values that start with a dash.
    sources: user-input
    sinks: argument
    ignoreScalars: true
  - id: regex-injection
    title: Regular expression injection
    message: Untrusted input is compiled as a regular expression, which can take exponential time
    cwe: 1333
    severity: medium
    advice: Escape the value with the platform's quoting function, or search for it as plain text.
    sources: user-input
    sinks: regex
    ignoreScalars: true
  - id: unsafe-reflection
    title: Unsafe reflection
    message: Untrusted input chooses the class, module or member that is used
    cwe: 470
    severity: high
    advice: Look the name up in a fixed table of what is allowed.
    sources: user-input
    sinks: reflection
    ignoreScalars: true
  - id: header-injection
    title: Header injection
    message: Untrusted input is written into a header with its line breaks, and can add headers or a body
    cwe: 113
    severity: medium
    advice: Reject or remove carriage returns and line feeds, or percent-encode the value.
    sources: user-input
    sinks: header
    ignoreScalars: true
  - id: prototype-pollution
    title: Prototype pollution
    message: An untrusted key can pick a prototype, which is then written to
    cwe: 1321
    severity: high
    advice: Refuse the keys __proto__, constructor and prototype, follow only own properties, or keep the data in a Map.
    sources: user-input
    sinks: prototype
    ignoreScalars: true
  - id: secret-in-log
    title: Secret in a log
    message: A secret is written to a log
    cwe: 532
    severity: medium
    advice: Leave the secret out of the message, or log a masked form of it.
    sources: secret
    sinks: log
    # A client that was built with a password is not itself a secret.
    modelledFlowsOnly: true
    # Nor are the other settings beside one.
    exactFields: true
    ignoreScalars: true
