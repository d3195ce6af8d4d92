# Fiber, and fasthttp beneath it.
models:
  - { type: "github.com/gofiber/fiber{,/v3}.Ctx", supertypes: github.com/gofiber/fiber/v2.Ctx }
  - function: "github.com/gofiber/fiber/v2.Ctx.{Params,Query,FormValue,Get,Cookies,OriginalURL,Path,Hostname,BaseURL}"
    source: user-input
    returns: builtin.string
  - function: "github.com/gofiber/fiber/v2.Ctx.{Body,BodyRaw,AllParams,Queries,GetReqHeaders,Subdomains}"
    source: user-input
  - function: "github.com/gofiber/fiber/v2.Ctx.{FormFile,MultipartForm}"
    source: { kind: user-input, at: "return[0]" }
  - function: "github.com/gofiber/fiber/v2.Ctx.{{Body,Query,Params,Cookie,ReqHeader}Parser,Bind.{All,Body,JSON,XML,Form,Query,URI,Header,Cookie}}"
    source: { kind: user-input, at: arg(0) }
    flow: []
    returns: builtin.error
  - { function: github.com/gofiber/fiber/v2.Ctx.Bind, returns: github.com/gofiber/fiber/v2.Ctx.Bind }
  - { function: "github.com/gofiber/fiber/v2.Ctx.{ParamsInt,QueryInt,QueryBool,QueryFloat}", flow: [] }
  - { function: "github.com/gofiber/fiber/v2.Ctx.{Status,Type}", flow: { from: this, to: return, carry: value } }
  - { function: github.com/gofiber/fiber/v2.Ctx.Context, returns: github.com/valyala/fasthttp.RequestCtx }
  - { function: github.com/gofiber/fiber/v2.Ctx.Request, flow: [], returns: github.com/valyala/fasthttp.IncomingRequest }
  - { field: github.com/valyala/fasthttp.RequestCtx.Request, returns: github.com/valyala/fasthttp.IncomingRequest }
  - { function: "github.com/valyala/fasthttp.IncomingRequest.{Body,URI,RequestURI,PostArgs}", source: user-input }
  - { field: github.com/valyala/fasthttp.IncomingRequest.Header, source: user-input }
  - { function: "github.com/gofiber/fiber/v2.{Get,Head,Post,Put,Patch,Delete}", sink: url-request, flow: [] }
  - { function: "github.com/gofiber/fiber/{v2,v3}/middleware/proxy.Do*", sink: { kind: url-request, at: arg(1) }, flow: [] }
  - function: github.com/gofiber/fiber/v2.Ctx.Locals
    flow: { from: arg(1), to: "this.locals[arg(0)]", carry: value }
    when: { at: arg(1), is: present }
  - { function: github.com/gofiber/fiber/v2.Ctx.Locals, flow: { from: "this.locals[arg(0)]", to: return, carry: value } }

  - { function: github.com/gofiber/fiber/v2.Ctx.Redirect, returns: github.com/gofiber/fiber/v3.Redirect }
  - { function: "github.com/gofiber/fiber/{v2.Ctx.{Redirect,Location},v3.Redirect.To}", sink: redirect }
  - { function: "github.com/gofiber/fiber/v2.Ctx.{SendFile,Download}", sink: path }
  - { function: github.com/gofiber/fiber/v2.Ctx.SaveFile, sink: { kind: path, at: arg(1) } }
  # A response is plain text until its type is set.
  - function: github.com/gofiber/fiber/v2.Ctx.Type
    flow: { from: { constant: page }, to: this.renderedAs, carry: value }
    when: { at: arg(0), matches: { regex: "html?$" } }
  - function: github.com/gofiber/fiber/v2.Ctx.Set
    flow: { from: { constant: page }, to: this.renderedAs, carry: value }
    when: { at: arg(1), matches: { regex: "(?i)^text/html" } }
  - function: "github.com/gofiber/fiber/v2.Ctx.{Send,SendString,Write,WriteString,Writef}"
    sink: { kind: html, at: arg(*) }
    when: { at: this.renderedAs, equals: page }

  - function: "github.com/valyala/fasthttp.RequestCtx.{FormValue,QueryArgs,PostArgs,PostBody,Path,RequestURI,URI,Referer,UserAgent,UserValue}"
    source: user-input
  - { function: github.com/valyala/fasthttp.RequestCtx.Redirect, sink: redirect }
  - { function: github.com/valyala/fasthttp.RequestCtx.SendFile, sink: path }
