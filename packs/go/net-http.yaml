# Servers built on net/http, and the routers that keep its handlers.
models:
  - function: "net/http.Request.{FormValue,PostFormValue,PathValue,Referer,UserAgent}"
    source: user-input
    returns: builtin.string
  - function: net/http.Request.Cookie
    source: { kind: user-input, at: "return[0]" }
    returns: [net/http.Cookie, builtin.error]
  - { function: "net/http.Request.{Cookies,CookiesNamed}", source: user-input }
  - function: net/http.Request.FormFile
    source: [{ kind: user-input, at: "return[0]" }, { kind: user-input, at: "return[1]" }]
    returns: [mime/multipart.File, mime/multipart.FileHeader, builtin.error]
  - function: "github.com/{gin-gonic/gin.Context,labstack/echo/v4.Context,gofiber/fiber/v2.Ctx}.FormFile"
    returns: [mime/multipart.FileHeader, builtin.error]
  - function: "{github.com/beego/beego/v2/server/web.Controller,gopkg.in/macaron.v1.Context}.GetFile"
    returns: [mime/multipart.File, mime/multipart.FileHeader, builtin.error]
  - { function: net/http.Request.MultipartReader, source: { kind: user-input, at: "return[0]" } }
  - function: net/http.Request.BasicAuth
    source: [{ kind: user-input, at: "return[0]" }, { kind: user-input, at: "return[1]" }]
    returns: [builtin.string, builtin.string, builtin.bool]
  - { field: "net/http.Request.{Form,PostForm}", source: user-input, returns: net/url.Values }
  - { field: net/http.Request.MultipartForm, source: user-input, returns: mime/multipart.Form }
  - function: "github.com/{gin-gonic/gin.Context,labstack/echo/v4.Context,gofiber/fiber/v2.Ctx}.MultipartForm"
    returns: [mime/multipart.Form, builtin.error]
  - field: mime/multipart.Form.File
    flow: { from: { new: mime/multipart.FileHeader, source: user-input }, to: "return[*][*]", carry: value }
  # It starts with a slash, so it cannot change a host that it is appended to.
  - field: net/http.Request.RequestURI
    flow:
      - { from: { constant: / }, to: temp(0), carry: value }
      - { from: { source: user-input }, to: temp(1), carry: value }
      - { concatenate: [temp(0), temp(1)], to: temp(2) }
      - { from: temp(2), to: return, carry: value, replace: true }
    returns: builtin.string
  # A request that the program makes itself has these fields too.
  - field: "net/http.Request.{Header,Trailer,Body}"
    source: user-input
    unless: &outgoing [{ at: this.direction, equals: outgoing }, { within: { name: RoundTrip } }]
  # On a server the URL has no scheme or host. Where it has them, the program chose them.
  - field: net/http.Request.URL
    source: { kind: user-input, at: [return.Path, return.RawPath, return.RawQuery] }
    unless: *outgoing
  # A victim's browser sends the host that it is already talking to.
  - field: net/http.Request.Host
    source: user-input
    sanitize: [redirect, html]
    unless: *outgoing
  - { field: net/http.Request.URL, returns: net/url.URL }
  - { field: "net/http.Request.{Header,Trailer}", returns: net/http.Header }
  - { field: net/http.Request.Body, returns: io.ReadCloser }
  - { field: "net/http.{Request.{Host,Method,RemoteAddr},Cookie.{Name,Value}}", returns: builtin.string }
  # The parser keeps only the last element of the name that the client sent.
  - { field: mime/multipart.FileHeader.Filename, sanitize: path, returns: builtin.string }
  - { function: mime/multipart.Part.FileName, sanitize: path, returns: builtin.string }
  - { field: mime/multipart.FileHeader.Size, returns: builtin.int }
  - { function: "net/http.Request.{ParseForm,ParseMultipartForm}", flow: [] }
  - { function: net/http.Request.Context, flow: { from: this.context, to: return, carry: value }, returns: context.Context }
  - function: "net/http.Request.{WithContext,Clone}"
    flow: { from: arg(0), to: return.context, carry: value }
    returns: net/http.Request
  - { function: net/http.MaxBytesReader, flow: { from: arg(1), to: return }, returns: io.ReadCloser }
  - { function: net/http/httputil.DumpRequest, source: { kind: user-input, at: "return[0]" } }

  - function: "{net/http.Header,net/url.Values}.Get"
    flow: { from: "this[arg(0)]", to: return }
    returns: builtin.string
  - { function: "{net/http.Header,net/url.Values}.{Set,Add}", flow: { from: arg(1), to: "this[arg(0)]" } }
  - { function: net/url.Values.Has, returns: builtin.bool }
  - function: "net/url.{Parse,ParseRequestURI}"
    flow:
      - { from: arg(0), to: temp(0) }
      - { from: {}, to: temp(0).Host, carry: value }
      - { from: temp(0), to: "return[0]", carry: value }
      - { from: arg(0), to: "return[1]" }
    view: { of: arg(0), kind: [url-request, redirect], removes: [named-host, script-scheme] }
    returns: [net/url.URL, builtin.error]
  - { function: net/url.ParseQuery, returns: [net/url.Values, builtin.error] }
  - { function: "net/url.{QueryUnescape,PathUnescape}", returns: [builtin.string, builtin.error] }
  - function: net/url.JoinPath
    flow: { from: arg(0), to: "return[0]" }
    returns: [builtin.string, builtin.error]
  - { function: net/url.URL.Query, returns: net/url.Values }
  - { function: net/url.URL.RequestURI, returns: builtin.string }
  - { function: net/url.URL.EscapedPath, sanitize: { removes: "\\\"<> \r\n\t" }, returns: builtin.string }
  # The host decides where a URL leads, whatever follows it.
  - function: net/url.URL.String
    flow:
      - { from: { constant: "//" }, to: temp(0), carry: value }
      - { from: { constant: "/" }, to: temp(1), carry: value }
      - concatenate: [this.Scheme, this.Opaque, temp(0), this.Host, temp(1), this.User, this.Path, this.RawQuery, this.Fragment]
        to: return
    returns: builtin.string
  - function: strings.HasPrefix
    guard: { kind: [url-request, redirect], at: arg(0), when: true }
    when: { at: arg(1), matches: '^https?://[^/?#\\]+/' }
  - { function: net/url.URL.Hostname, view: { of: this, kind: [url-request, redirect], removes: named-host }, returns: builtin.string }
  - { field: net/url.URL.Host, view: { of: this, kind: [url-request, redirect], removes: named-host } }
  - { field: "net/url.URL.{Scheme,Host,Path,RawPath,RawQuery,Fragment}", returns: builtin.string }
  - { function: "net/url.URL.{ResolveReference,JoinPath}", returns: net/url.URL }
  - { function: net/url.URL.JoinPath, sanitize: { kind: [url-request, redirect], of: flows, at: arg(*) } }
  - { function: net/url.URL.Hostname, mark: host }
  - { field: net/url.URL.Host, mark: host }
  - function: strings.HasSuffix
    guard: { kind: [url-request, redirect], at: arg(0), when: true }
    when: [{ at: arg(0), marked: host }, { at: arg(1), matches: '^\.(?:[^.]+\.|\x00)' }]

  - { function: net/http.HandlerFunc, flow: { from: arg(0), to: return, carry: value } }
  - function: "net/http.{,ServeMux.}HandleFunc"
    flow: { call: arg(1), with: [{ new: net/http.ResponseWriter }, { new: net/http.Request }], runs: later }
  - function: "net/http.{,ServeMux.}Handle"
    flow:
      { call: arg(1), method: ServeHTTP, with: [{ new: net/http.ResponseWriter }, { new: net/http.Request }], runs: later }
  - { function: net/http.NewServeMux, returns: net/http.ServeMux }

  - { function: net/http.Redirect, sink: { kind: redirect, at: arg(2) }, flow: [] }
  - { function: net/http.RedirectHandler, sink: redirect }
  - function: "net/http.Header.{Set,Add}"
    sink: { kind: redirect, at: arg(1) }
    when: { at: arg(0), matches: { regex: "(?i)^location$" } }
  - { function: net/http.ServeFile, sink: { kind: path, at: arg(2) }, flow: [] }
  - { function: net/http.Dir, sink: path, flow: { from: arg(0), to: return }, returns: net/http.Dir }
  - { function: "net/http.{Error,NotFound,SetCookie,ResponseWriter.WriteHeader}", flow: [] }

  - { type: net/http.ResponseWriter, supertypes: io.Writer }
  # A browser renders a response as a page unless its content type says otherwise.
  - function: net/http.ResponseWriter.Header
    flow: { from: this, to: return.response, carry: value }
    returns: net/http.Header
  - function: "net/http.Header.{Set,Add}"
    flow: { from: { constant: data }, to: this.response.renderedAs, carry: value }
    when:
      - { at: arg(0), matches: { regex: "(?i)^content-type$" } }
      - { at: arg(1), matches: '^[^\x00]*$|^(application|audio|video)/[^\x00]' }
    unless: { at: arg(1), matches: { regex: "(?i)html|svg|xml" } }
  - function: "net/http.Header.{Set,Add}"
    flow: { from: { constant: data }, to: this.response.renderedAs, carry: value }
    when: [{ at: arg(0), matches: "(?i)^content-disposition$" }, { at: arg(1), matches: ^attachment }]
  - function: "net/http.ResponseWriter.{Write,WriteString}"
    sink: html
    # With no content type, the server sends what starts like JSON as plain text.
    unless: [{ at: this.renderedAs, equals: data }, { at: arg(0), matches: '^\{\s*"' }, &error { at: arg(0), marked: error-text }]
  - function: "net/http.ResponseWriter.{Write,WriteString}"
    sink: { kind: html, confidence: low, message: "an error's text is sent as a page only if it starts with a tag" }
    when: *error
    unless: { at: this.renderedAs, equals: data }
  - { function: "net/http.ResponseWriter.{Write,WriteString}", sink: html, when: [*error, { at: this.isPage, equals: true }] }
  - function: "net/http.Header.{Set,Add}"
    flow: { from: { constant: true }, to: this.response.isPage, carry: value }
    when: [{ at: arg(0), matches: "(?i)^content-type$" }, { at: arg(1), matches: "(?i)html" }]
  - function: "{fmt.{Fprint,Fprintln},io.{WriteString,Copy}}"
    sink: { kind: html, at: arg(1..) }
    when: { at: arg(0), type: net/http.ResponseWriter }
    unless: { at: arg(0).renderedAs, equals: data }
  - function: fmt.Fprintf
    sink: { kind: html, at: arg(1..) }
    when: { at: arg(0), type: net/http.ResponseWriter }
    unless: { at: arg(0).renderedAs, equals: data }

  - function: "{bytes.{Buffer,Reader},strings.Reader}.WriteTo"
    sink: { kind: html, at: this }
    when: { at: arg(0), type: net/http.ResponseWriter }
    unless: { at: arg(0).renderedAs, equals: data }
  # The frameworks' names for headers and content types.
  - { field: "github.com/{labstack/echo{,/v4,/v5},gofiber/fiber{,/v2,/v3}}.HeaderLocation", flow: { from: { constant: Location }, to: return, carry: value, replace: true } }
  - { field: "github.com/{labstack/echo{,/v4,/v5},gofiber/fiber{,/v2,/v3}}.HeaderContentType", flow: { from: { constant: Content-Type }, to: return, carry: value, replace: true } }
  - { field: "{github.com/{labstack/echo{,/v4,/v5},gofiber/fiber{,/v2,/v3}}.MIMETextHTML*,github.com/gin-gonic/gin.MIMEHTML}", flow: { from: { constant: text/html }, to: return, carry: value, replace: true } }
  - { field: "{github.com/{labstack/echo{,/v4,/v5},gofiber/fiber{,/v2,/v3}}.MIMEApplicationJSON*,github.com/gin-gonic/gin.MIMEJSON}", flow: { from: { constant: application/json }, to: return, carry: value, replace: true } }
  - { field: "{github.com/{labstack/echo{,/v4,/v5},gofiber/fiber{,/v2,/v3}}.MIMETextPlain*,github.com/gin-gonic/gin.MIMEPlain}", flow: { from: { constant: text/plain }, to: return, carry: value, replace: true } }

  # The router redirects to the clean form of a path before it matches a route.
  - { function: github.com/gorilla/mux.Vars, source: user-input, sanitize: { removes: [dot-dot, absolute-path] }, returns: builtin.map }
  # These routers do not decode `%2F`, and only their wildcard takes more than a segment.
  - function: "github.com/{go-chi/chi{,/v5}.{URLParam,URLParamFromCtx,Context.URLParam},gofiber/fiber/v2.Ctx.Params}"
    when: { at: arg(-1), matches: '^\w+$' }
    sanitize: { removes: / }
  - { function: "github.com/go-chi/chi{,/v5}.{URLParam,URLParamFromCtx}", source: user-input, returns: builtin.string }
  - { function: "github.com/go-chi/chi{,/v5}.RouteContext", returns: github.com/go-chi/chi/v5.Context }
  - { function: "github.com/go-chi/chi{,/v5}.Context.URLParam", source: user-input, returns: builtin.string }
  - { field: "github.com/go-chi/chi{,/v5}.Context.URLParams", source: user-input }
  - function: "github.com/go-chi/render.{Bind,Decode,DefaultDecoder}"
    source: { kind: user-input, at: arg(1) }
  - { function: "github.com/go-chi/render.{DecodeJSON,DecodeXML,DecodeForm}", flow: { from: arg(0), to: arg(1) } }
  - { function: github.com/go-chi/render.HTML, sink: { kind: html, at: arg(2) } }
  - { function: github.com/julienschmidt/httprouter.Params.ByName, source: user-input, returns: builtin.string }
  - function: github.com/julienschmidt/httprouter.ParamsFromContext
    source: user-input
    returns: github.com/julienschmidt/httprouter.Params
  - { function: github.com/gorilla/schema.NewDecoder, returns: github.com/gorilla/schema.Decoder }
  - { function: github.com/gorilla/schema.Decoder.Decode, flow: { from: arg(1), to: arg(0) } }
  - function: github.com/gorilla/websocket.Upgrader.Upgrade
    flow: []
    returns: [github.com/gorilla/websocket.Conn, builtin.error]
  - { function: "github.com/gorilla/websocket.Conn.{ReadMessage,NextReader}", source: { kind: user-input, at: "return[1]" } }
  - { function: github.com/gorilla/websocket.Conn.ReadJSON, source: { kind: user-input, at: arg(0) } }
