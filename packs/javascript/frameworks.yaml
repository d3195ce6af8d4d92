# Koa, Fastify, NestJS, Hono, Hapi and Next.js.
version: 1
models:
  # Koa
  - { function: "{koa,koa-router,@koa/router,@koa/router.Router}", flow: { from: { new: Object }, to: return.state, carry: value }, returns: koa.Router }
  - { type: "{koa,koa-router,@koa/router}", supertypes: koa.Router }
  # What the middleware of `use` adds to the state is kept on the router, whose routes and mounted routers inherit it.
  - function: koa.Router.use
    flow:
      - { from: { new: koa.Context }, to: temp(0), carry: value }
      - { from: this.state, to: temp(0).state, carry: value }
      - { from: this.state, to: 'arg(-1).state["<base>"]', carry: value, replace: false }
      - { call: arg(*), with: [temp(0), { new: koa.Next }], runs: later }
      - { from: this, to: return, carry: value }
    returns: koa.Router
  - function: koa.Router.{all,get,post,put,patch,delete,del,head,options}
    flow:
      - { from: { new: koa.Context }, to: temp(0), carry: value }
      - { from: this.state, to: 'temp(0).state["<base>"]', carry: value }
      - { call: arg(*), with: [temp(0), { new: koa.Next }], runs: later }
      - { from: this, to: return, carry: value }
    returns: koa.Router
  - { function: "koa.Router.{routes,middleware}", flow: { from: this, to: return, carry: value } }
  - { function: koa.Next, flow: [] }
  - { function: koa.Router.param, flow: { call: arg(1), with: [{ source: user-input }, { new: koa.Context }, { new: koa.Next }], runs: later }, returns: koa.Router }
  - { function: koa.Router.prefix, flow: [], returns: koa.Router }
  - { parameter: { name: ctx, position: 0, owner: { parameter: { name: next } }, not: { type: "**" } }, returns: koa.Context }
  - { type: "{koa.ParameterizedContext,koa.BaseContext,koa-router.RouterContext,koa-router.IRouterContext,@koa/router.RouterContext}", supertypes: koa.Context }
  - { field: koa.Context.request, returns: koa.Request }
  - { field: koa.Context.response, returns: koa.Response }
  - { field: "koa.{Context,Request}.req", returns: http.IncomingMessage }
  - { field: "koa.{Context,Response}.res", returns: http.ServerResponse }
  - { field: koa.Request.body, source: user-input, mark: object }
  - { field: "koa.{Context,Request}.{file,files}", returns: multer.File }
  - { field: "koa.{Context,Request}.URL", source: user-input, mark: own-url, returns: URL }
  - { field: "koa.{Context,Request}.{query,params,headers,header}", source: user-input, sanitize: nosql, mark: object }
  - { field: "koa.{Context,Request}.{querystring,search,href,rawBody}", source: user-input, returns: String }
  - { field: "koa.{Context,Request}.{host,hostname}", source: user-input, sanitize: [redirect, html], returns: String }
  - { function: "{koa.Context.get,koa.Request.get,koa.Context.cookies.get}", source: user-input, sanitize: nosql, flow: [], returns: String }
  - field: koa.{Context,Response}.body
    unless:
      - { at: this.type, matches: &inert "json|plain|text$|txt|csv|event-stream|octet-stream|pdf|image/[^s]|^(js|ics|png|jpg)$|javascript|css|zip|yaml|calendar|markdown|(audio|video|font)/" }
      - { at: this.type, becomes: *inert }
      - { at: return, marked: object }
      - { at: return, marked: json }
    sink: { kind: html, shallow: true }
  - { function: "koa.{Context,Response}.redirect", sink: redirect, flow: [] }
  - { function: "koa.{Context,Response}.set", when: { at: arg(0), matches: "(?i)^location$" }, sink: { kind: redirect, at: arg(1) } }
  - { function: "koa.{Context,Response}.{set,attachment,cookies.set}", flow: [] }
  - { function: koa.Context.throw, flow: { throw: true } }
  - { function: koa.Context.assert, flow: { assume: arg(0) } }
  - { function: koa.Context.render, sink: path, flow: { call: { named: template, at: arg(0) }, with: [arg(1)] } }
  - { function: "{koa-send,@koa/send.send}", unless: { at: arg(2).root, is: present }, sink: { kind: path, at: arg(1) } }

  # Fastify. A string is sent as plain text unless the reply says otherwise.
  - { function: "{fastify,fastify.fastify}", flow: { from: { new: fastify.FastifyRequest }, to: return.request, carry: value }, returns: fastify.FastifyInstance }
  - { function: fastify-plugin, flow: { from: arg(0), to: return, carry: value } }
  - { parameter: { name: fastify, position: 0, not: { type: "**" } }, returns: fastify.FastifyInstance }
  - function: fastify.FastifyInstance.register
    flow:
      - { from: { new: fastify.FastifyInstance }, to: temp(0), carry: value }
      - { from: this.request, to: temp(0).request, carry: value }
      - { call: arg(0), with: [temp(0), arg(1)], runs: later }
    returns: fastify.FastifyInstance
  # What a hook adds to a request is kept on the instance, whose routes inherit it.
  - function: fastify.FastifyInstance.addHook
    flow:
      - { from: [this.request, { new: fastify.FastifyRequest }], to: temp(0), carry: value }
      - { call: arg(-1), this: this, with: [temp(0), { new: fastify.FastifyReply }], runs: later }
    returns: fastify.FastifyInstance
  - function: fastify.FastifyInstance.{all,get,post,put,patch,delete,head,options,route,setNotFoundHandler}
    flow:
      - { from: { new: fastify.FastifyRequest }, to: temp(0), carry: value }
      - { from: this.request, to: 'temp(0)["<base>"]', carry: value }
      - call: [arg(*).onRequest, arg(*).preValidation, arg(*).preHandler, arg(-1), arg(-1).handler]
        this: this
        with: [temp(0), { new: fastify.FastifyReply }]
        runs: later
    returns: fastify.FastifyInstance
  - { parameter: { name: "{req,request}", owner: { parameter: { name: reply } }, not: { type: "**" } }, returns: fastify.FastifyRequest }
  - { parameter: { name: reply, owner: { parameter: { name: "{req,request}" } }, not: { type: "**" } }, returns: fastify.FastifyReply }
  - { field: fastify.FastifyRequest.body, source: user-input, mark: object }
  - { field: "fastify.FastifyRequest.{query,params,headers,cookies}", source: user-input, sanitize: nosql, mark: object }
  - { field: "fastify.FastifyRequest.{host,hostname}", source: user-input, sanitize: [redirect, html], returns: String }
  - { function: "fastify.FastifyRequest.{file,files,parts}", source: user-input }
  - { field: fastify.FastifyRequest.raw, returns: http.IncomingMessage }
  - { field: fastify.FastifyRequest.server, returns: fastify.FastifyInstance }
  - { field: fastify.FastifyInstance.pg, returns: pg.Client }
  - { field: fastify.FastifyInstance.mysql, returns: mysql.Connection }
  - { field: fastify.FastifyReply.raw, returns: http.ServerResponse }
  - { function: "fastify.FastifyReply.{code,status,header,headers,type,setCookie}", flow: { from: this, to: return, carry: value } }
  - { function: fastify.FastifyReply.type, flow: { from: arg(0), to: this.contentType, carry: value } }
  - { function: fastify.FastifyReply.header, when: { at: arg(0), matches: "(?i)^content-type$" }, flow: { from: arg(1), to: this.contentType, carry: value } }
  - { function: fastify.FastifyReply.header, when: { at: arg(0), matches: "(?i)^location$" }, sink: { kind: redirect, at: arg(1) } }
  - { function: fastify.FastifyReply.send, when: { at: this.contentType, matches: "html|svg" }, sink: { kind: html, shallow: true } }
  - { function: fastify.FastifyReply.send, flow: [] }
  - { function: fastify.FastifyReply.redirect, sink: { kind: redirect, at: arg(*) }, flow: [] }
  - { function: "fastify.FastifyReply.{view,viewAsync}", sink: path, flow: { call: { named: template, at: arg(0) }, with: [arg(1)] } }

  # NestJS. A parsing pipe converts or checks the value before the handler sees it.
  - parameter:
      annotated:
        qualified: "@nestjs/common.{Body,Query}"
        not: &parsed { argument: { value: { regex: "Parse(Int|Float|Bool|UUID|Enum|Date)Pipe" } } }
    source: user-input
  - parameter: { annotated: { qualified: "@nestjs/common.{Param,Headers,HostParam}", not: *parsed } }
    source: user-input
    sanitize: nosql
  - parameter: { annotated: "{@nestjs/graphql.Args,@nestjs/websockets.MessageBody,@nestjs/common.RawBody,type-graphql.Arg,type-graphql.Args}" }
    source: user-input
  - { parameter: { annotated: "@nestjs/common.{UploadedFile,UploadedFiles}" }, returns: multer.File }
  - { parameter: { annotated: "@nestjs/common.{Req,Request}", not: { type: "fastify.**" } }, returns: express.Request }
  - { parameter: { annotated: "@nestjs/common.{Res,Response}", not: { type: "fastify.**" } }, returns: express.Response }
  - { function: "@nestjs/common.{ExecutionContext,ArgumentsHost}.switchToHttp.getRequest", flow: [], returns: express.Request }
  - { function: "@nestjs/common.{ExecutionContext,ArgumentsHost}.switchToHttp.getResponse", flow: [], returns: express.Response }
  - { function: { annotated: "@nestjs/common.Redirect" }, sink: { kind: redirect, at: returned.url } }
  - function: { annotated: { qualified: "@nestjs/common.Header", argument: { value: { regex: "text/html" } } } }
    sink: { kind: html, at: returned, shallow: true }
  - { parameter: { annotated: "{routing-controllers,tsoa}.{Body,BodyParam,BodyProp,Param,Path,Query,QueryParam,QueryParams,Header,HeaderParam}" }, source: user-input }

  # Hono
  - { function: "{hono.Hono,hono.tiny.Hono,hono.quick.Hono,@hono/zod-openapi.OpenAPIHono}", flow: { from: { new: Object }, to: return.var, carry: value }, returns: hono.Hono }
  - { function: "hono.Hono.{basePath,route}", flow: &same { from: this, to: return, carry: value }, returns: hono.Hono }
  # What the middleware of `use` sets is kept on the application, whose routes and mounted applications inherit it.
  - { function: hono.Hono.route, flow: { from: this.var, to: 'arg(1).var["<base>"]', carry: value, replace: false } }
  - function: hono.Hono.use
    flow:
      - { from: { new: hono.Context }, to: temp(0), carry: value }
      - { from: this.var, to: temp(0).var, carry: value }
      - { call: arg(*), with: [temp(0), {}], runs: later }
      - *same
    returns: hono.Hono
  - function: hono.Hono.{all,on,get,post,put,patch,delete,options,openapi,notFound}
    flow:
      - { from: { new: hono.Context }, to: temp(0), carry: value }
      - { from: this.var, to: 'temp(0).var["<base>"]', carry: value }
      - { call: arg(*), with: [temp(0), {}], runs: later }
      - *same
    returns: hono.Hono
  - { function: hono.Context.set, flow: { from: arg(1), to: "this.var[arg(0)]", carry: value } }
  - { function: hono.Context.get, flow: { from: "this.var[arg(0)]", to: return, carry: value } }
  - { function: hono.factory.createMiddleware, flow: { from: arg(0), to: return, carry: value } }
  - { function: hono.factory.createFactory.createMiddleware, flow: { from: arg(0), to: return, carry: value } }
  - { function: hono.factory.createFactory.createHandlers, flow: { call: arg(*), with: [{ new: hono.Context }, {}], runs: later } }
  - { function: hono.factory.createFactory.createApp, flow: [], returns: hono.Hono }
  - { field: hono.Context.req, returns: hono.HonoRequest }
  - { field: hono.HonoRequest.raw, returns: Request }
  - { field: hono.HonoRequest.url, source: user-input, mark: own-url, returns: String }
  - { field: hono.HonoRequest.path, source: user-input, returns: String }
  - { function: "{hono.HonoRequest.param,hono.HonoRequest.query,hono.HonoRequest.queries,hono.HonoRequest.header,hono.cookie.getCookie}", source: user-input, sanitize: nosql, flow: [] }
  - { function: "hono.HonoRequest.{json,text,parseBody,formData,arrayBuffer,blob,valid}", source: user-input, flow: [] }
  - { function: hono.Context.html, sink: html, flow: [] }
  - { function: hono.Context.redirect, sink: redirect, flow: [] }
  - { function: hono.Context.header, when: { at: arg(0), matches: "(?i)^location$" }, sink: { kind: redirect, at: arg(1) } }
  - { function: "hono.Context.{json,text,body}", flow: [] }
  - { function: hono.html.html, sanitize: html }
  - { function: hono.html.raw, sink: html }

  # Hapi
  - { function: "{hapi,@hapi/hapi}.{server,Server}", flow: [], returns: hapi.Server }
  - { type: "@hapi/hapi.Server", supertypes: hapi.Server }
  - { type: "@hapi/hapi.Request", supertypes: hapi.Request }
  - { type: "@hapi/hapi.ResponseToolkit", supertypes: hapi.ResponseToolkit }
  - function: hapi.Server.route
    flow:
      - { call: arg(0).handler, with: [{ new: hapi.Request }, { new: hapi.ResponseToolkit }], runs: later }
      - { call: "arg(0)[*].handler", with: [{ new: hapi.Request }, { new: hapi.ResponseToolkit }], runs: later }
  - { parameter: { name: "{req,request}", owner: { parameter: { name: h } }, not: { type: "**" } }, returns: hapi.Request }
  - { parameter: { name: h, owner: { parameter: { name: "{req,request}" } }, not: { type: "**" } }, returns: hapi.ResponseToolkit }
  - { field: hapi.Request.payload, source: user-input, mark: object }
  - { field: "hapi.Request.{query,params,headers,state,path,url}", source: user-input, sanitize: nosql, mark: object }
  - { function: hapi.ResponseToolkit.response, unless: { at: arg(0), marked: object }, sink: { kind: html, shallow: true } }
  - { function: "hapi.ResponseToolkit.{,response.}redirect", sink: redirect, flow: [] }
  - { function: hapi.ResponseToolkit.file, when: { at: arg(1).confine, equals: false }, sink: path }
  - { function: hapi.ResponseToolkit.view, sink: path, flow: { call: { named: template, at: arg(0) }, with: [arg(1)] } }

  # Next.js, and the frameworks that share its conventions
  - parameter: { position: 0, owner: &route { name: "{GET,POST,PUT,PATCH,DELETE,HEAD,OPTIONS}", not: { modifier: method } }, not: { type: "**" } }
    returns: next.server.NextRequest
  - { parameter: { position: 1, owner: *route }, returns: next.RouteContext }
  - { parameter: { position: 0, owner: { name: middleware, modifier: export }, not: { type: "**" }, name: "{req,request}" }, returns: next.server.NextRequest }
  - { parameter: { position: 0, owner: { name: getServerSideProps } }, returns: next.GetServerSidePropsContext }
  - { parameter: { position: 0, owner: { modifier: default, module: { regex: '(^|\.)app\.(.*\.)?page$' } } }, returns: next.RouteContext }
  - { type: next.server.NextRequest, supertypes: Request }
  - { type: "{next.NextApiRequest,@vercel/node.VercelRequest}", supertypes: express.Request }
  - { type: "{next.NextApiResponse,@vercel/node.VercelResponse}", supertypes: express.Response }
  - { field: next.server.NextRequest.nextUrl, source: user-input, mark: own-url, returns: URL }
  - { function: URL.clone, when: { at: this, marked: own-url }, mark: own-url, returns: URL }
  # A Server Action is an endpoint, and the client chooses its arguments.
  - { parameter: { owner: { modifier: use-server }, not: { name: "{_,}{prev,previous}State" } }, source: user-input }
  - { field: "next.{RouteContext,GetServerSidePropsContext}.{params,searchParams,query,resolvedUrl}", source: user-input, sanitize: nosql }
  - { field: next.server.NextRequest.cookies, source: user-input, sanitize: nosql }
  - { field: next.GetServerSidePropsContext.req, returns: express.Request }
  - { field: next.GetServerSidePropsContext.res, returns: http.ServerResponse }
  - { function: "next.headers.{headers,cookies}", source: user-input, sanitize: nosql }
  - { function: { name: getServerSideProps }, sink: { kind: redirect, at: returned.redirect.destination } }
  - { function: "{next.navigation.redirect,next.navigation.permanentRedirect,@remix-run/node.redirect,@remix-run/cloudflare.redirect,@remix-run/react.redirect,react-router.redirect}", sink: redirect, flow: [] }
  - { function: next.server.NextResponse.rewrite, unless: { at: arg(0), marked: own-url }, sink: url-request }
  - { function: next.server.NextResponse.rewrite, flow: [] }
  - { type: "{@remix-run/node,@remix-run/cloudflare,react-router}.{LoaderFunctionArgs,ActionFunctionArgs}", supertypes: "@sveltejs/kit.RequestEvent" }
  - { field: "{@sveltejs/kit.RequestEvent,next.server.NextRequest}.request", returns: Request }
  - { field: "@sveltejs/kit.RequestEvent.{params,url}", source: user-input, sanitize: nosql }
  - { function: "{h3.,}{getQuery,readBody,getRouterParam,getRouterParams,getRequestHeader,readRawBody}", source: user-input, flow: [] }
  - { function: "h3.{getCookie,parseCookies,getHeader,getHeaders,getRequestHeaders,readFormData,readMultipartFormData}", source: user-input, flow: [] }
  - { function: "{h3.sendRedirect,sendRedirect,@sveltejs/kit.redirect}", sink: { kind: redirect, at: arg(1) }, flow: [] }
