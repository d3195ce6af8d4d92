# What tests and replacements show of a text, and what makes a path or an address safe.
version: 1
models:
  # A path that was resolved holds no `..`, wherever it leads.
  - { operator: in, guard: { contains: arg(0), at: arg(1), when: false }, when: { at: arg(0), matches: '^[^\w\x00]+$' }, unless: { at: arg(1), marked: resolved } }
  - { operator: in, guard: { contains: arg(0), at: arg(1), when: false }, when: { at: arg(0), marked: listed }, unless: { at: arg(1), marked: resolved } }
  - { function: "str.{find,rfind,count}", guard: { contains: arg(0), at: this, when: false }, unless: [&from-elsewhere { at: arg(1), is: present }, { at: this, marked: resolved }] }
  - { function: "str.{find,rfind}", mark: offset }
  - { function: "str.{startswith,find}", guard: { startsWith: arg(0), at: this, when: true }, unless: *from-elsewhere }
  - { function: str.startswith, guard: { startsWith: arg(0), at: this, when: false }, unless: *from-elsewhere }
  - { function: str.isspace, guard: { only: " \t\r\n", at: this, when: true } }
  - { function: str.replace, sanitize: { replacing: arg(0), with: arg(1) }, unless: { at: arg(2|count), is: present } }
  - { function: str.maketrans, flow: { from: arg(0), to: return, carry: value }, unless: { at: arg(1), is: present } }
  # `name.replace("_", "").isalnum()` admits one more character, which means nothing to these sinks.
  - function: str.replace
    when: [{ at: arg(0), matches: "^[-_.]$" }, { at: arg(1), equals: "" }]
    view: { of: this, kind: [sql, command, code, path, html, ldap, xpath, template, header, log] }
  - { function: str.translate, sanitize: { table: arg(0) } }
  - { function: dict.get, when: { at: arg(0), marked: character }, sanitize: { table: this }, guard: { containsAny: this, when: false } }
  - { field: string.ascii_letters, flow: { from: { constant: abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ }, to: return, carry: value, replace: true }, returns: str }
  - { field: string.digits, flow: { from: { constant: "0123456789" }, to: return, carry: value, replace: true }, returns: str }
  # Code that starts with a quote and holds no other is one string literal.
  - operator: in
    guard: { kind: code, at: arg(1), when: false }
    when: [{ at: arg(0), matches: "^['\"]$" }, { at: arg(1), marked: inner-text }]
  - { function: str.__getslice__, mark: inner-text, when: [{ at: arg(0), equals: 1 }, { at: arg(1), equals: -1 }] }

  # Regexes. With MULTILINE, written anchors match at every line.
  - { function: "{re,regex,re2}.compile", flow: { from: arg(1|flags), to: return.flags, carry: value }, when: { at: arg(1|flags), is: present } }
  - function: "{re,regex,re2}.search"
    guard: { at: arg(1|string), when: true, regex: arg(0|pattern) }
    unless: &by-line { at: arg(2|flags), type: &multiline "{re,regex,re2}{,.RegexFlag}.{M,MULTILINE}" }
  - { function: "{re,regex,re2}.match", guard: { at: arg(1|string), when: true, regex: arg(0|pattern), anchors: start }, unless: *by-line }
  - { function: "{re,regex,re2}.fullmatch", guard: { at: arg(1|string), when: true, regex: arg(0|pattern), anchors: whole } }
  - { function: "{re,regex,re2}.{search,findall}", guard: { at: arg(1|string), when: false, regex: arg(0|pattern) } }
  - { function: "{re,regex,re2}.match", guard: { at: arg(1|string), when: false, regex: arg(0|pattern), anchors: start } }
  - { function: re.Pattern.search, guard: { at: arg(0|string), when: true, regex: this.pattern }, unless: &compiled-by-line { at: this.flags, type: *multiline } }
  - { function: re.Pattern.match, guard: { at: arg(0|string), when: true, regex: this.pattern, anchors: start }, unless: *compiled-by-line }
  - { function: re.Pattern.fullmatch, guard: { at: arg(0|string), when: true, regex: this.pattern, anchors: whole } }
  - { function: "re.Pattern.{search,findall}", guard: { at: arg(0|string), when: false, regex: this.pattern } }
  - { function: re.Pattern.match, guard: { at: arg(0|string), when: false, regex: this.pattern, anchors: start } }
  # After the text comes a count, and not the flags.
  - { function: "{re,regex,re2}.sub", sanitize: { removing: arg(0|pattern), with: arg(1|repl) }, unless: { at: arg(3|count), is: present } }
  - { function: re.Pattern.sub, sanitize: { removing: this.pattern, with: arg(0|repl) }, unless: { at: arg(2|count), is: present } }
  - { function: "{re,regex,re2}.escape", flow: { from: arg(0), to: return }, sanitize: { escapes: regex }, returns: str }

  # Paths. Each other spelling of a path stands for the one it came from. An absolute path overrides every join.
  - { field: "{os,os.path,posixpath}.sep", flow: { from: { constant: / }, to: return, carry: value, replace: true }, returns: str }
  - { function: "{{os.path,posixpath,ntpath}.{realpath,abspath,normpath},pathlib.Path.resolve}", mark: normalized }
  - { function: "{{os.path,posixpath,ntpath}.{realpath,abspath},pathlib.Path.resolve}", mark: resolved }
  - { function: "{os.path,posixpath,ntpath}.{realpath,abspath,normpath,join}", view: { of: arg(*), kind: path, removes: &path-tokens [dot-dot, two-dots, absolute-path, other-prefix] } }
  - { function: "{os.path,posixpath,ntpath}.join", when: { at: arg(1), is: present }, sanitize: { removes: leading-dash, of: flows, at: arg(1..) } }
  - { function: "{pathlib.{Path,PurePath,PosixPath,PurePosixPath},pathlib.Path.joinpath,operator.truediv}", view: { of: arg(*), kind: path, removes: *path-tokens } }
  - { function: "pathlib.Path.{resolve,absolute,as_posix}", view: { of: this, kind: path, removes: *path-tokens } }
  - { field: pathlib.Path.parts, view: { of: this, kind: path, removes: dot-dot }, mark: segments }
  - { function: "{str,os.path.{normcase,dirname},os.fsencode,os.fspath}", mark: normalized, when: { at: arg(0), marked: normalized } }
  - { function: "{os.path,posixpath}.normpath", when: { at: arg(0), matches: '^/\x00' }, sanitize: { removes: dot-dot } }
  - { function: "{os.path,posixpath,ntpath}.relpath", flow: { from: arg(0), to: return }, view: { of: arg(0), kind: path }, mark: relative, returns: str }
  - { field: "{os,os.path}.pardir", flow: { from: { constant: .. }, to: return, carry: value, replace: true }, returns: str }
  - { function: str.startswith, when: [&climbs { at: [arg(0), "arg(0)[0]", "arg(0)[1]"], matches: '^\.\.' }, { at: this, marked: relative }], guard: { kind: path, at: this, when: false } }
  - { function: str.startswith, when: [*climbs, { at: this, marked: normalized }], unless: { at: this, marked: resolved }, guard: { removes: dot-dot, at: this, when: false } }
  - function: str.startswith
    when: { at: this, marked: normalized }
    unless: [*climbs, { at: arg(0), matches: "^/$" }]
    guard: { removes: other-prefix, at: this, when: true }
  - function: str.startswith
    when: { at: this, marked: normalized }
    unless: [{ at: arg(0), matches: '^\.\.|^/$|[^/\\\x00]$' }, { at: arg(0), marked: normalized }]
    guard: { kind: path, at: this, when: true }
  - { function: str.startswith, when: { at: arg(0), is: clean }, unless: { at: arg(0), matches: "^/?$" }, guard: { removes: absolute-path, at: this, when: true } }
  - { function: "{os.path,posixpath,ntpath}.isabs", guard: { removes: absolute-path, when: false } }
  # What fills a placeholder is taken to stand below a base.
  - { function: str.replace, sanitize: { places: path-appended, of: flows, at: arg(1) }, when: { at: arg(0), matches: '\w' } }
  - { function: pathlib.Path.is_absolute, guard: { removes: absolute-path, at: this, when: false } }
  - { function: "str.{lstrip,strip}", when: { at: arg(0), is: present }, sanitize: { restores: start } }
  - { function: "str.{lstrip,strip}", when: { at: arg(0), matches: / }, sanitize: { removes: [absolute-path, leading-slash, double-slash, slash-backslash, leading-backslash] } }
  - { function: "str.{split,rsplit}", when: { at: arg(0), equals: / }, view: { of: this, kind: path, removes: dot-dot }, mark: segments }
  - { function: str.__getslice__, when: { at: arg(0), equals: [0, null] }, unless: { at: arg(2), equals: -1 }, sanitize: { restores: [] } }
  # An extension has no second dot, so it cannot climb.
  - { function: "str.{rfind,rindex}", when: { at: arg(0), equals: . }, mark: last-dot }
  - { function: str.__getslice__, when: { at: arg(0), marked: last-dot }, sanitize: &extension { removes: [dot-dot, two-dots], restores: start } }
  - { function: str.__getslice__, when: { at: arg(0), marked: after-last-dot }, sanitize: *extension }
  - { function: str.split, when: { at: arg(0), equals: . }, unless: { at: arg(1|maxsplit), is: present }, mark: dotted }
  - { function: "str.{rsplit,rpartition}", when: { at: arg(0), equals: . }, mark: dotted }
  - function: str.rsplit
    when: [{ at: arg(0), equals: . }, { at: arg(1|maxsplit), equals: 1 }]
    flow: [{ from: this, to: "return[0]" }, { from: this, to: "return[1]" }]
    sanitize: { removes: [dot-dot, two-dots], at: "return[1]" }
    returns: list
  - { operator: index, when: [{ at: arg(1), equals: -1 }, { at: arg(0), marked: dotted }], sanitize: *extension }
  - { function: str.rfind, when: { at: arg(0), equals: / }, mark: last-slash }
  - { function: str.__getslice__, when: { at: arg(0), marked: after-last-slash }, sanitize: { removes: /, restores: start } }
  - { operator: index, when: [{ at: arg(1), equals: -1 }, { at: arg(0), marked: segments }], sanitize: { removes: / } }

  # Django, Flask and Starlette encode a backslash in the address of a redirect, so only `//` can start a host.
  - { function: str.startswith, guard: &no-host { removes: slash-backslash, at: this, when: false }, when: { at: arg(0), equals: "//" } }
  - { function: str.startswith, guard: *no-host, when: { at: "arg(0)[0]", equals: "//" } }
  - { field: urllib.parse.ParseResult.scheme, view: { of: this, removes: script-scheme }, returns: str }
  - { function: "str.{lower,casefold}", mark: host, when: { at: this, marked: host } }
  # The address of a request starts with a slash or with this server's scheme.
  - field: "{flask.Request.{path,url,base_url,full_path},django.http.HttpRequest.{path,path_info},aiohttp.web.Request.{path,path_qs},tornado.httputil.HTTPServerRequest.{uri,path},starlette.requests.Request.url.path}"
    sanitize: &own-address { removes: script-scheme }
  - { function: "django.http.HttpRequest.{get_full_path{,_info},build_absolute_uri}", sanitize: *own-address }
