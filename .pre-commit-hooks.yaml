- id: dyetrace
  name: dyetrace
  description: Fail on taint flows that are not in the last commit.
  language: node
  entry: dyetrace scan
  args: [--diff, HEAD]
  # A flow may start in a changed file and end in any other, so the whole project is scanned, once.
  pass_filenames: false
  require_serial: true
  files: (?i)\.([cm]?[jt]sx?|pyi?|java|kts?|go|c|cc|cpp|cxx|h|hh|hpp|hxx)$
