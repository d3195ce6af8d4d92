# Compiling and rendering templates.
version: 1
models:
  - function: >-
      {jinja2.{,environment.}Template, jinja2.{,environment.}Environment.{from_string,compile_expression},
      flask.{Flask,current_app}.jinja_env.from_string, mako.template.Template, tornado.template.Template,
      chameleon.PageTemplate, bottle.SimpleTemplate, django.template.{,base.}Template,
      django.template.{Engine,Engine.get_default,engines,engines.*}.from_string}
    sink: { kind: template, at: [arg(0|source), arg(text), arg(template_string)] }
    unless: &sandboxed { at: this, type: "jinja2.sandbox.{,Immutable}SandboxedEnvironment" }
    flow: []
    returns: jinja2.CompiledTemplate
  # The sandbox is how Jinja renders a stranger's template. What it prints is still the stranger's.
  - { function: jinja2.Environment.from_string, when: *sandboxed, flow: { from: arg(0|source), to: return.source }, returns: jinja2.SandboxedTemplate }
  - { function: jinja2.SandboxedTemplate.render, flow: [{ from: this.source, to: return }, { from: arg(*), to: return }], returns: str }
  - { function: mako.template.Template, sink: { kind: path, at: arg(1|filename) } }
  - { function: mako.lookup.TemplateLookup.put_string, sink: { kind: template, at: arg(1|text) }, flow: [] }
  - { function: "jinja2.CompiledTemplate.{render,render_async,render_unicode,generate}", flow: [] }
  # A bare Jinja template or environment does not escape.
  - { function: "{jinja2.Template,mako.template.Template}", flow: { from: arg(autoescape), to: return.autoescape, carry: value }, mark: bare }
  - function: mako.template.Template
    flow: { from: { constant: true }, to: return.autoescape, carry: value }
    when: { at: "arg(default_filters)[0]", equals: h }
  - function: "jinja2.CompiledTemplate.{render,render_async,render_unicode}"
    flow: { from: arg(*), to: return }
    when: { at: this, marked: bare }
    unless: { at: this.autoescape, equals: true }

  # Other libraries' wrappers around a framework's rendering escape as it does.
  - { function: { name: "render_*_template", modifier: library }, flow: [] }
  # Each place where a template file prints without escaping.
  - { function: template.unescaped, sink: html, flow: [] }
  - { type: "{jinja2.{environment.,sandbox.Sandboxed}Environment}", supertypes: jinja2.Environment }
  - function: &environment "jinja2.{,environment.,sandbox.Sandboxed}Environment"
    mark: bare
    unless: { at: arg(autoescape), is: present }
  - { function: *environment, mark: bare, when: { at: arg(autoescape), equals: false } }
  - function: jinja2.Environment.get_template
    flow: { from: { named: template, at: arg(0) }, to: return.template, carry: value }
    unless: { at: this, marked: bare }
  - function: jinja2.Environment.get_template
    flow: { from: { named: unescaped-template, at: arg(0) }, to: return.template, carry: value }
    when: { at: this, marked: bare }
  - { function: jinja2.Environment.get_template, returns: jinja2.LoadedTemplate }
  - function: "jinja2.LoadedTemplate.{render,render_async,generate}"
    flow:
      - { from: arg(0|context), to: temp(0), carry: fields }
      - { from: "**arg(*)", to: temp(0), carry: fields }
      - { call: this.template, with: [temp(0)] }

  - { function: "{markupsafe,flask,jinja2,quart}.Markup", sink: html, flow: [], returns: markupsafe.SafeText }
  - { function: "markupsafe.SafeText.{format,join}", flow: { from: arg(*), to: return }, sanitize: html }
