# What makes text safe for the built-in sink kinds, whichever rules run. A check removes tokens, and a context says
# which tokens are dangerous. Each single character is a token too. In a prefix, \x00 is a part that is not known.
tokens:
  - { name: dot-dot, title: "`../`", texts: "/../", starts: "../" }
  - { name: two-dots, title: "`..`", texts: ".." }
  - { name: absolute-path, title: an absolute path, starts: "/" }
  - { name: leading-slash, title: "a leading `/`", starts: "/" }
  - { name: leading-backslash, title: "a leading `\\`", starts: "\\" }
  - { name: double-slash, title: "a leading `//`", starts: "//" }
  # Browsers read a backslash in an address as a slash.
  - { name: slash-backslash, title: "a leading `/\\`", starts: "/\\" }
  - { name: leading-dash, title: "a leading `-`", starts: "-" }
  - { name: unrooted, title: "a start other than `/`", startsWithout: "/?#" }
  - { name: scheme, title: a scheme, starts: ["http:e", "https://", "HTTPS://", "ftp://", "file:/", "javascript:"] }
  # Browsers ignore case, leading spaces and tabs in a scheme.
  - { name: script-scheme, title: "`javascript:`", starts: ["javascript:", "JavaScript:", " javascript:", "java\tscript:"] }
  # Only a model that names one of these removes it.
  - { name: unencoded, title: text that is not encoded for a URL }
  - { name: bare-code, title: code outside a literal }
  - { name: other-prefix, title: a path with another prefix }
  - { name: other-start, title: the start of an address }
  - { name: named-host, title: a host that a parser sees }
  - { name: foreign-address, title: an address other than the request's own }

shapes:
  # The host is complete: "https://api.example.com/", "//" + host + "/".
  - { prefix: '^[^/?#]*//[^/?#\\]+[/?#]', sanitize: [url-request, redirect] }
  # A path with a first segment. After a lone "/", a second slash would start a host.
  - { prefix: '^/(?:[^/\\\x00\s]|\x00/)', sanitize: [url-request, redirect] }
  # A relative path, or a base that is not known, then a separator. No scheme can follow that.
  - { prefix: '^[^/?#:\\]+(?::[\d\x00]+)?/(?:[^/\\]|$)', sanitize: url-request }
  - { prefix: '^(?:[^/?#:\\]+(?::[\d\x00]+)?/[^/\\]|[^/?#:\\]*(?:[^/?#:\\\x00]\x00*|:[\d\x00]+)/$)', sanitize: redirect }
  # Whatever came before, this is the query or the fragment.
  - { prefix: '[?#]', sanitize: [url-request, redirect] }
  # An address has begun, so no scheme is left to choose.
  - { prefix: '^[^<>"''\s]*[/?#:][^<>"'']*$', removes: script-scheme }
  # A helper that is given a path puts a base before it, and does not bring its end to the front.
  - { prefix: '^/[^/\\\x00\s<>"'']+/', removes: other-start }
  # The lines of a server-sent event are no page.
  - { prefix: '^(?:(?:event|id|retry|message):[^\n<]*\n)+data: ?[\x00{"]*$', sanitize: html }
  # What follows a base address, or fills a pattern for one, does not choose its scheme.
  - { prefix: '^\x00$', removes: script-scheme }
  # This word is no option, or its option has a name already.
  - { prefix: '^-{0,2}[^-\s\x00]\S*$', sanitize: argument }
  # An operator needs an object, and this is a string.
  - { prefix: "", sanitize: nosql }

contexts:
  # HTML. A script is one with no type, or with a type that browsers run.
  - name: script-double
    title: a script's string in double quotes
    sinks: html
    prefix: '(?i)<script(?:\s+(?:type\s*=\s*["'']?(?:module|(?:text|application)/javascript)["'']?|[^t\s>][^\s>]*))*\s*>(?:(?:[^<]|<[^/]|</[^s])*\n)?(?:[^"''`\n<]|<[^/]|"[^"\n]*"|''[^''\n]*'')*"[^"\n]*$'
    dangerous: '"<'
    escapes: { '"': '\"', '\': '\\' }
  - name: script-single
    title: a script's string in single quotes
    sinks: html
    prefix: '(?i)<script(?:\s+(?:type\s*=\s*["'']?(?:module|(?:text|application)/javascript)["'']?|[^t\s>][^\s>]*))*\s*>(?:(?:[^<]|<[^/]|</[^s])*\n)?(?:[^"''`\n<]|<[^/]|"[^"\n]*"|''[^''\n]*'')*''[^''\n]*$'
    dangerous: "'<"
    escapes: { "'": "\\'", '\': '\\' }
  - name: script-template
    title: a script's string in backquotes
    sinks: html
    prefix: '(?i)<script\b[^<>]*>(?:[^<`]|<[^/]|</[^s]|`[^`]*`)*`(?:[^<`]|<[^/]|</[^s])*$'
    dangerous: "`$<"
    orWithout: ["`{<"]
  - name: html-script
    title: a script
    sinks: html
    prefix: '(?i)<script(?:\s+(?:type\s*=\s*["'']?(?:module|(?:text|application)/javascript)["'']?|[^t\s>][^\s>]*))*\s*>(?:[^<]|<[^/]|</[^s])*$'
    dangerous: "(=`<"
    orWithout: [[bare-code, "<"]]
  # The browser decodes entities before it runs a handler, so escaping for HTML does not keep a quote out.
  - name: handler-string
    title: a string in an event handler
    sinks: html
    prefix: '(?i)\son[a-z]{3,}\s*=\s*(?:"(?:[^"''<>]|''[^"'']*'')*''[^"''<>]*|''(?:[^"''<>]|"[^"'']*")*"[^"''<>]*)$'
    dangerous: "'\"&"
  - name: html-handler
    title: an event handler
    sinks: html
    prefix: '(?i)\son[a-z]{3,}\s*=\s*(?:"[^"<>]*|''[^''<>]*)$'
    dangerous: "(=`&'\""
    orWithout: [[bare-code, "'\""]]
  - name: url-double
    title: the start of a link's address
    sinks: html
    prefix: '(?i)(?:<(?:a|area)\s(?:[^<>]*\s)?href|<i?frame\s(?:[^<>]*\s)?src|<form\s(?:[^<>]*\s)?action|\sformaction)\s*=\s*"$'
    dangerous: ['"', script-scheme]
    orWithout: [['"', other-start]]
  - name: url-single
    title: the start of a link's address
    sinks: html
    prefix: '(?i)(?:<(?:a|area)\s(?:[^<>]*\s)?href|<i?frame\s(?:[^<>]*\s)?src|<form\s(?:[^<>]*\s)?action|\sformaction)\s*=\s*''$'
    dangerous: ["'", script-scheme]
    orWithout: [["'", other-start]]
  - name: attribute-double
    title: an attribute in double quotes
    sinks: html
    prefix: '(?:^|[\s"''\x00])[a-zA-Z\x00][\w:\x00-]*="[^"<>]*$'
    dangerous: '"'
    trusts: html-attribute
  - name: attribute-single
    title: an attribute in single quotes
    sinks: html
    prefix: '(?:^|[\s"''\x00])[a-zA-Z\x00][\w:\x00-]*=''[^''<>]*$'
    dangerous: "'"
    trusts: html-attribute
  - name: attribute-bare
    title: an attribute with no quotes
    sinks: html
    prefix: '<[a-zA-Z](?:[^<>"'']|"[^"]*"|''[^'']*'')*\s[\w:-]+=[^\s"''<>]*$'
    dangerous: " \t\n>"
    orWithout: ["=>"]
  - { name: html-text, title: HTML text, sinks: html, prefix: '<[^<>]*>[^<>]*$', dangerous: "<" }
  # Escapers and sinks name these.
  - { name: html-attribute, title: an attribute in quotes, sinks: html, dangerous: "'\"" }
  - { name: html-url, title: a link's address, sinks: html, dangerous: script-scheme, orWithout: [other-start] }
  - name: html-anywhere
    title: HTML
    sinks: html
    default: true
    dangerous: "<"
    trusts: [html-text, html-attribute, attribute-bare, script-double, script-single]

  # SQL. A quote after an operator opens a string, and so does an odd one. A piece that starts `', ` closes one first.
  - name: sql-string
    title: an SQL string
    sinks: sql
    prefix: '(?i)(?:[=<>(]|\blike)\s*[ne]?''[^''\s),]*$|^(?:(?:''[\s,)]|[^''])[^'']*''[^'']*|''(?:[^\s,)''][^'']*)?)(?:''[^'']*''[^'']*)*$'
    dangerous: "'"
    escapes: [{ "'": "''" }, { "'": "\\'", '\': '\\' }]
  - name: sql-name
    title: an SQL name in double quotes
    sinks: sql
    prefix: '^[^"]*(?:"[^"]*"[^"]*)*"[^"]*$'
    dangerous: '"'
    escapes: [{ '"': '""' }, { '"': '\"', '\': '\\' }]
  - name: sql-backquoted
    title: an SQL name in backquotes
    sinks: sql
    prefix: '^[^`]*(?:`[^`]*`[^`]*)*`[^`]*$'
    dangerous: "`"
    escapes: { "`": "``" }
  - { name: sql-bracketed, title: an SQL name in brackets, sinks: sql, prefix: '(?:^|[\s.,])\[$', dangerous: "]", escapes: { "]": "]]" } }
  - name: sql-bare
    title: SQL outside quotes
    sinks: sql
    prefix: '(?i)(?:[=<>]\s*|\b(?:select|from|join|into|update|table|where|and|or|by|limit|offset|like)\s+|\b(?:in|values)\s*\(\s*)$'
    dangerous: " '\"(;="
  - name: sql-anywhere
    title: SQL
    sinks: sql
    default: true
    dangerous: " '\"(;="
    trusts: [sql-string, sql-name, sql-backquoted, sql-bracketed, sql-bare]

  # Shells
  - name: shell-single
    title: a shell's single quotes
    sinks: command
    prefix: '^(?:[^''"\\]|\\.|"(?:[^"\\]|\\.)*"|''[^'']*'')*''[^'']*$'
    dangerous: "'"
    escapes: [{ "'": "'\\''" }, { "'": "'\"'\"'" }]
  - name: shell-double
    title: a shell's double quotes
    sinks: command
    prefix: '^(?:[^''"\\]|\\.|"(?:[^"\\]|\\.)*"|''[^'']*'')*"(?:[^"\\]|\\.)*$'
    dangerous: "\"$`"
    escapes: { '"': '\"', "$": '\$', "`": '\`', '\': '\\' }
  - name: shell-word
    title: a shell's bare word
    sinks: command
    default: true
    dangerous: ";&|`$<>\n"
    escapes: { ";": '\;', "&": '\&', "|": '\|', "`": '\`', "$": '\$', "<": '\<', ">": '\>', "\n": "\\\n", '\': '\\' }
  - { name: argument, title: a program's argument, sinks: argument, default: true, dangerous: leading-dash }

  # Paths. A join that an absolute path overrides gives no context.
  - name: path-appended
    title: a path below a base
    sinks: path
    prefix: '[^/]'
    dangerous: dot-dot
    nearly: &sibling
      without: other-prefix
      because: The prefix that is checked ends with no separator, so a folder beside it whose name starts alike passes
  - { name: path-whole, title: a whole path, sinks: path, default: true, dangerous: [dot-dot, absolute-path], nearly: *sibling }

  # Addresses. Shapes clear what follows a complete host or the first segment of a path.
  - name: url-host
    title: the host of an address
    sinks: [url-request, redirect]
    prefix: '^[^/?#]*//(?:[^/?#]*[.@-])?$'
    dangerous: "./:@"
  - { name: url-port, title: the port of an address, sinks: [url-request, redirect], prefix: '^[^/?#]*//[^/?#]+:$', dangerous: "@" }
  - name: url-after-host
    title: what follows a host
    sinks: [url-request, redirect]
    prefix: '^[^/?#]*//[^/?#]+$'
    dangerous: unrooted
    orWithout: [".@"]
  - name: url-path-start
    title: the start of an address's path
    sinks: [url-request, redirect]
    prefix: '^/$'
    dangerous: [leading-slash, leading-backslash]
  - name: url-after-base
    title: what follows a base and a slash
    sinks: redirect
    prefix: '^\x00/$'
    dangerous: [leading-slash, leading-backslash]
    nearly: { because: "If the base is empty, input that starts with `/` makes `//`, and then names a host" }
  - name: request-after-base
    title: what follows a base address
    sinks: url-request
    prefix: '^\x00$'
    dangerous: unrooted
    orWithout: [unencoded, ".@"]
  - name: request-whole
    title: a whole address
    sinks: url-request
    default: true
    dangerous: [scheme, double-slash, unrooted]
    orWithout: [unencoded, "./:@"]
  - name: redirect-whole
    title: a whole address
    sinks: redirect
    default: true
    dangerous: [scheme, double-slash, slash-backslash, leading-backslash]
    orWithout: [unencoded]
    nearly: { without: foreign-address, because: "The request's own path may start with `//`, and then names a host" }
    despite: { without: named-host, because: "The parser sees no host in `////evil.example` or `https:evil.example`, but a browser does" }

  # Other languages with strings
  - { name: xpath-single, title: an XPath string in single quotes, sinks: xpath, prefix: '^[^'']*(?:''[^'']*''[^'']*)*''[^'']*$', dangerous: "'" }
  - { name: xpath-double, title: an XPath string in double quotes, sinks: xpath, prefix: '^[^"]*(?:"[^"]*"[^"]*)*"[^"]*$', dangerous: '"' }
  - { name: xpath-anywhere, title: XPath, sinks: xpath, default: true, dangerous: "'\"[(=|", orWithout: ["'\""] }
  - name: code-single
    title: a string of code in single quotes
    sinks: [code, nosql-code]
    prefix: '^[^''"]*(?:(?:''[^'']*''|"[^"]*")[^''"]*)*''[^'']*$'
    dangerous: "'"
    escapes: { "'": "\\'", '\': '\\' }
  - name: code-double
    title: a string of code in double quotes
    sinks: [code, nosql-code]
    prefix: '^[^''"]*(?:(?:''[^'']*''|"[^"]*")[^''"]*)*"[^"]*$'
    dangerous: '"'
    escapes: { '"': '\"', '\': '\\' }
  - { name: code, title: code, sinks: [code, nosql-code], default: true, dangerous: "'\"`;(=[", orWithout: [bare-code] }
  - { name: ldap-filter, title: an LDAP filter, sinks: ldap, prefix: '\([^()]*=[^()]*$', dangerous: "*()" }
  - { name: ldap-name, title: an LDAP name, sinks: ldap, prefix: '(?i)^[^(]*\b(?:cn|uid|ou|dc|o)=[^(),]*$', dangerous: ",+;", trusts: ldap-filter }
  - { name: ldap-anywhere, title: an LDAP query, sinks: ldap, default: true, dangerous: "*()", trusts: [ldap-filter, ldap-name] }
  - name: regex
    title: a regular expression
    sinks: regex
    default: true
    dangerous: "*+{("
    escapes: { "*": '\*', "+": '\+', "{": '\{', "(": '\(', '\': '\\' }
  - { name: header, title: a header, sinks: header, default: true, dangerous: "\r\n" }
  # A reader of logs splits them at line feeds.
  - { name: log, title: a log, sinks: log, default: true, dangerous: "\n" }

# Text with none of these characters is safe in every context.
alphabets:
  - { dangerous: "<>\"'(=`& :", sanitize: html }
  - { dangerous: "'\"`]; (=", sanitize: sql }
  - { dangerous: "'\"`;(=[", sanitize: [code, nosql-code] }
  - { dangerous: "${", sanitize: nosql }
  - { dangerous: ";&|`$<>\n'\"", sanitize: command }
  - { dangerous: "/", sanitize: path }
  - { dangerous: "/\\.:@", sanitize: [url-request, redirect] }
  - { dangerous: "*(),+;", sanitize: ldap }
  - { dangerous: "'\"[(=|", sanitize: xpath }
  - { dangerous: "{<$#", sanitize: template }
  - { dangerous: "<&", sanitize: xml }
  - { dangerous: "%{", sanitize: format-string }
  - { dangerous: "\r\n", sanitize: [log, header] }
  - { dangerous: "-", sanitize: argument }
  - { dangerous: "*+{(", sanitize: regex }
  - { dangerous: "<>\"';", sanitize: session }
