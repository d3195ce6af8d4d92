# go-playground/validator, which Gin's binding runs too. A struct that declares checks is taken to be validated before it is used.
models:
  - field:
      annotated:
        text: "{binding,validate}"
        argument: { value: { regex: '(^|,)(oneof=[^,|]+|eq=[^,|]+|alpha|alphanum\w*|numeric|number|boolean|hexadecimal|uuid[345]?|ulid|semver)(,|$)' } }
        # These are checks of a map's keys, not of its values.
        not: { argument: { value: { regex: endkeys } } }
    sanitize: all
  - field: { annotated: { text: "{binding,validate}", argument: { value: { regex: "(^|,)(ip|ipv4|ipv6|hostname|hostname_rfc1123|fqdn)(,|$)" } } } }
    sanitize: [sql, command, code, path, html, ldap, xpath, template]
  - field: { annotated: { text: "{binding,validate}", argument: { value: { regex: '(^|,)(excludes=(/|\\x2[fF])(,|$)|excludesall=[^,]*/)' } } } }
    sanitize: { removes: / }
  # Macaron's and Gitea's binding separates its rules by semicolons.
  - field: { annotated: { text: binding, argument: { value: { regex: '(^|;)(AlphaDash(Dot)?)(;|$)' } } } }
    sanitize: { only: "-_." }
  - field: { annotated: { text: binding, argument: { value: { regex: '(^|;)In\(' } } } }
    sanitize: all
