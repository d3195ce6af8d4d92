# Methods that are taken for look-ups by their name alone, where no model describes them.
# Those that store a record return it as stored, with an identifier that the store chose.
version: 1
models:
  - function:
      qualified: '\?.*'
      name: { regex: "^(?:[gG]et|[fF]ind|[fF]etch|[lL]oad|[lL]ook_?[uU]p|[qQ]uery|[rR]etrieve|[sS]earch|[sS]elect|[lL]ist)(?:$|[A-Z_])|^(?i:aggregate|distinct|create|insert|insert_?one|save|update|upsert|h?m?get|hgetall|smembers|[lz]range|filter(?:_by)?|(?:and|or)?_?where|order_?by|options|limit|offset|outerjoin)$|^\\$?(?:post|put|patch)$|^\\$(?:get|delete|fetch)$" }
      # These more often compute a place, or convert what they are given.
      # `findByName` says what it is asked, not what it gives.
      not: &converts
        name: { regex: "(?i)(?:path|file|name|dir|directory|folder|location|resource|ur[il]|link|string|bytes|stream|reader|instance|class|template|message|command|sql|html|xml|json|yaml)s?$" }
        not: { name: { regex: "(?:By[A-Z]|_by_)" } }
    mode: look-up
  # Code awaits these because a service does the work, and answers with what it has made of it.
  - function:
      qualified: '\?.await.*'
      name: { regex: "^(?:create|update|upsert|insert|save|add|delete|remove|send|submit|post|put|patch|upload|register|log_?[iI]n|sign_?(?:[iI]n|[uU]p)|authenticate|mutate|request)(?:$|[A-Z_])" }
      not: *converts
    mode: look-up
  # What a remote service answers, wherever its client was made.
  - function:
      qualified: { regex: '^\?\..*(?:Client|Api|API|SDK|Sdk)(?:\.\w+){0,3}\.(?:(?:get|find|fetch|retrieve|search|list|create)(?:[A-Z_]\w*)?|\w*[eE]xecute|send|call|invoke)$' }
    mode: look-up
  - function: { qualified: { regex: '^\?\..*\.H(?:ttp|TTP)\w*(?:Utils?|Kit|Helper|Tools?)\.(?i:(?:http|do|send)?(?:get|post|put)\w{0,6})$' } }
    mode: look-up
