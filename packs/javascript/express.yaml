# Express, and the middleware that adds to its requests.
version: 1
models:
  - { function: "{express,express.Router,express-promise-router,connect,polka}", flow: [{ from: { new: express.Request }, to: return.request, carry: value }, { from: { new: Object }, to: return.locals, carry: value }], returns: express.Router }
  - { type: "express.{Express,Application,IRouter}", supertypes: express.Router }
  - { function: express.Router.route, flow: { from: this, to: return, carry: value }, returns: express.Router }
  # What the middleware of `use` adds to a request is kept on the router, whose routes and mounted routers inherit it.
  - function: express.Router.use
    flow:
      - { from: [this.request, { new: express.Request }], to: temp(0), carry: value }
      - { from: { new: express.Response }, to: temp(1), carry: value }
      - { from: this.locals, to: temp(1).locals, carry: value }
      - { from: this.request, to: 'arg(-1).request["<base>"]', carry: value, replace: false }
      - { from: this.locals, to: 'arg(-1).locals["<base>"]', carry: value, replace: false }
      - &handlers { call: [arg(*), "arg(*)[*]"], with: [temp(0), temp(1), { new: express.NextFunction }], runs: later }
      - { from: this, to: return, carry: value }
    returns: express.Router
  # The handlers of one route share their request, so what a middleware adds reaches the next.
  - function: express.Router.{all,get,post,put,patch,delete,del,head,options}
    flow:
      - { from: { new: express.Request }, to: temp(0), carry: value }
      - { from: { new: express.Response }, to: temp(1), carry: value }
      - { from: this.request, to: 'temp(0)["<base>"]', carry: value }
      # What a handler writes into these stays in its own request.
      - { from: { new: Object }, to: temp(0).body, carry: value }
      - { from: { new: Object }, to: temp(0).query, carry: value }
      - { from: { new: Object }, to: temp(0).params, carry: value }
      - { from: this.locals, to: 'temp(1).locals["<base>"]', carry: value }
      - *handlers
      - { from: this, to: return, carry: value }
    returns: express.Router
  # With a name alone, it reads a setting.
  - function: express.Router.get
    when: { at: arg(0), matches: "^[a-z]" }
    unless: { at: arg(1), is: present }
    flow: { from: { new: String }, to: return, carry: value, replace: true }
  - function: express.Router.param
    flow: { call: arg(1), with: [{ new: express.Request }, { new: express.Response }, {}, { source: user-input }], runs: later }
  - { function: "{express-async-handler,express-async-wrap}", flow: { from: arg(0), to: return, carry: value } }
  # What `next` is given goes to the middleware that takes four parameters.
  - function: express.NextFunction
    flow: [&error { from: { constant: error }, to: temp(0), carry: value }, { store: arg(0), key: temp(0), in: express }]
  - parameter: { position: 0, name: "{e,err,error}", owner: { count: { parameters: 4 }, parameter: "{next,_next}" } }
    flow: [*error, { load: return, key: temp(0), in: express }]

  # Handlers that are registered out of sight
  - parameter: { name: "{req,request}", owner: { parameter: { name: "{res,resp,response,_res}" } }, not: { type: "**" } }
    returns: express.Request
  - parameter: { name: "{res,resp,response}", owner: { parameter: { name: "{req,request,_req,_}" } }, not: { type: "**" } }
    returns: express.Response
  - { type: "{express-serve-static-core,restify,firebase-functions,firebase-functions.https,@google-cloud/functions-framework}.Request", supertypes: express.Request }
  - { type: "{express-serve-static-core,firebase-functions,@google-cloud/functions-framework}.Response", supertypes: express.Response }

  - { type: express.Request, supertypes: http.IncomingMessage }
  - { field: "express.Request.{query,body,cookies}", source: user-input, mark: object }
  - { field: express.Request.params, source: user-input, sanitize: nosql, mark: object }
  # `:id(\d+)` matches digits alone. Every route of the handler must say so.
  - field: express.Request.params.*
    when:
      within:
        passed-to: &plain-route
          argument: { position: 0, value: { regex: ':{$name}\((\\+[dw]|\[(0-9|a-[fz]|A-[FZ]|_)+\])([+*]|\{[\d,]+\})\)' } }
        not: { passed-to: { not: *plain-route } }
    sanitize: all
  - { field: "express.Request.{hostname,host}", source: user-input, sanitize: [nosql, redirect, html], returns: String }
  - { field: "express.Request.{subdomains,rawBody}", source: user-input }
  - { function: "express.Request.{get,header}", flow: [], returns: String }
  - { function: "express.Request.{get,header}", unless: { at: arg(0), matches: "(?i)^host$" }, source: user-input, sanitize: nosql }
  - { function: "express.Request.{get,header}", when: { at: arg(0), matches: "(?i)^host$" }, source: user-input, sanitize: [nosql, redirect, html] }
  - { function: express.Request.param, source: user-input, flow: [] }
  - { field: express.Request.res, returns: express.Response }
  - { field: express.Response.req, returns: express.Request }

  # Uploads. The server chooses where a file is kept; the client chooses its name and content.
  - { field: "express.Request.{file,files}", returns: multer.File }
  - { type: "{{express,Express}.Multer.File,express-fileupload.UploadedFile,formidable.File}", supertypes: multer.File }
  # Its own declarations are also reached through a global namespace.
  - { type: Express.Request, supertypes: express.Request }
  - { type: Express.Response, supertypes: express.Response }
  - { field: "multer.File.{,*.}{originalname,originalFilename,name,mimetype,buffer,data}", source: user-input }
  - { function: "multer.File.{,*.}mv", sink: path, flow: [] }
  - function: multer.diskStorage
    flow:
      - { call: arg(0).filename, with: [{ new: express.Request }, { new: multer.File }, { new: multer.NameCallback }], runs: later }
      - { call: arg(0).destination, with: [{ new: express.Request }, { new: multer.File }, { new: multer.NameCallback }], runs: later }
  - { function: "{formidable,formidable.formidable,formidable.IncomingForm,multiparty.Form}.parse", flow: { call: arg(1), with: [{}, { source: user-input }, { new: multer.File }], runs: later } }
  - { function: multiparty.Form.parse, flow: [{ from: { new: multer.File }, to: "temp(0)[*][*]", carry: value }, { call: arg(1), with: [{}, {}, temp(0)], runs: later }] }
  - { function: "{busboy,@fastify/busboy,@fastify/busboy.Busboy}", flow: [], returns: busboy.Busboy }
  - { type: busboy.FileInfo, supertypes: multer.File }
  - { function: "busboy.Busboy.{on,once}", flow: { from: this, to: return, carry: value } }
  - function: busboy.Busboy.{on,once}
    when: { at: arg(0), equals: field }
    flow: { call: arg(1), with: [{ source: user-input }, { source: user-input }], runs: later }
  # Busboy keeps only the base name of an upload.
  - function: busboy.Busboy.{on,once}
    when: { at: arg(0), equals: file }
    flow: { call: arg(1), with: [{ source: user-input }, { source: user-input }, { new: busboy.FileInfo }], runs: later }
  - { field: busboy.FileInfo.filename, source: user-input, sanitize: path, returns: String }

  - { type: express.Response, supertypes: http.ServerResponse }
  - function: express.Response.{status,cookie,clearCookie,append,links,vary,set,header,setHeader,location}
    flow: { from: this, to: return, carry: value }
  - function: express.Response.{type,contentType}
    flow: [{ from: arg(0), to: this.contentType, carry: value }, { from: this, to: return, carry: value }]
  - function: express.Response.attachment
    flow: [{ from: { constant: application/octet-stream }, to: this.contentType, carry: value }, { from: this, to: return, carry: value }]
  - function: express.Response.{set,header}
    when: { at: arg(0), matches: "(?i)^content-type$" }
    flow: { from: arg(1), to: this.contentType, carry: value }
  - function: express.Response.{set,header}
    when: { at: 'arg(0)["Content-Type"]', is: present }
    flow: { from: 'arg(0)["Content-Type"]', to: this.contentType, carry: value }
  - { function: "express.Response.{set,header}", when: { at: arg(0), matches: "(?i)^location$" }, sink: { kind: redirect, at: arg(1) } }
  - { function: "express.Response.{set,header}", sink: [{ kind: redirect, at: arg(0).Location }, { kind: redirect, at: arg(0).location }], unless: { at: arg(1), is: present } }
  # An object is sent as JSON, and a buffer as a download.
  - function: express.Response.send
    unless:
      - { at: this.contentType, matches: "json|plain|text$|txt|csv|event-stream|octet-stream|pdf|image/[^s]|^(js|ics|png|jpg)$|javascript|css|zip|yaml|calendar|markdown|(audio|video|font)/" }
      - { at: arg(0), marked: object }
      - { at: arg(0), type: Buffer }
    sink: { kind: html, at: arg(-1), shallow: true }
  - { function: "express.Response.{send,json,jsonp,sendStatus}", flow: [] }
  - { function: "express.Response.{redirect,location}", sink: { kind: redirect, at: arg(-1) } }
  # With `root`, Express refuses a path that leaves it.
  - { function: "express.Response.{sendFile,sendfile}", unless: { at: arg(1).root, is: present }, sink: path }
  - { function: "express.Response.{sendFile,sendfile}", sink: &root { kind: path, at: arg(1).root }, flow: [] }
  # The second argument of a download is its options, or the name under which the browser saves it.
  - { function: express.Response.download, unless: [&options { at: arg(1), is: table }, { at: arg(2).root, is: present }], sink: path, flow: [] }
  - { function: express.Response.download, when: *options, unless: { at: arg(1).root, is: present }, sink: path }
  - { function: express.Response.download, when: *options, sink: *root, flow: [] }
  - { function: express.Response.download, sink: { kind: path, at: arg(2).root } }
  # View engines read the file that the `layout` option names.
  - function: express.Response.render
    sink: [{ kind: path, at: arg(0) }, { kind: path, at: arg(1).layout }]
    flow:
      - { from: this.locals, to: temp(0), carry: fields }
      - { from: arg(1), to: temp(0), carry: fields }
      - { call: { named: template, at: arg(0) }, with: [temp(0)] }
      - { call: arg(2), with: [{}, {}], runs: later }

  - { function: express-validator.matchedData, source: user-input, flow: [] }

  # Passport hands what the client presented to the function that verifies it.
  - function: &strategy "{passport-local{,.Strategy},passport-http.BasicStrategy}"
    unless: &with-request { at: arg(0).passReqToCallback, equals: true }
    flow: { call: arg(-1), with: [{ source: user-input }, { source: user-input }, {}], runs: later }
  - function: *strategy
    when: *with-request
    flow: { call: arg(-1), with: [{ new: express.Request }, { source: user-input }, { source: user-input }, {}], runs: later }
  - function: passport-http-bearer{,.Strategy}
    unless: *with-request
    flow: { call: arg(-1), with: [{ source: user-input }, {}], runs: later }
