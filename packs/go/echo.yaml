# Echo.
models:
  - { type: "github.com/labstack/echo{,/v5}.Context", supertypes: github.com/labstack/echo/v4.Context }
  - function: "github.com/labstack/echo/v4.Context.{Param,ParamOr,QueryParam,QueryParamOr,QueryString,FormValue,FormValueOr}"
    source: user-input
    returns: builtin.string
  - { function: github.com/labstack/echo/v4.Context.QueryParams, source: user-input, returns: net/url.Values }
  - { function: "github.com/labstack/echo/v4.Context.{ParamValues,PathValues,Cookies}", source: user-input }
  - function: "github.com/labstack/echo/v4.Context.{FormParams,FormValues,FormFile,MultipartForm,Cookie}"
    source: { kind: user-input, at: "return[0]" }
  - function: github.com/labstack/echo/v4.Context.Bind
    source: { kind: user-input, at: arg(0) }
    flow: []
    returns: builtin.error
  - function: "github.com/labstack/echo{,/v4,/v5}.{,DefaultBinder.}Bind{Body,QueryParams,PathParams,Headers}"
    source: { kind: user-input, at: arg(1) }
  - function: "github.com/labstack/echo{,/v4,/v5}.{{QueryParams,PathParams,FormField}Binder,ValueBinder.{FailFast,{,Must}{String,Int,Uint,Float,Bool,Time,Duration}*}}"
    flow: []
    returns: github.com/labstack/echo/v4.ValueBinder
  - { function: "github.com/labstack/echo/v4.ValueBinder.{,Must}String{,s}", source: { kind: user-input, at: arg(1) } }
  - { function: github.com/labstack/echo/v4.Context.Request, flow: [], returns: net/http.Request }
  - { function: github.com/labstack/echo/v4.Context.Response, flow: { from: this.response, to: return, carry: value }, returns: github.com/labstack/echo/v4.Response }
  - { type: github.com/labstack/echo/v4.Response, supertypes: net/http.ResponseWriter }
  - { field: github.com/labstack/echo/v4.Response.Writer, returns: net/http.ResponseWriter }

  - { function: github.com/labstack/echo/v4.Context.Set, flow: { from: arg(1), to: "this.store[arg(0)]", carry: value } }
  - { function: github.com/labstack/echo/v4.Context.Get, flow: { from: "this.store[arg(0)]", to: return, carry: value } }

  - { function: github.com/labstack/echo/v4.Context.Redirect, sink: { kind: redirect, at: arg(1) } }
  - { function: "github.com/labstack/echo/v4.Context.{HTML,HTMLBlob}", sink: { kind: html, at: arg(1) } }
  - function: "github.com/labstack/echo/v4.Context.{Blob,Stream}"
    sink: { kind: html, at: arg(2) }
    when: { at: arg(1), matches: { regex: "(?i)html|svg" } }
  - { function: "github.com/labstack/echo/v4.Context.{File,Attachment,Inline}", sink: path }
