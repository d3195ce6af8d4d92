# HTTP clients and dialers. A response is not made of the request.
models:
  - { type: "net/http.{Client,Transport,RoundTripper}", mode: opaque }
  - { field: net/http.DefaultClient, returns: net/http.Client }
  - function: "net/http.{,Client.}{Get,Head,Post,PostForm}"
    sink: url-request
    flow: []
    returns: [net/http.Response, builtin.error]
  - { function: net/http.NewRequest, sink: { kind: url-request, at: arg(1) } }
  - { function: net/http.NewRequestWithContext, sink: { kind: url-request, at: arg(2) } }
  - function: "net/http.NewRequest{,WithContext}"
    flow: { from: { constant: outgoing }, to: "return[0].direction", carry: value }
    returns: [net/http.Request, builtin.error]
  - function: "net/http.{Client.Do,Transport.RoundTrip,RoundTripper.RoundTrip}"
    flow: []
    returns: [net/http.Response, builtin.error]
  - { function: net/http.Client.Do, sink: { kind: url-request, at: arg(0).URL.Host } }
  - { field: net/http.Response.Body, returns: io.ReadCloser }
  - { function: net/http/httputil.NewSingleHostReverseProxy, sink: { kind: url-request, at: arg(0).Host }, flow: [] }
  - { function: "{net.{Dial,DialTimeout,Dialer.Dial},crypto/tls.Dial}", sink: { kind: url-request, at: arg(1) }, flow: [] }
  - { function: net.Dialer.DialContext, sink: { kind: url-request, at: arg(2) }, flow: [] }

  - { function: "github.com/go-resty/resty/v2.{New,NewWithClient}", returns: github.com/go-resty/resty/v2.Client }
  - function: "github.com/go-resty/resty/v2.{Client.{R,NewRequest},Request.{Set*,EnableTrace}}"
    flow: []
    returns: github.com/go-resty/resty/v2.Request
  - { function: "github.com/go-resty/resty/v2.Client.Set*", flow: [], returns: github.com/go-resty/resty/v2.Client }
  - function: "github.com/go-resty/resty/v2.{Request.{Get,Head,Post,Put,Patch,Delete,Options},Client.SetBaseURL}"
    sink: url-request
    flow: []
  - { function: "github.com/hashicorp/go-retryablehttp.{,Client.,NewClient.}{Get,Head,Post,PostForm}", sink: url-request, flow: [] }
  - function: "github.com/{hashicorp/go-retryablehttp.NewRequest,valyala/fasthttp.{Get,GetTimeout,Post}}"
    sink: { kind: url-request, at: arg(1) }
    flow: []
  - function: "github.com/{{astaxie,beego}/beego,beego/beego/v2/client}/httplib.{Get,Head,Post,Put,Delete}"
    sink: url-request
    flow: []
  - { function: "github.com/gorilla/websocket.{Dialer,DefaultDialer}.Dial", sink: url-request, flow: [] }
