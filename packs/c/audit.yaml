# Numbers from outside that are used with no range check. Their sinks and checks are in numbers.yaml.
pack: audit
rules:
  - id: tainted-allocation-size
    title: Unchecked allocation size
    message: Untrusted input decides how much memory is allocated
    cwe: 789
    severity: medium
    advice: Compare the size with a limit first.
    sources: [user-input, local-input]
    sinks: allocation-size
  - id: tainted-copy-length
    title: Unchecked copy length
    message: Untrusted input decides how many bytes are copied
    cwe: 805
    severity: medium
    advice: Compare the length with the size of the destination first.
    sources: [user-input, local-input]
    sinks: copy-length
  - id: tainted-array-index
    title: Unchecked array index
    message: Untrusted input is used as an index
    cwe: 129
    severity: medium
    advice: Check that the index is within the array first.
    sources: [user-input, local-input]
    sinks: array-index
  - id: tainted-divisor
    title: Unchecked divisor
    message: Untrusted input is used as a divisor
    cwe: 369
    severity: low
    advice: Check that the divisor is not zero first.
    sources: [user-input, local-input]
    sinks: divisor
  - id: tainted-loop-bound
    title: Unchecked loop bound
    message: Untrusted input decides how often a loop runs
    cwe: 606
    severity: low
    advice: Compare the bound with a limit first.
    sources: [user-input, local-input]
    sinks: loop-bound
  - id: tainted-host-id
    title: Untrusted host identifier
    message: Untrusted input becomes the identifier of the host
    cwe: 15
    severity: medium
    advice: Check the value against what is allowed.
    sources: [user-input, local-input]
    sinks: host-id
