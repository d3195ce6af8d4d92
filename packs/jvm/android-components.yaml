# The system calls a component's methods in many orders, so what one keeps in a field, any other may read.
# Imported rules are left to their own life cycles.
pack: default
models:
  - { type: "{android.app.{Activity,Service,Fragment},androidx.fragment.app.Fragment}", mode: singleton }
