# Loggers, and the secrets that must stay out of them.
models:
  - function: "os.Getenv"
    source: secret
    when: &secret-name
      at: arg(0)
      matches: { regex: "(?i)(passw(or)?d|pwd|secret|token|(api|private|secret|signing|encryption)_?key)$" }
    unless: { at: arg(0), matches: { regex: "^(OLD)?PWD$" } }
  - function: os.LookupEnv
    source: { kind: secret, at: "return[0]" }
    when: *secret-name
    unless: { at: arg(0), matches: { regex: "^(OLD)?PWD$" } }
  - function: "{net/http.Request.{FormValue,PostFormValue},github.com/gin-gonic/gin.Context.PostForm,github.com/labstack/echo/v4.Context.FormValue,github.com/gofiber/fiber/v2.Ctx.FormValue}"
    source: secret
    when: { at: arg(0), matches: { regex: "(?i)passw(or)?d$" } }
  - function: "{net/http.Header.Get,github.com/gin-gonic/gin.Context.GetHeader,github.com/gofiber/fiber/v2.Ctx.Get}"
    source: secret
    when: { at: arg(0), matches: { regex: "(?i)^((proxy-)?authorization|x-api-key)$" } }
  - { function: net/http.Request.BasicAuth, source: { kind: secret, at: "return[1]" } }
  - { function: "{net/url.Userinfo.Password,golang.org/x/term.ReadPassword}", source: { kind: secret, at: "return[0]" } }
  - { field: net/url.URL.User, returns: net/url.Userinfo }
  - { function: net/url.URL.Redacted, sanitize: { source: secret } }

  - { function: "log.{New,Default}", flow: [], returns: log.Logger }
  - { function: "log.{,Logger.}{Print,Fatal,Panic}{,f,ln}", sink: { kind: log, at: arg(*) } }
  - { function: "log/slog.{New,Default,With,Logger.{With,WithGroup}}", flow: [], returns: log/slog.Logger }
  - { function: "log/slog.{,Logger.}{Debug,Info,Warn,Error,With}", sink: { kind: log, at: arg(*) } }
  - { function: "log/slog.{,Logger.}{{Debug,Info,Warn,Error}Context,Log,LogAttrs}", sink: { kind: log, at: arg(1..) } }

  - type: "github.com/sirupsen/logrus.{Logger,FieldLogger}"
    supertypes: github.com/sirupsen/logrus.Entry
  - { function: "github.com/sirupsen/logrus.{New,StandardLogger}", returns: github.com/sirupsen/logrus.Logger }
  - function: "github.com/sirupsen/logrus.{NewEntry,{,Entry.}With{Field,Fields,Error,Context,Time}}"
    flow: []
    returns: github.com/sirupsen/logrus.Entry
  - function: "github.com/sirupsen/logrus.{,Entry.}{{Trace,Debug,Info,Print,Warn,Warning,Error,Fatal,Panic}{,f,ln},WithField,WithFields}"
    sink: { kind: log, at: arg(*) }

  - { function: "go.uber.org/zap.{NewProduction,NewDevelopment,Config.Build}", returns: [go.uber.org/zap.Logger, builtin.error] }
  - function: "go.uber.org/zap.{New,NewExample,NewNop,Must,L,S,Logger.{With,Named,WithOptions,Sugar,Desugar}}"
    flow: []
    returns: go.uber.org/zap.Logger
  - function: "{go.uber.org/zap.{String,Stringp,Strings,ByteString,Binary,Stringer,Any,Reflect,Error,NamedError},log/slog.{String,Any,Group}}"
    flow: { from: arg(*), to: return }
  - { type: go.uber.org/zap.SugaredLogger, supertypes: go.uber.org/zap.Logger }
  - function: "go.uber.org/zap.Logger.{{Debug,Info,Warn,Error,DPanic,Panic,Fatal}{,f,ln,w},With}"
    sink: { kind: log, at: arg(*) }

  - function: "github.com/rs/zerolog{/log,.Logger}.{Trace,Debug,Info,Warn,Error,Err,Fatal,Panic,Log,WithLevel}"
    returns: github.com/rs/zerolog.Event
  - { function: "github.com/rs/zerolog{,/log}.{New,Ctx}", flow: [], returns: github.com/rs/zerolog.Logger }
  - { function: "github.com/rs/zerolog.Event.*", flow: [], returns: github.com/rs/zerolog.Event }
  - function: "github.com/rs/zerolog{.Event.{Msg,Msgf,Str,Strs,Bytes,Any,Interface,Fields,Stringer,RawJSON},{/log,.Logger}.{Print,Printf}}"
    sink: { kind: log, at: arg(*) }

  - { function: k8s.io/klog.V, returns: k8s.io/klog.Verbose }
  - { function: k8s.io/klog/v2.V, returns: k8s.io/klog/v2.Verbose }
  - { function: github.com/golang/glog.V, returns: github.com/golang/glog.Verbose }
  - function: "{k8s.io/klog{,/v2},github.com/golang/glog}.{,Verbose.}{Info,Warning,Error,Fatal,Exit}{,f,ln,S}"
    sink: { kind: log, at: arg(*) }
  - { function: "github.com/go-logr/logr.Logger.{Info,Error,WithValues}", sink: { kind: log, at: arg(*) } }
  - function: "github.com/{{astaxie,beego}/beego,beego/beego/v2/core}/logs.{Trace,Debug,Info,Notice,Warn,Warning,Error,Critical}"
    sink: { kind: log, at: arg(*) }
