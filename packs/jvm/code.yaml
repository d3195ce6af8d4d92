# Expression languages, scripting and template engines.
models:
  - { function: "javax.script.ScriptEngineManager.getEngineBy{Name,Extension,MimeType}", flow: [], returns: javax.script.ScriptEngine }
  - { function: "javax.script.{ScriptEngine.eval,Compilable.compile}", sink: code, flow: [] }
  - { type: "org.springframework.expression.spel.standard.SpelExpressionParser", supertypes: org.springframework.expression.ExpressionParser }
  - { function: "org.springframework.expression.ExpressionParser.{parseExpression,parseRaw}", returns: org.springframework.expression.Expression }
  # An expression runs when it is evaluated, and a SimpleEvaluationContext keeps it from calling anything.
  - function: org.springframework.expression.Expression.{getValue,setValue,getValueType}
    sink: { kind: code, at: this }
    unless: { at: arg(0), type: "org.springframework.expression.spel.support.SimpleEvaluationContext" }
  - { type: org.springframework.expression.spel.standard.SpelExpression, supertypes: org.springframework.expression.Expression }
  - { type: org.springframework.expression.spel.support.SimpleEvaluationContext, supertypes: org.springframework.expression.EvaluationContext }
  - function: org.springframework.expression.spel.support.SimpleEvaluationContext.{for*,with*,build}
    returns: org.springframework.expression.spel.support.SimpleEvaluationContext
  - { function: "{javax,jakarta}.el.ExpressionFactory.newInstance", returns: javax.el.ExpressionFactory }
  - { function: "{javax,jakarta}.el.ExpressionFactory.create{Value,Method}Expression", sink: { kind: code, at: arg(1) }, when: { at: arg(2), is: present } }
  - { function: "{javax,jakarta}.el.ELProcessor.{eval,getValue,setValue}", sink: code, flow: [] }
  - { function: "{javax,jakarta}.validation.ConstraintValidatorContext.buildConstraintViolationWithTemplate", sink: code }
  - { function: "{ognl.Ognl,org.apache.commons.ognl.Ognl,com.opensymphony.xwork2.ognl.OgnlUtil}.{getValue,setValue}", sink: code, flow: [] }
  - { function: "com.opensymphony.xwork2.util.ValueStack.{findValue,findString,setValue}", sink: code, flow: [] }
  - { function: "org.mvel2.{MVEL.{eval*,compileExpression},templates.TemplateRuntime.eval}", sink: code, flow: [] }
  - { function: "org.apache.commons.jexl{2,3}.JexlEngine.{createExpression,createScript}", sink: code, flow: [] }
  - { function: "org.apache.commons.jexl3.JexlBuilder.create", returns: org.apache.commons.jexl3.JexlEngine }
  - { function: "groovy.lang.{GroovyShell.{evaluate,parse,run},GroovyClassLoader.parseClass}", sink: code, flow: [] }
  - { function: "groovy.util.Eval.{me,x,xy,xyz}", sink: { kind: code, at: arg(-1) }, flow: [] }
  - { function: "{bsh.Interpreter.eval,org.python.util.PythonInterpreter.{exec,eval},org.jruby.embed.ScriptingContainer.runScriptlet,jdk.jshell.JShell.eval}", sink: code, flow: [] }
  - { function: "com.googlecode.aviator.AviatorEvaluator.{execute,compile}", sink: code, flow: [] }
  # The default lookups read files, addresses and the environment, and before version 1.10 they ran scripts.
  - { function: org.apache.commons.text.StringSubstitutor.createInterpolator, returns: org.apache.commons.text.Interpolator }
  - { type: org.apache.commons.text.Interpolator, supertypes: org.apache.commons.text.StringSubstitutor }
  - { function: "org.apache.commons.text.Interpolator.replace{,In}", sink: code }
  - { function: jdk.jshell.JShell.create, returns: jdk.jshell.JShell }
  - { function: org.mozilla.javascript.Context.enter, returns: org.mozilla.javascript.Context }
  - { function: org.graalvm.polyglot.Context.create, returns: org.graalvm.polyglot.Context }
  - { function: "{org.mozilla.javascript.Context.evaluate{String,Reader},org.graalvm.polyglot.Context.eval}", sink: { kind: code, at: arg(1) }, flow: [] }

  - { function: freemarker.template.Template, sink: { kind: template, at: arg(1) }, flow: [] }
  - { function: freemarker.cache.StringTemplateLoader.putTemplate, sink: { kind: template, at: arg(1) } }
  - { function: "org.apache.velocity.app.{Velocity,VelocityEngine}.evaluate", sink: { kind: template, at: arg(3) } }
  - { function: "org.thymeleaf.{ITemplateEngine,TemplateEngine,spring{5,6}.SpringTemplateEngine}.process", sink: template, flow: [] }
  - { function: "{com.mitchellbosecke,io.pebbletemplates}.pebble.PebbleEngine.getLiteralTemplate", sink: template, flow: [] }
  - { function: "{com.hubspot.jinjava.Jinjava.render*,com.github.jknack.handlebars.Handlebars.compileInline}", sink: template, flow: [] }
  - { function: "groovy.text.{Simple,GString,Streaming}TemplateEngine.createTemplate", sink: template, flow: [] }
