# The error of a database or a parser quotes the input that it rejects.
models:
  - { function: "database/sql.DB.{Query,Exec,Prepare}", flow: { from: arg(0), to: "return[1]" } }
  - { function: "{database/sql.DB.{Query,Exec,Prepare}Context,github.com/jackc/pgx/v5.Conn.{Query,Exec}}", flow: { from: arg(1), to: "return[1]" } }
  - { type: builtin.error, mode: failure }
