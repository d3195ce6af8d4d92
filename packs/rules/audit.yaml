# Rules whose findings are often harmless, for a review rather than for every build.
pack: audit
rules:
  - id: trust-boundary
    title: Trust boundary violation
    message: Untrusted input is stored in the session, where later code trusts it
    cwe: 501
    severity: low
    advice: Check the value against what is allowed before it is stored.
    sources: user-input
    sinks: session
    ignoreScalars: true
  - id: log-injection
    title: Log injection
    message: Untrusted input is logged with its line breaks, and can forge entries
    cwe: 117
    severity: low
    advice: Remove or encode line breaks before the value is logged.
    sources: user-input
    sinks: log
    ignoreScalars: true
