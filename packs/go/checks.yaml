# What tests and replacements show of a text, and what makes a path safe.
models:
  - { type: "builtin.{byte,rune,uint8}", mode: character }
  # A path that was resolved holds no `..`, wherever it leads.
  - function: "{strings,bytes}.{Contains,ContainsRune,Index,IndexByte,IndexRune,LastIndex,Count}"
    guard: { contains: arg(1), at: arg(0), when: false }
    unless: { at: arg(0), marked: resolved }
  - { function: "{strings,bytes}.{ContainsAny,IndexAny}", guard: { containsAny: arg(1), at: arg(0), when: false } }
  - function: "strings.{ContainsRune,IndexByte,IndexRune}"
    guard: [{ consistsOf: arg(0), at: arg(1), when: true }, { containsAny: arg(0), at: arg(1), when: false }]
    when: { at: arg(0), is: constant }
  - { function: "{strings,bytes}.{Index,IndexByte,IndexRune,IndexAny,IndexFunc,LastIndex}", mark: position }
  - { function: "{strings,bytes}.HasPrefix", guard: [{ startsWith: arg(1), when: true }, { startsWith: arg(1), when: false }] }
  - { function: unicode.IsSpace, guard: { only: " \t\r\n", when: true }, returns: builtin.bool }
  - { function: "strings.{ContainsFunc,IndexFunc}", flow: [&character { from: { new: builtin.rune }, to: temp(0), carry: value }, { from: arg(0), to: temp(0) }, { call: arg(1), with: [temp(0)], keeps: "arg(0)[*]", test: any, runs: maybe }] }
  - { function: strings.Map, flow: [*character, { from: arg(1), to: temp(0) }, { call: arg(0), with: [temp(0)], to: temp(1) }, { from: temp(1), to: return }], when: { at: arg(0), is: function } }
  - { function: "{strings,bytes}.ReplaceAll", sanitize: &replaced { replacing: arg(1), with: arg(2) } }
  - { function: "{strings,bytes}.Replace", sanitize: *replaced, when: { at: arg(3), equals: -1 } }
  - { function: strings.NewReplacer, flow: { from: arg(*), to: "return[last]", carry: value }, returns: strings.Replacer }
  - { function: strings.Replacer.Replace, sanitize: { table: this }, returns: builtin.string }
  - { function: "regexp.Regexp.{MatchString,Match}", guard: { when: false, regex: this.pattern } }
  - { function: "regexp.{MatchString,Match}", guard: { at: arg(1), when: false, regex: arg(0) } }
  - { function: "regexp.Regexp.{ReplaceAllString,ReplaceAllLiteralString,ReplaceAllStringFunc}", sanitize: { removing: this.pattern, with: arg(1) } }
  - { function: "regexp.Regexp.Find*", sanitize: { matched: this.pattern } }
  - { function: regexp.QuoteMeta, sanitize: { escapes: regex }, returns: builtin.string }

  # Paths. Cleaning one confines nothing. It only makes a check of its prefix trustworthy.
  - { field: "{os.PathSeparator,path/filepath.Separator}", flow: { from: { constant: / }, to: return, carry: value, replace: true } }
  - { function: "{path,path/filepath}.{Clean,Join}", flow: { from: arg(*), to: return }, mark: normalized, returns: builtin.string }
  - { function: "path/filepath.{Abs,EvalSymlinks}", flow: { from: arg(0), to: "return[0]" }, mark: normalized, returns: [builtin.string, builtin.error] }
  - { function: path/filepath.Abs, mark: resolved }
  - { function: "path/filepath.{ToSlash,FromSlash}", flow: { from: arg(0), to: return }, returns: builtin.string }
  - { function: "path/filepath.{ToSlash,FromSlash}", mark: normalized, when: { at: arg(0), marked: normalized } }
  - function: "{path.Clean,path/filepath.{Clean,Abs,EvalSymlinks,ToSlash,FromSlash}}"
    view: { of: arg(0), kind: path, removes: [dot-dot, two-dots, absolute-path, other-prefix] }
  - function: "{path,path/filepath}.Join"
    when: { at: arg(1), is: present }
    mark: resolved
    sanitize: { places: path-appended, removes: leading-dash, of: flows, at: arg(1..) }
    view: [{ of: arg(0), kind: path, removes: other-prefix }, { of: arg(1..), escapes: path-appended, removes: other-prefix }]
  # Nothing climbs above the root, so a rooted path has no `..` left once it is clean.
  - { function: "{path,path/filepath}.{Clean,Join}", sanitize: { removes: dot-dot }, when: { at: arg(0), matches: '^/(\x00|$)' }, unless: { at: arg(2), is: present } }
  - { function: path.Join, sanitize: [url-request, redirect], when: { at: arg(0), matches: '^/\w' } }
  - function: strings.HasPrefix
    guard: { removes: other-prefix, when: true }
    when: &in-folder [{ at: arg(0), marked: normalized }, { at: arg(1), is: clean }]
    unless: { at: arg(1), matches: '^\.\.|^/$' }
  - function: strings.HasPrefix
    guard: { kind: path, when: true }
    when: *in-folder
    unless: [{ at: arg(1), matches: '^\.\.|^/$|[^/\\\x00]$' }, { at: arg(1), marked: normalized }]
  - { function: strings.HasPrefix, guard: { removes: absolute-path, when: true }, when: { at: arg(1), is: clean }, unless: { at: arg(1), matches: "^/?$" } }
  - function: strings.HasPrefix
    guard: { removes: dot-dot, when: false }
    when: [&climbs { at: arg(1), matches: '^\.\.' }, { at: arg(0), marked: normalized }]
    unless: { at: arg(0), marked: resolved }
  - function: path/filepath.Rel
    flow: { from: arg(1), to: "return[0]" }
    view: { of: arg(1), kind: path }
    mark: relative
    returns: [builtin.string, builtin.error]
  - { function: "strings.{HasPrefix,Contains}", guard: { kind: path, when: false }, when: [*climbs, { at: arg(0), marked: relative }] }
  # What fills a placeholder is taken to stand below a base.
  - { function: "strings.Replace{,All}", sanitize: { places: path-appended, of: flows, at: arg(2) }, when: { at: arg(1), matches: '\w' } }
  - { function: "{path,path/filepath}.IsAbs", guard: { removes: absolute-path, when: false }, returns: builtin.bool }
  - { function: "{path/filepath.IsLocal,io/fs.ValidPath}", guard: { kind: path, when: true } }
  - { function: "strings.{TrimLeft,Trim}", when: { at: arg(1), matches: / }, sanitize: &relative { restores: start, removes: [absolute-path, leading-slash, double-slash, slash-backslash] } }
  - { function: strings.TrimPrefix, when: [{ at: arg(1), equals: / }, { at: arg(0), marked: normalized }], sanitize: *relative }
  - { function: "strings.Split{,Seq}", when: { at: arg(1), equals: / }, view: { of: arg(0), kind: path, removes: dot-dot }, mark: segments }
  - { function: slices.Contains, when: { at: arg(1), equals: .. }, guard: { removes: dot-dot, when: false } }
  - { function: "{path,path/filepath}.{Base,Ext}", sanitize: { removes: /, restores: start }, returns: builtin.string }
  - function: "{path,path/filepath}.Split"
    flow: [{ from: arg(0), to: "return[0]" }, { from: arg(0), to: "return[1]" }]
    sanitize: { removes: /, restores: start, at: "return[1]" }
    returns: [builtin.string, builtin.string]
  - { function: "{path,path/filepath}.Dir", view: { of: arg(0), kind: path }, mark: normalized }
  - { function: "{path,path/filepath}.Base", mark: base-name }
  - { operator: "==", guard: { removes: /, at: [arg(0), arg(1)], when: true }, when: &base-name { at: arg(*), marked: base-name } }
  - { operator: "!=", guard: { removes: /, at: [arg(0), arg(1)], when: false }, when: *base-name }
  - { function: "{path/filepath.Localize,github.com/cyphar/filepath-securejoin.SecureJoin}", sanitize: { kind: path, of: flows, at: arg(-1) } }

  - { field: net/url.URL.Scheme, view: { of: this, removes: script-scheme } }
  - { function: "net/url.{QueryUnescape,PathUnescape}", flow: { from: arg(0), to: "return[0]" }, sanitize: { decodes: "%", at: "return[0]" }, returns: [builtin.string, builtin.error] }
  - { function: html.UnescapeString, flow: { from: arg(0), to: return }, sanitize: { decodes: "&" }, returns: builtin.string }
  - { function: "{encoding/hex.DecodeString,encoding/base{32,64}.*.DecodeString}", sanitize: { decodes: "", of: flows, at: arg(0) } }
  - { function: strings.ToLower, mark: host, when: { at: arg(0), marked: host } }
