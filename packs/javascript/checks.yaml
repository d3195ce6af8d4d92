# What tests and replacements show of a text, and what makes a path or an address safe.
version: 1
models:
  # A path that was resolved holds no `..`, wherever it leads.
  - { function: "String.{includes,indexOf,lastIndexOf}", guard: { contains: arg(0), at: this, when: false }, unless: [{ at: this, marked: resolved }, { at: arg(1), is: present }] }
  - { function: "String.{startsWith,indexOf}", guard: { startsWith: arg(0), at: this, when: true }, unless: &from-elsewhere { at: arg(1), is: present } }
  - { function: String.startsWith, guard: { startsWith: arg(0), at: this, when: false }, unless: *from-elsewhere }
  - { function: "String.{indexOf,lastIndexOf}", mark: offset }
  - { function: "String.{includes,indexOf}", when: [{ at: this, is: constant }, { at: arg(0), marked: character }], guard: { containsAny: this, at: arg(0), when: false } }
  - { function: String.includes, when: { at: this, is: constant }, guard: { consistsOf: this, at: arg(0), when: true } }
  - { function: "{Array.includes,Set.has,Map.has,Map.get}", when: { at: arg(0), marked: character }, guard: { containsAny: this, at: arg(0), when: false } }
  - { function: Array.indexOf, when: { at: this, is: clean }, guard: { at: arg(0), when: true } }
  - { function: Array.indexOf, mark: position }

  - { function: "RegExp.{test,exec}", guard: [{ regex: this.source, flags: this.flags, when: true }, { regex: this.source, flags: this.flags, when: false }] }
  - function: "String.{match,search}"
    guard: [{ regex: arg(0).source, flags: arg(0).flags, at: this, when: true }, { regex: arg(0).source, flags: arg(0).flags, at: this, when: false }]
  - { function: "String.{match,matchAll}", sanitize: { matched: arg(0).source, flags: arg(0).flags } }
  - { function: RegExp.exec, sanitize: { matched: this.source, flags: this.flags } }
  - { function: String.search, mark: position }
  - { function: String.replace, sanitize: { removing: arg(0).source, flags: arg(0).flags, replacing: arg(0), with: arg(1) } }
  - { function: String.replaceAll, sanitize: { removing: arg(0).source, replacing: arg(0), with: arg(1) } }

  # Paths. Each other spelling of a path stands for the one it came from.
  - { field: path.sep, flow: { from: { constant: / }, to: return, carry: value, replace: true }, returns: String }
  - { function: "{path.join,path.resolve,path.normalize,fs.realpath,fs.realpathSync,fs.promises.realpath}", mark: normalized, returns: String }
  - { function: "{path.resolve,fs.realpath,fs.realpathSync,fs.promises.realpath}", mark: resolved, view: { of: arg(*), kind: path, removes: [absolute-path, other-prefix] } }
  - { function: path.normalize, view: { of: arg(0), kind: path, removes: [dot-dot, two-dots, absolute-path, other-prefix] } }
  - function: path.join
    when: { at: arg(1), is: present }
    mark: resolved
    sanitize: { places: path-appended, removes: leading-dash, of: flows, at: arg(1..) }
    view: [{ of: arg(0), kind: path, removes: other-prefix }, { of: arg(1..), escapes: path-appended, removes: other-prefix }]
  - { function: path.join, when: { at: arg(0), matches: '^/\w' }, sanitize: [url-request, redirect] }
  # Nothing climbs above the root.
  - { function: path.normalize, when: { at: arg(0), matches: '^/\x00' }, sanitize: { removes: dot-dot } }
  - { function: "path.{join,resolve}", when: { at: arg(0), matches: '^/(\x00|$)' }, unless: { at: arg(2), is: present }, sanitize: { removes: dot-dot } }
  # In a normalized path, `..` can stand only at the start.
  - function: String.replace
    when: [{ at: arg(0).source, matches: '^\^\((\?:)?\\\.\\\..*\)[+*]$' }, { at: this, marked: normalized }]
    unless: { at: this, marked: resolved }
    sanitize: { removes: dot-dot }
  - function: String.startsWith
    when: [&climbs { at: arg(0), matches: '^\.\.' }, { at: this, marked: normalized }]
    unless: { at: this, marked: resolved }
    guard: { removes: dot-dot, at: this, when: false }
  - { function: path.dirname, view: { of: arg(0), kind: path } }
  - { function: path.dirname, mark: normalized, when: { at: arg(0), marked: normalized } }
  # To compare its first characters is to test a prefix.
  - { function: "String.{slice,substring,substr}", when: [{ at: this, marked: normalized }, { at: arg(0), equals: 0 }], unless: { at: arg(1), is: constant }, mark: normalized, view: { of: this, removes: other-prefix } }
  - { function: String.lastIndexOf, when: [{ at: this, marked: normalized }, { at: arg(0), is: clean }, { at: arg(1), equals: 0 }], guard: { removes: other-prefix, at: this, when: true } }
  - { function: RegExp.test, when: [{ at: this.source, matches: '^\^?\\\.\\\.' }, { at: arg(0), marked: relative }], guard: { kind: path, at: arg(0), when: false } }
  - { function: path.relative, view: { of: arg(1), kind: path }, mark: relative, returns: String }
  - { function: "String.{startsWith,includes,indexOf}", when: [*climbs, { at: this, marked: relative }], guard: { kind: path, at: this, when: false } }
  - function: "String.{startsWith,indexOf}"
    when: &in-folder [{ at: this, marked: normalized }, { at: arg(0), is: clean }]
    unless: [*climbs, { at: arg(0), matches: "^/$" }]
    guard: { removes: other-prefix, at: this, when: true }
  - function: "String.{startsWith,indexOf}"
    when: *in-folder
    unless: [{ at: arg(0), matches: '^\.\.|^/$|[^/\\\x00]$' }, { at: arg(0), marked: normalized }]
    guard: { kind: path, at: this, when: true }
  - { function: String.startsWith, when: { at: arg(0), is: clean }, unless: { at: arg(0), matches: "^/?$" }, guard: { removes: absolute-path, at: this, when: true } }
  - { function: path.isAbsolute, flow: [], guard: { removes: absolute-path, when: false }, returns: Boolean }
  - { function: is-path-inside, guard: &inside { kind: path, at: arg(0), when: true } }
  # This one only compares texts.
  - { function: path-is-inside, guard: *inside, when: { at: arg(0), marked: normalized } }
  - { function: "path.{basename,extname}", sanitize: &last-part { removes: /, restores: start }, returns: String }
  # What equals the last part of a path has no separator.
  - { function: "{path.basename,sanitize-filename}", mark: base-name }
  - { operator: "==", guard: { removes: /, at: [arg(0), arg(1)], when: true }, when: &base-name { at: arg(*), marked: base-name } }
  - { operator: "!=", guard: { removes: /, at: [arg(0), arg(1)], when: false }, when: *base-name }
  - { field: "path.parse.{base,name,ext}", sanitize: *last-part, returns: String }
  - { function: "{sanitize-filename,filenamify}", sanitize: { removes: "/\\?<>:*|\"\r\n\t" }, returns: String }
  - { function: resolve-path, sanitize: { kind: path, of: flows, at: arg(-1) }, returns: String }
  - function: String.split
    when: { at: arg(0), equals: / }
    mark: segments
  - { function: String.split, when: { at: arg(0).source, matches: / }, mark: segments }
  - { function: String.split, when: { at: arg(0), equals: "" }, view: this, mark: characters }
  - { function: String.split, unless: { at: arg(0), equals: "" }, view: { of: this, kind: path, removes: [dot-dot, two-dots] } }
  - { function: "Array.{includes,indexOf}", when: { at: arg(0), equals: ".." }, guard: { removes: dot-dot, at: this, when: false } }
  - { function: "String.{substring,substr,slice}", when: { at: arg(0), equals: 0 }, sanitize: { restores: [] } }
  - { function: String.lastIndexOf, when: { at: arg(0), equals: / }, mark: last-slash }
  - { function: "String.{substring,substr,slice}", when: { at: arg(0), marked: after-last-slash }, sanitize: *last-part }
  # An extension has no second dot, so it cannot climb.
  - { function: String.lastIndexOf, when: { at: arg(0), equals: . }, mark: last-dot }
  - { function: "String.{substring,substr,slice}", when: { at: arg(0), marked: last-dot }, sanitize: &extension { removes: [dot-dot, two-dots], restores: start } }
  - { function: "String.{substring,substr,slice}", when: { at: arg(0), marked: after-last-dot }, sanitize: *extension }
  - { function: String.split, when: { at: arg(0), equals: . }, mark: dotted }
  - { function: "Array.{pop,shift,at}", when: { at: this, marked: dotted }, sanitize: *extension }
  - { operator: index, when: { at: arg(0), marked: dotted }, sanitize: *extension }
  - { function: Array.pop, when: { at: this, marked: segments }, sanitize: { removes: / } }
  - { function: Array.at, when: [{ at: this, marked: segments }, { at: arg(0), equals: -1 }], sanitize: { removes: / } }

  # Addresses. A fixed scheme and host, up to the slash, hold for every part of the address.
  - function: "String.{startsWith,indexOf}"
    when: { at: arg(0), matches: '^https?://[^/?#\x00]+/' }
    guard: { kind: [url-request, redirect], at: this, when: true }
  - function: String.endsWith
    when: [{ at: this, marked: host }, { at: arg(0), matches: '^\.(?:[^.]+\.|\x00)' }]
    guard: { kind: [url-request, redirect], at: this, when: true }
  - { field: "URL.{host,hostname}", mark: host }
  - { field: URL.protocol, view: { of: this, removes: script-scheme } }
  - { function: "@braintree/sanitize-url.sanitizeUrl", sanitize: { removes: script-scheme }, returns: String }
  - { function: String.toLowerCase, mark: host, when: { at: this, marked: host } }
  # The address of a request starts with a slash or with this server's scheme.
  - field: "{http.IncomingMessage.url,express.Request.{url,path,originalUrl,baseUrl},koa.{Context,Request}.{url,originalUrl,path,href},fastify.FastifyRequest.{url,originalUrl},location.{href,pathname,search,hash}}"
    sanitize: { removes: script-scheme }
