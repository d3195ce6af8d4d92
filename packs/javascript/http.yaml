# Node's HTTP server, WebSockets, and the Fetch API's requests and responses.
version: 1
models:
  - function: "{{http,https,http2,spdy,httpolyglot}.{createServer,createSecureServer,Server},micro{,.serve}}"
    flow: { call: arg(*), with: [{ new: http.IncomingMessage }, { new: http.ServerResponse }], runs: later }
    returns: http.Server
  - function: http.Server.{on,once,addListener,prependListener}
    when: { at: arg(0), matches: "^(request|upgrade|connect)$" }
    flow: { call: arg(1), with: [{ new: http.IncomingMessage }, { new: http.ServerResponse }], runs: later }
    returns: http.Server
  - { type: http2.Http2ServerRequest, supertypes: http.IncomingMessage }
  - { type: http2.Http2ServerResponse, supertypes: http.ServerResponse }

  # A request's target starts with a slash, so it cannot change a host that it is appended to.
  - field: "{http.IncomingMessage.url,express.Request.{path,originalUrl},koa.{Context,Request}.{url,originalUrl,path},fastify.FastifyRequest.{url,originalUrl}}"
    flow:
      - { from: { constant: / }, to: temp(0), carry: value }
      - { from: { source: user-input }, to: temp(1), carry: value }
      - { concatenate: [temp(0), temp(1)], to: temp(2) }
      - { from: temp(2), to: return, carry: value, replace: true }
    returns: String
  # A victim's browser sends the site's own name, which holds no markup and leads nowhere else.
  - field: "{http.IncomingMessage,express.Request,koa.Context,koa.Request,fastify.FastifyRequest}.headers.host"
    sanitize: [redirect, html]
  - { field: "http.IncomingMessage.{headers,headersDistinct,rawHeaders,trailers}", source: user-input, sanitize: nosql }
  - function: http.IncomingMessage.{on,once}
    when: { at: arg(0), equals: data }
    flow: [{ call: arg(1), with: [{ new: Buffer, source: user-input }], runs: later }, { from: this, to: return, carry: value }]
  - function: http.IncomingMessage.{on,once}
    unless: { at: arg(0), equals: data }
    flow: [{ call: arg(1), runs: later }, { from: this, to: return, carry: value }]
  - { function: Symbol.asyncIterator, when: { at: arg(0), type: http.IncomingMessage }, source: { kind: user-input, message: the body of a request } }
  - { function: http.IncomingMessage.read, source: user-input, returns: Buffer }
  - { function: "stream.consumers.{text,json,buffer,arrayBuffer,blob}", when: { at: arg(0), type: http.IncomingMessage }, source: user-input }
  - { function: "{raw-body,co-body,co-body.json,co-body.form,co-body.text,micro.json,micro.text,micro.buffer}", source: user-input }

  # A response remembers its content type, since only markup runs scripts.
  - function: http.ServerResponse.setHeader
    when: { at: arg(0), matches: "(?i)^content-type$" }
    flow: [{ from: arg(1), to: this.contentType, carry: value }, { from: this, to: return, carry: value }]
  - function: "{http.ServerResponse.setHeader,express.Response.set,express.Response.header}"
    when: [{ at: arg(0), matches: "(?i)^content-disposition$" }, { at: arg(1), matches: ^attachment }]
    flow: { from: { constant: application/octet-stream }, to: this.contentType, carry: value }
  - function: http.ServerResponse.writeHead
    when: { at: 'arg(-1)["Content-Type"]', is: present }
    flow: { from: 'arg(-1)["Content-Type"]', to: this.contentType, carry: value }
  - function: http.ServerResponse.writeHead
    when: { at: 'arg(-1)["content-type"]', is: present }
    flow: { from: 'arg(-1)["content-type"]', to: this.contentType, carry: value }
  - function: http.ServerResponse.writeHead
    sink: [{ kind: redirect, at: arg(-1).Location }, { kind: redirect, at: arg(-1).location }]
    flow: { from: this, to: return, carry: value }
  - { function: http.ServerResponse.setHeader, when: { at: arg(0), matches: "(?i)^location$" }, sink: { kind: redirect, at: arg(1) } }
  - function: http.ServerResponse.{write,end}
    unless:
      - { at: this.contentType, matches: "json|plain|text$|txt|csv|event-stream|octet-stream|pdf|image/[^s]|^(js|ics|png|jpg)$|javascript|css|zip|yaml|calendar|markdown|(audio|video|font)/" }
      - { at: arg(0), marked: json }
      # A server-sent event, whose content type another function set.
      - { at: arg(0), matches: '^(?:(?:event|id|retry|message):[^\n<]*\n)*data:[^<]*\n\n$' }
    sink: html
    flow: []
  - { function: "http.ServerResponse.{write,end}", when: [{ at: this.contentType, matches: "html|svg" }, { at: arg(0), marked: json }], sink: html, flow: [] }
  - { function: JSON.stringify, mark: json }

  # WebSockets
  - { type: "{ws.Server,socket.io,socket.io.Server,socket.io.Namespace}", supertypes: ws.WebSocketServer }
  - { type: "{socket.io.Socket}", supertypes: ws.WebSocket }
  - { function: "socket.io.{,Server.}of", flow: [], returns: socket.io.Namespace }
  - function: ws.WebSocketServer.on
    when: { at: arg(0), matches: "^connect" }
    flow: { call: arg(1), with: [{ new: ws.WebSocket }, { new: http.IncomingMessage }], runs: later }
  - function: ws.WebSocket.{on,once}
    unless: { at: arg(0), matches: "^(open|close|error|disconnect|disconnecting)$" }
    flow: { call: arg(1), with: [], rest: { source: user-input }, runs: later }
  - { field: ws.WebSocket.handshake, source: user-input }

  # The Fetch API. A request that the program makes itself is no source.
  - { function: Request, flow: { from: arg(0), to: return }, returns: OutgoingRequest }
  - { field: Request.url, source: user-input, mark: own-url, returns: String }
  - { field: Request.headers, source: user-input, returns: Headers }
  - { field: Request.body, source: user-input }
  - { function: "Request.{json,text,arrayBuffer,blob,bytes}", source: user-input }
  - { function: Request.formData, source: user-input, returns: FormData }
  - { function: Request.clone, returns: Request }
  - function: &response "{Response,next.server.NextResponse}"
    when: { at: 'arg(1).headers["Content-Type"]', matches: "html|svg" }
    sink: html
  - { function: *response, when: { at: 'arg(1).headers["content-type"]', matches: "html|svg" }, sink: html }
  - function: *response
    sink: [{ kind: redirect, at: arg(1).headers.Location }, { kind: redirect, at: arg(1).headers.location }]
    flow: []
  - { function: "{Response,next.server.NextResponse}.redirect", unless: { at: arg(0), marked: own-url }, sink: redirect }
  - { function: "{Response,next.server.NextResponse}.{redirect,json}", flow: [] }
  - { function: "{Bun.serve,Deno.serve}", flow: [{ call: arg(-1), with: [{ new: Request }], runs: later }, { call: arg(0).fetch, with: [{ new: Request }], runs: later }] }
  # A request's own address only lends its origin to a URL that is resolved against it.
  - { function: "{URL,url.URL}", when: { at: arg(1), marked: own-url }, flow: { from: arg(0), to: return }, returns: URL }
  - { field: "URL.{origin,protocol,host,hostname}", when: { at: this, marked: own-url }, sanitize: [redirect, url-request] }
  - { field: URL.pathname, when: { at: this, marked: own-url }, sanitize: { kind: url-request, removes: [foreign-address, script-scheme] } }
  - { function: Headers, flow: { from: arg(0), to: return, carry: fields } }

  # Serverless functions
  - parameter: { name: event, position: 0, owner: { name: "{handler,lambdaHandler}", not: { modifier: nested } } }
    returns: aws-lambda.APIGatewayProxyEvent
  - { type: "aws-lambda.{APIGatewayEvent,APIGatewayProxyEventV2,ALBEvent}", supertypes: aws-lambda.APIGatewayProxyEvent }
  - field: aws-lambda.APIGatewayProxyEvent.{body,headers,queryStringParameters,multiValueQueryStringParameters,pathParameters,rawPath,rawQueryString,cookies}
    source: user-input
