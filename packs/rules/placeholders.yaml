# What fills a placeholder in a pattern for an address, such as `{id}`, does not choose its host.
version: 1
models:
  - function: "{String.{replace,replaceAll},str.replace,java.lang.String.replace}"
    when: { at: arg(0), matches: &placeholder '^(?:\$?\{+\w+\}+|:\w+|%\w+%?|<\w+>)$' }
    unless: { at: this, matches: &open '^[^/?#]*(?://[^/?#]*)?(?:[{$%<]|:[a-z])' }
    sanitize: { kind: &addresses [redirect, url-request], of: flows, at: arg(1) }
  - function: "strings.Replace{,All}"
    when: { at: arg(1), matches: *placeholder }
    unless: { at: arg(0), matches: *open }
    sanitize: { kind: *addresses, of: flows, at: arg(2) }
