# A key under which a fixed table has something is one of its own. Prototypes are left out: `table[key]` finds those too.
version: 1
models:
  - operator: index
    when: { at: arg(0), is: table }
    guard: { kind: &texts [sql, command, argument, code, nosql-code, path, html, redirect, url-request, regex, header, log, template, ldap, xpath], at: arg(1), when: true }
  - { operator: index, families: python, when: { at: arg(0), is: table }, guard: { kind: *texts, at: arg(1), when: returns } }
  - function: "{Map,dict,java.util.Map}.get"
    when: { at: this, is: table }
    unless: { at: arg(1), is: present }
    guard: { kind: *texts, at: arg(0), when: true }
