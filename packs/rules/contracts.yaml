# Contracts that are declared in the code. Their own checker runs these rules, so no model has their kinds.
pack: default
rules:
  - id: SourceToSinkFlow
    title: Value not known to be safe
    message: A value that is not known to be safe goes where only untainted ones may
    cwe: 20
    severity: medium
    advice: Validate the value in a function that returns it as untainted, or mark its origin as untainted so that the callers are checked.
    sources: contract
    sinks: contract
    ignoreScalars: true
  - id: untainted-contract
    title: Value not known to be safe for its use
    message: A value that is not known to be safe for one kind of use goes where it must be
    cwe: 20
    severity: medium
    advice: Pass the value through a sanitizer for that kind, or through a trusted function that returns it as untainted.
    sources: contract
    sinks: contract
    ignoreScalars: true
  - id: value-contract
    title: Broken value contract
    message: A value does not meet the contract that is declared for it
    cwe: 1284
    severity: medium
    advice: Pass a value that meets the contract, or widen the contract.
    sources: contract
    sinks: contract
    ignoreScalars: true
