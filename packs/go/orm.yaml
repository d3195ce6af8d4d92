# GORM, xorm and Bun. A condition is SQL when it is a string; a struct or a map is bound.
models:
  - { type: github.com/jinzhu/gorm.DB, supertypes: gorm.io/gorm.DB }
  - { function: "{gorm.io,github.com/jinzhu}/gorm.Open", flow: [], returns: [gorm.io/gorm.DB, builtin.error] }
  - { function: "gorm.io/gorm.DB.*", flow: [] }
  - function: { qualified: "gorm.io/gorm.DB.*", not: { name: "{DB,Row,Rows,Transaction,Association,Migrator}" } }
    returns: gorm.io/gorm.DB
  - { function: gorm.io/gorm.DB.DB, returns: [database/sql.DB, builtin.error] }
  - { function: "{gorm.io/gorm.DB.{Raw,Exec,Table,Group,Joins,InnerJoins,Pluck},{gorm.io,github.com/jinzhu}/gorm.Expr}", sink: sql }
  - function: "gorm.io/gorm.DB.{Where,Or,Not,Having,Order,Select,Distinct}"
    sink: sql
    when: { at: arg(0), type: builtin.string }
  - function: "gorm.io/gorm.DB.{First,Last,Take,Find,FirstOrInit,FirstOrCreate,Delete,Preload}"
    sink: { kind: sql, at: arg(1) }
    when: { at: arg(1), type: builtin.string }
  - { field: gorm.io/gorm/clause.Expr.SQL, sink: sql }
  - { function: gorm.io/gorm.DB.Select, sink: sql, when: { at: arg(0), type: builtin.slice } }

  - type: "{xorm.io/xorm.{Engine,EngineGroup,Interface,EngineInterface},github.com/{go-xorm,xorm-io}/xorm.{Engine,EngineGroup,Session,Interface}}"
    supertypes: xorm.io/xorm.Session
  - function: "{xorm.io,github.com/go-xorm,github.com/xorm-io}/xorm.NewEngine*"
    flow: []
    returns: [xorm.io/xorm.Engine, builtin.error]
  - { function: "xorm.io/xorm.Session.*", flow: [] }
  - function: "xorm.io/xorm.Session.{NewSession,Context,Prepare,Table,Alias,SQL,Where,And,Or,ID,In,NotIn,Select,Cols,AllCols,MustCols,Omit,Distinct,Join,GroupBy,Having,OrderBy,Asc,Desc,Limit,SetExpr,Incr,Decr,Unscoped,UseBool,NoCache,NoAutoCondition,NoAutoTime,ForUpdate,NoCascade,Cascade,NoVersionCheck,Nullable,BufferSize,IndexHint,Before,After,MustLogSQL}"
    returns: xorm.io/xorm.Session
  - { function: "xorm.io/xorm.Session.{Select,GroupBy,Having,OrderBy,Exec,Query,QueryString,QuerySliceString,QueryInterface}", sink: sql }
  - function: "xorm.io/xorm.Session.{SQL,Where,And,Or,Table}"
    sink: sql
    when: { at: arg(0), type: builtin.string }
  - { function: xorm.io/xorm.Session.Join, sink: { kind: sql, at: arg(2) }, when: { at: arg(2), type: builtin.string } }
  - { function: xorm.io/xorm.Session.SetExpr, sink: { kind: sql, at: arg(1) }, when: { at: arg(1), type: builtin.string } }
  - { function: "xorm.io/xorm.Session.{Engine.TableName,TableName}", flow: [], returns: builtin.string }
  # A builder gives the statement with placeholders, and its values apart.
  - { function: "xorm.io/builder.{,Builder.,**.}ToSQL", flow: [] }
  - { function: xorm.io/builder.Expr, sink: sql, flow: [] }

  - { function: github.com/uptrace/bun.NewDB, flow: [], returns: github.com/uptrace/bun.DB }
  - { type: "github.com/uptrace/bun.{IDB,Tx,Conn}", supertypes: github.com/uptrace/bun.DB }
  - { type: github.com/uptrace/bun.DB, supertypes: database/sql.DB }
  - { type: "github.com/uptrace/bun.{Select,Insert,Update,Delete,Raw}Query", supertypes: github.com/uptrace/bun.Query }
  - { function: "github.com/uptrace/bun.{DB.New*,Query.*}", flow: [], returns: github.com/uptrace/bun.Query }
  - { function: "github.com/uptrace/bun.{DB.NewRaw,Query.{Where,WhereOr,Having,Join,JoinOn,JoinOnOr,Set,On,Returning,*Expr},Safe}", sink: sql }
