# What a page holds. Text and attributes are unescaped when they are read, so they must not be written back as HTML.
# A site's own scripts read what its own templates wrote. There that is stored input, unless it is what people type.
version: 1
extend:
  - { sources: dom-text, rules: xss }
models:
  # Form values
  - { field: Element.value, source: dom-text, sanitize: &text { removes: script-scheme }, returns: String }
  - { field: "Element.{files,dataTransfer.files}", source: dom-text, sanitize: *text }
  - { function: "{prompt,getSelection.toString,document.getSelection.toString,DataTransfer.getData,navigator.clipboard.readText}", source: dom-text, sanitize: *text, flow: [] }
  - { function: "?.getData", when: { at: arg(0), matches: "(?i)^text(/|$)" }, source: dom-text, sanitize: *text }
  - { function: "jquery.Selection.{val,serializeArray}", unless: &given { at: arg(0), is: present }, source: dom-text, sanitize: *text }
  - { function: "?.val", unless: *given, source: &guessed { kind: dom-text, confidence: medium, message: It is called like a method of jQuery }, sanitize: *text }

  # Text
  - field: &texts { name: "{textContent,innerText,outerText,nodeValue,wholeText,dataset}" }
    unless:
      - &script { at: this, type: HTMLScriptElement }
      - &in-site { within: { module: { regex: '(?i)(^|[./])(static|public|assets|webapp|www|wwwroot|htdocs|templates|views)[./]' } } }
    source: dom-text
    sanitize: *text
    mark: page-text
  # JSON in an element's text is how a server hands its settings to a script.
  - { function: JSON.parse, when: { at: arg(0), marked: page-text }, sanitize: { source: dom-text } }
  - { field: *texts, when: *in-site, unless: *script, source: stored-input, sanitize: *text }
  - { field: &labels "Element.{title,alt,placeholder,text}", unless: *in-site, source: dom-text, sanitize: *text, returns: String }
  - { field: *labels, when: *in-site, source: stored-input, sanitize: *text, returns: String }
  - { function: &whole "jquery.Selection.{text,data}", unless: [*given, *in-site], source: dom-text, sanitize: *text }
  - { function: *whole, when: *in-site, unless: *given, source: stored-input, sanitize: *text }

  # Attributes
  - { function: &attribute { name: getAttribute, modifier: library }, flow: [] }
  - function: &attributes [*attribute, "jquery.Selection.{attr,prop}"]
    when: &content { at: arg(0), matches: "^(data-|aria-|title$|alt$|value$|name$|href$|src$|placeholder$|label$|content$)" }
    unless: [&writes { at: arg(1), is: present }, *in-site]
    source: dom-text
    sanitize: *text
  - { function: "?.attr", when: *content, unless: [*writes, *in-site], source: *guessed, sanitize: *text }
  # A key with a dot is a plug-in's own.
  - { function: jquery.Selection.data, when: &key { at: arg(0), matches: '^[\w-]+$' }, unless: [*writes, *in-site], source: dom-text, sanitize: *text }
  - { function: *attributes, when: [*content, *in-site], unless: *writes, source: stored-input, sanitize: *text }
  - { function: jquery.Selection.data, when: [*key, *in-site], unless: *writes, source: stored-input, sanitize: *text }

  # Where the code around the call uses jQuery, the commoner names are its too.
  - function: "?.text"
    when: &uses-jquery { within: { calls: { name: "{$,jQuery,addClass,removeClass,toggleClass,hasClass,appendTo,prependTo,attr,html,css}" } } }
    unless: [*given, *in-site]
    source: *guessed
    sanitize: *text
  - { function: "?.data", when: [*uses-jquery, *key], unless: [*writes, *in-site], source: *guessed, sanitize: *text }

  # In a site, these names say that an attribute holds what a user wrote.
  - { field: { name: dataset }, when: *in-site, returns: DOMStringMap }
  - field: { qualified: { regex: '(?i)^DOMStringMap\.\w*(name|title|subject|author|comment|description)$' } }
    source: dom-text
    sanitize: *text
  - function: *attributes
    when: [{ at: arg(0), matches: '(?i)^data-[\w-]*(name|title|subject|author|comment|description)$' }, *in-site]
    unless: *writes
    source: dom-text
    sanitize: *text
  - function: jquery.Selection.data
    when: [{ at: arg(0), matches: '(?i)^[\w-]*(name|title|subject|author|comment|description)$' }, *in-site]
    unless: *writes
    source: dom-text
    sanitize: *text
