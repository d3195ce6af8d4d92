# Headers that no link of an attacker's can choose.
version: 1
models:
  # A redirect to the referrer or the origin leads back to the page that the user came from.
  - function: &header
      - "{express.Request.{get,header},koa.{Context,Request}.get,Headers.get,hono.HonoRequest.header}"
      - "{javax.servlet.ServletRequest.getHeader,{javax,jakarta}.ws.rs.core.HttpHeaders.getHeaderString,io.vertx.core.http.HttpServerRequest.getHeader}"
      - "{net/http.Header.Get,github.com/{gin-gonic/gin.Context.GetHeader,gofiber/fiber/v2.Ctx.Get}}"
    when: { at: arg(0), matches: "(?i)^(referr?er|origin)$" }
    sanitize: &came-from { escapes: redirect-whole, removes: script-scheme }
  - { function: "cn.hutool.extra.servlet.{,Jakarta}ServletUtil.getHeader{,IgnoreCase}", when: { at: arg(1), matches: "(?i)^(referer|origin)$" }, sanitize: *came-from }
  - { function: web.Parameters.get, when: [{ at: this, marked: headers }, { at: arg(0), matches: "(?i)^(referer|origin)$" }], sanitize: *came-from }
  - { field: "{django.http.HttpRequest,flask.Request,web.Request,starlette.requests.Request}.headers", mark: headers }
  # In Python, headers and parameters have one type. Only a header's name has a capital.
  - { function: "{web.Parameters,django.http.Meta,wsgi.Environ}.get", when: { at: arg(0), matches: "^(Referer|Origin|HTTP_(REFERER|ORIGIN))$" }, sanitize: *came-from }
  - { function: "{net/http.Request,github.com/beego/beego/v2/server/web/context.BeegoInput}.Referer", sanitize: *came-from }
  - field:
      - "{http.IncomingMessage,express.Request,koa.Context,koa.Request,fastify.FastifyRequest}.headers.{referer,referrer,origin}"
      - "{document.referrer,flask.Request.referrer,{falcon.{,asgi.}Request,pyramid.request.Request}.referer}"
      - "{{django.http.Meta,wsgi.Environ}.HTTP_REFERER,web.Parameters.Referer}"
    sanitize: *came-from
  - parameter: { annotated: { name: "{RequestHeader,HeaderParam,Headers}", argument: { value: { regex: "(?i)^\\W?(referr?er|origin)\\W?$" } } } }
    sanitize: *came-from

  # A victim's browser sends the site's own name, and no link makes it send a proxy's headers.
  - function: *header
    when: &proxy { at: arg(0), matches: "(?i)^(host|x-forwarded-(host|proto|port|scheme|server|prefix))$" }
    sanitize: &own-name [html, redirect]
  - function: "{express.Request.{get,header},javax.servlet.ServletRequest.getHeader,io.vertx.core.http.HttpServerRequest.getHeader}"
    when: *proxy
    source: user-input
    sanitize: *own-name
  - function: "{web.Parameters,django.http.Meta,wsgi.Environ}.get"
    when: { at: arg(0), matches: "^(Host|X-Forwarded-(Host|Proto|Port|Prefix)|HTTP_(HOST|X_FORWARDED_(HOST|PROTO|PORT|PREFIX)))$" }
    sanitize: *own-name
  - field: "{http.IncomingMessage,express.Request,koa.Context,koa.Request,fastify.FastifyRequest}.headers.x-forwarded-{host,proto,port,prefix}"
    sanitize: *own-name
