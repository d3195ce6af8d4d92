# Loggers, and the secrets that should stay out of them.
models:
  - { function: "org.slf4j.LoggerFactory.getLogger", flow: [], returns: org.slf4j.Logger }
  - { function: "org.apache.logging.log4j.LogManager.get{,Root,Formatter}Logger", flow: [], returns: org.apache.logging.log4j.Logger }
  - { function: "org.apache.log4j.{Logger,LogManager}.get{,Root}Logger", flow: [], returns: org.apache.log4j.Logger }
  - { function: org.apache.commons.logging.LogFactory.getLog, flow: [], returns: org.apache.commons.logging.Log }
  - { function: org.jboss.logging.Logger.getLogger, flow: [], returns: org.jboss.logging.Logger }
  - { function: "java.util.logging.Logger.get{Logger,Global,AnonymousLogger}", flow: [], returns: java.util.logging.Logger }
  - function: "{org.slf4j.Logger,org.apache.logging.log4j.Logger,org.apache.log4j.Logger,org.apache.commons.logging.Log,org.jboss.logging.Logger}.{trace,debug,info,warn,error,fatal,log}{,f,v}"
    sink: { kind: log, at: arg(*), printed: true }
    flow: []
  - { function: "java.util.logging.Logger.{log,logp,severe,warning,info,config,fine,finer,finest}", sink: { kind: log, at: arg(*) }, flow: [] }
  - { field: "java.lang.System.{out,err}", returns: java.io.PrintStream }

  - function: "{java.io.Console.readPassword,java.net.PasswordAuthentication.getPassword,javax.security.auth.callback.PasswordCallback.getPassword,javax.swing.JPasswordField.getPassword,javax.crypto.spec.PBEKeySpec.getPassword}"
    source: secret
  - { function: "{javax.crypto.SecretKey,java.security.PrivateKey}.getEncoded", source: secret }
  - function: org.springframework.security.{core.{Authentication.getCredentials,userdetails.{UserDetails,User}.getPassword},authentication.UsernamePasswordAuthenticationToken.getCredentials,oauth2.**.getTokenValue}
    source: secret
  - function: "{java.lang.System.{getenv,getProperty},java.util.Properties.getProperty,org.springframework.core.env.Environment.get*Property,javax.servlet.ServletRequest.{getParameter,getHeader}}"
    source: secret
    when: { at: arg(0), matches: { regex: "(?i)(password|passwd|secret|(api|secret|private|access)[._-]?key|token|^authorization)$" } }
  - field: &injected
      annotated:
        qualified: org.springframework.beans.factory.annotation.Value
        argument: { value: { regex: "(?i)(password|passwd|secret|(api|secret|private|access)[._-]?key|token)[:}]" } }
    source: secret
  - { parameter: *injected, source: secret }
  - { parameter: { name: { regex: "(?i)^(new|old|raw|plain)?password$" }, annotated: "**Param" }, source: secret }
