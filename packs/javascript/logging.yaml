# Loggers, and the secrets that must stay out of them.
version: 1
models:
  - { function: "{winston.createLogger,winston.Logger,pino,pino.pino,bunyan.createLogger,log4js.getLogger,loglevel.getLogger,@nestjs/common.Logger,console.Console}", flow: [], returns: Logger }
  - { type: "{console,winston,loglevel,npmlog,consola,consola.consola,signale,winston.Logger,pino.Logger,@nestjs/common.Logger}", supertypes: Logger }
  - { field: "fastify.{FastifyRequest,FastifyInstance}.log", returns: Logger }
  - { function: Logger.child, flow: [], returns: Logger }
  - { function: "Logger.{log,trace,debug,verbose,info,warn,error,fatal,dir,table}", sink: { kind: log, at: arg(*) }, flow: [] }

  - field: { qualified: { regex: '^process\.env\.\w*(SECRET|SECRET_KEY|PASSWORD|PASSWD|PRIVATE_KEY|API_KEY|ACCESS_TOKEN|AUTH_TOKEN|API_TOKEN)$' } }
    source: secret
    returns: String
  - { field: { name: { regex: "^(password|passwd|(new|old|current)_?[pP]assword)$" } }, source: secret }
