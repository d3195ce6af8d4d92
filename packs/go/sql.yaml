# database/sql, sqlx, pgx, Squirrel and gocql. What a database returns is not made of the query's arguments.
models:
  - { function: database/sql.Open, flow: [], returns: [database/sql.DB, builtin.error] }
  - { function: database/sql.OpenDB, flow: [], returns: database/sql.DB }
  - { type: "database/sql.{Tx,Conn}", supertypes: database/sql.DB }
  - { function: "database/sql.DB.{Begin,BeginTx,Conn}", flow: [], returns: [database/sql.Tx, builtin.error] }
  - { function: "database/sql.DB.{Query,QueryRow,Exec,Prepare}", sink: sql, flow: [] }
  - function: "database/sql.DB.{Query,QueryRow,Exec,Prepare}Context"
    sink: { kind: sql, at: arg(1) }
    flow: []
  - { function: "database/sql.DB.Prepare{,Context}", returns: [database/sql.Stmt, builtin.error] }
  - { function: "database/sql.Stmt.*", flow: [] }
  # An interface over these methods, as sqlc and many projects declare it.
  - function:
      name: "{Query,QueryRow,Exec,Prepare}Context"
      modifier: abstract
      parameter: { position: 1, type: builtin.string }
    sink: { kind: sql, at: arg(1) }
    flow: []
  - function:
      name: "{Query,QueryRow,Exec,Prepare}"
      modifier: abstract
      type: { any: ["database/sql.*", { type: "database/sql.*" }] }
    sink: sql
    flow: []
  - function:
      name: "{Query,QueryRow,Exec}"
      modifier: abstract
      type: { any: ["github.com/jackc/**", { type: "github.com/jackc/**" }] }
    sink: { kind: sql, at: arg(1) }
    flow: []
  - { function: "github.com/lib/pq.{QuoteIdentifier,QuoteLiteral}", sanitize: { escapes: sql-bare }, returns: builtin.string }

  - function: "github.com/jmoiron/sqlx.{Open,Connect,ConnectContext,DB.{Beginx,BeginTxx,Connx}}"
    flow: []
    returns: [github.com/jmoiron/sqlx.DB, builtin.error]
  - function: "github.com/jmoiron/sqlx.{MustOpen,MustConnect,NewDb,DB.{MustBegin,MustBeginTx,Unsafe}}"
    flow: []
    returns: github.com/jmoiron/sqlx.DB
  - { type: github.com/jmoiron/sqlx.DB, supertypes: database/sql.DB }
  - type: "github.com/jmoiron/sqlx.{Tx,Conn,Ext,ExtContext,Queryer,QueryerContext,Execer,ExecerContext}"
    supertypes: github.com/jmoiron/sqlx.DB
  - { field: { qualified: github.com/jmoiron/sqlx.DB.DB, not: { modifier: embedded } }, returns: database/sql.DB }
  - function: "github.com/jmoiron/sqlx.DB.{Queryx,QueryRowx,MustExec,NamedExec,NamedQuery,Preparex,PrepareNamed}"
    sink: sql
    flow: []
  - function: "github.com/jmoiron/sqlx.{DB.{Get,Select,{Queryx,QueryRowx,MustExec,NamedExec,NamedQuery,Preparex,PrepareNamed}Context},MustExec,NamedExec,NamedQuery,Preparex}"
    sink: { kind: sql, at: arg(1) }
    flow: []
  - function: "github.com/jmoiron/sqlx.{DB.{Get,Select}Context,Get,Select,{MustExec,NamedExec,NamedQuery,Preparex}Context}"
    sink: { kind: sql, at: arg(2) }
    flow: []
  - { function: "github.com/jmoiron/sqlx.{Get,Select}Context", sink: { kind: sql, at: arg(3) }, flow: [] }
  - function: "github.com/jmoiron/sqlx.{In,Named,DB.BindNamed}"
    flow: [{ from: arg(0), to: "return[0]" }, { from: arg(1..), to: "return[1]" }]
    returns: [builtin.string, builtin.slice, builtin.error]
  - { function: github.com/jmoiron/sqlx.DB.Rebind, flow: { from: arg(0), to: return }, returns: builtin.string }

  - function: "github.com/jackc/pgx/{v4,v5}{.{Connect,ConnectConfig,Conn.{Begin,BeginTx}},/pgxpool.{New,NewWithConfig,Connect,ConnectConfig,Pool.Acquire}}"
    flow: []
    returns: [github.com/jackc/pgx/v5.Conn, builtin.error]
  - type: "github.com/jackc/pgx/{v4.Conn,{v4,v5}{.Tx,/pgxpool.{Pool,Conn,Tx}}}"
    supertypes: github.com/jackc/pgx/v5.Conn
  - function: "github.com/jackc/pgx/v5.Conn.{Query,QueryRow,QueryFunc,Exec}"
    sink: { kind: sql, at: arg(1) }
    flow: []
  - { function: github.com/jackc/pgx/v5.Conn.Prepare, sink: { kind: sql, at: arg(2) }, flow: [] }
  - { function: "github.com/jackc/pgx/{v4,v5}.Batch.Queue", sink: sql, flow: [] }
  - { function: "github.com/jackc/pgx/{v4,v5}.Identifier.Sanitize", sanitize: { escapes: sql-bare }, returns: builtin.string }

  - function: "github.com/Masterminds/squirrel{,.**}.{Select,Insert,Update,Delete,From,Into,Table,Columns,OrderBy,GroupBy}"
    sink: { kind: sql, at: arg(*) }
  - function: "github.com/Masterminds/squirrel{,.**}.{Where,Having,Column,Join,LeftJoin,RightJoin,InnerJoin,Prefix,Suffix,Set,Expr}"
    sink: sql
    when: { at: arg(0), type: builtin.string }
  - { function: "github.com/Masterminds/squirrel.**", flow: [] }
  # A chain of any length is still a builder.
  - { function: "github.com/Masterminds/squirrel.**.{Select,Insert,Update,Delete,From,Columns,Where,Set,Values,*Join,OrderBy,GroupBy,Limit,PlaceholderFormat,RunWith}", returns: github.com/Masterminds/squirrel.Builder }

  - { function: github.com/gocql/gocql.NewCluster.CreateSession, flow: [], returns: [github.com/gocql/gocql.Session, builtin.error] }
  - { function: "github.com/gocql/gocql.{Session,Batch}.Query", sink: sql, flow: [] }
