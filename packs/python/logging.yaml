# Logs, and the secrets that must stay out of them.
version: 1
models:
  - function: "{logging.{getLogger,LoggerAdapter,Logger.getChild},structlog.{get_logger,getLogger},celery.utils.log.get_task_logger}"
    flow: []
    returns: logging.Logger
  - type: "{logging.{root,LoggerAdapter},loguru.logger,flask.{Flask,current_app}.logger,tornado.log.{app,gen}_log}"
    supertypes: logging.Logger
  - { function: "logging.Logger.{bind,opt}", flow: [], returns: logging.Logger }
  - function: "{logging,logging.Logger}.{debug,info,warning,warn,error,exception,critical,fatal,log}"
    sink: { kind: log, at: arg(*) }
    flow: []
  - { function: syslog.syslog, sink: { kind: log, at: arg(*) }, flow: [] }

  - function: "{os.getenv,os.environ.get,decouple.config,flask.{Flask,current_app}.config.get}"
    source: secret
    when: { at: arg(0|key), matches: "(?i)(passw(or)?d|secret|token|(api|private|access|secret|signing)_?key)$" }
  - field:
      qualified:
        regex: "^(os\\.environ|django\\.conf\\.settings|flask\\.(Flask|current_app)\\.config)\\.\\w*(PASSW(OR)?D|SECRET|TOKEN|(API|PRIVATE|ACCESS|SECRET|SIGNING)_?KEY)$"
    source: secret
  - function: "{getpass.getpass,keyring.get_password,pydantic.{,types.}Secret{Str,Bytes}.get_secret_value}"
    source: secret
    flow: []
    returns: str
  - { function: "web.Parameters.get", source: secret, when: { at: arg(0), matches: "(?i)^(\\w+_)?passw(or)?d\\d?$" } }
  - { field: { qualified: { regex: "^web\\.Parameters\\.(\\w+_)?passw(or)?d\\d?$" } }, source: secret }
  # A client that is given a credential does not hand it back in its answers.
  - function:
      name: "{*{Client,Connection,Api,API,Auth,Credentials,OpenAI},client,resource,Minio,Github,Anthropic,Elasticsearch,Fernet}"
      modifier: library
    sanitize: { source: secret }
    when: { at: arg(*), is: present }
  - { function: "{jwt,jose.jwt}.{encode,decode}", flow: { from: arg(0), to: return } }
  - function: "{werkzeug.security.{generate,check}_password_hash,django.contrib.auth.{authenticate,hashers.*},passlib.**,argon2.**}"
    flow: []
