# Beego, with its ORM. Each version's types inherit the models of version 2.
models:
  - type: "github.com/{astaxie,beego}/beego.Controller"
    supertypes: github.com/beego/beego/v2/server/web.Controller
  - type: "github.com/{astaxie,beego}/beego/context.Context"
    supertypes: github.com/beego/beego/v2/server/web/context.Context
  - { field: github.com/beego/beego/v2/server/web.Controller.Ctx, returns: github.com/beego/beego/v2/server/web/context.Context }
  - field: github.com/beego/beego/v2/server/web/context.Context.Input
    returns: github.com/beego/beego/v2/server/web/context.BeegoInput
  - field: github.com/beego/beego/v2/server/web/context.Context.Output
    returns: github.com/beego/beego/v2/server/web/context.BeegoOutput
  - { field: github.com/beego/beego/v2/server/web/context.Context.Request, returns: net/http.Request }
  - { field: github.com/beego/beego/v2/server/web/context.Context.ResponseWriter, returns: net/http.ResponseWriter }

  - function: "github.com/beego/beego/v2/server/web{.Controller.GetString,/context.{Context.GetCookie,BeegoInput.{Param,Query,Header,Cookie,URI,URL,Referer,Refer,UserAgent}}}"
    source: user-input
    returns: builtin.string
  - function: "github.com/beego/beego/v2/server/web{.Controller.{GetStrings,Input,GetFile,GetFiles},/context.BeegoInput.{Params,CopyBody}}"
    source: user-input
  - { field: github.com/beego/beego/v2/server/web/context.BeegoInput.RequestBody, source: user-input }
  - function: "github.com/beego/beego/v2/server/web{.Controller.{ParseForm,Bind*},/context.{Context.Bind*,BeegoInput.Bind}}"
    source: { kind: user-input, at: arg(0) }
    flow: []
  - function: "github.com/beego/beego/v2/server/web.Controller.{GetInt*,GetUint*,GetBool,GetFloat,GetSession}"
    flow: []

  - { function: github.com/beego/beego/v2/server/web.Controller.Redirect, sink: redirect }
  - { function: github.com/beego/beego/v2/server/web/context.Context.Redirect, sink: { kind: redirect, at: arg(1) } }
  - { function: "github.com/beego/beego/v2/server/web/context.{Context.WriteString,BeegoOutput.Body}", sink: html }
  - { function: "github.com/{{astaxie,beego}/beego,beego/beego/v2/server/web}.Str2html", sink: html }
  - { function: github.com/beego/beego/v2/server/web/context.BeegoOutput.Download, sink: path }
  - { function: github.com/beego/beego/v2/server/web.Controller.SaveToFile, sink: { kind: path, at: arg(1) } }

  - type: "github.com/{{astaxie,beego}/beego/orm.Ormer,beego/beego/v2/client/orm.{TxOrmer,QueryExecutor,DQL}}"
    supertypes: github.com/beego/beego/v2/client/orm.Ormer
  - function: "github.com/{{astaxie,beego}/beego,beego/beego/v2/client}/orm.NewOrm*"
    flow: []
    returns: github.com/beego/beego/v2/client/orm.Ormer
  - { function: github.com/beego/beego/v2/client/orm.Ormer.Raw, sink: sql }
  - { function: github.com/beego/beego/v2/client/orm.Ormer.RawWithCtx, sink: { kind: sql, at: arg(1) } }
  - { type: "github.com/{astaxie,beego}/beego/orm.QuerySeter", supertypes: github.com/beego/beego/v2/client/orm.QuerySeter }
  - function: "github.com/beego/beego/v2/client/orm.{Ormer.QueryTable*,QuerySeter.{Filter,FilterRaw,Exclude,SetCond,Limit,Offset,OrderBy,GroupBy,Distinct,RelatedSel}}"
    returns: github.com/beego/beego/v2/client/orm.QuerySeter
  - { function: "github.com/beego/beego/v2/client/orm.{QuerySeter.FilterRaw,Condition.Raw}", sink: { kind: sql, at: arg(1) } }
  - { function: "github.com/beego/beego/v2/client/orm.{Ormer,QuerySeter}.*", flow: [] }
