# Bean Validation. What declares a constraint is taken to be validated before it is used.
models:
  - field: { annotated: &pattern "{javax,jakarta}.validation.constraints.Pattern" }
    validated: &matched { annotation: *pattern, regex: regexp, anchors: whole }
  - { parameter: [{ annotated: *pattern }, { overrides: { annotated: *pattern } }], validated: *matched }
  # A project's own constraint counts for what its validator really checks.
  - field: &own { annotated: { annotated: "{javax,jakarta}.validation.Constraint" } }
    validated: &judged [{ validator: javax.validation.ConstraintValidator, test: isValid }, { validator: jakarta.validation.ConstraintValidator, test: isValid }]
  - { parameter: [*own, { overrides: *own }], validated: *judged }
  # On text, these admit only a number.
  - field: { annotated: &numeric "{{javax,jakarta}.validation.constraints.{Digits,DecimalMin,DecimalMax,Min,Max},org.hibernate.validator.constraints.{Range,UUID}}" }
    sanitize: all
  - { parameter: [{ annotated: *numeric }, { overrides: { annotated: *numeric } }], sanitize: all }

  # Every variable of the route has a pattern of digits, word characters and dashes.
  - parameter:
      annotated: { name: "{PathVariable,PathParam}" }
      owner:
        annotated: { name: "{Path,*Mapping}", argument: { value: { regex: '\{\s*\w+\s*:' } } }
        not:
          any:
            - &open { annotated: { name: "{Path,*Mapping}", argument: { value: { regex: '\{\s*\*?\w+\s*(\}|:([^{}]|\{[\d,]*\})*([.^/]|\\[SWDps]))' } } } }
            - owner: *open
    sanitize: all
