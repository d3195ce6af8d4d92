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
    when: { at: arg(0|key), matches: "(?i)(passw(or)?d|secret|token|(api|private|secret_access|secret|signing)_?key)$" }
  - field:
      name: "*{PASSWORD,PASSWD,SECRET,TOKEN,{API,PRIVATE,SECRET,SIGNING}{,_}KEY,SECRET_ACCESS_KEY}"
      qualified: "{os.environ,django.conf.settings,flask.{Flask,current_app}.config}.*"
    source: secret
  - function: "{getpass.getpass,keyring.get_password,pydantic.{,types.}Secret{Str,Bytes}.get_secret_value}"
    source: secret
    flow: []
    returns: str
  - { function: "{web.Parameters,json.Value}.get", source: secret, when: { at: arg(0), matches: "(?i)^(\\w+_)?passw(or)?d\\d?$" } }
  - { field: "{web.Parameters,json.Value}.{,new_,old_,current_}{password,passwd}{,1,2}", source: secret }
  - { function: "{jwt,jose.jwt}.{encode,decode}", flow: { from: arg(0), to: return } }
  - function: "{werkzeug.security.{generate,check}_password_hash,django.contrib.auth.{authenticate,hashers.*},passlib.**,argon2.**}"
    flow: []
