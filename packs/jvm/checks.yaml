# What tests and replacements show of a text, in Java and Kotlin, and what makes a path safe.
models:
  - { type: "{char,java.lang.Character}", mode: character }
  # A path that was resolved holds no `..`, wherever it leads.
  - function: "{java.lang.String,kotlin.text}.{contains,indexOf,lastIndexOf}"
    guard: { contains: arg(0), at: this, when: false }
    unless: [{ at: this, marked: resolved }, &from-elsewhere { at: arg(1), type: int }]
  - { operator: in, guard: { contains: arg(0), at: arg(1), when: false }, when: { at: arg(0), matches: '^[^\w\x00]+$' }, unless: { at: arg(1), marked: resolved } }
  - { operator: in, guard: { contains: arg(0), at: arg(1), when: false }, when: { at: arg(0), marked: listed } }
  - { function: "java.lang.String.{indexOf,lastIndexOf}", mark: position }
  - function: "{java.lang.String,kotlin.text}.{contains,indexOf}"
    guard: { consistsOf: this, at: arg(0), when: true }
    when: { at: this, is: constant }
  - function: "{java.lang.String,kotlin.text}.{contains,indexOf}"
    guard: { containsAny: this, at: arg(0), when: false }
    when: [{ at: this, is: constant }, { at: arg(0), type: char }]
  - { function: "java.util.{Collection.contains,Map.containsKey,Map.get}", guard: { containsAny: this, when: false }, when: { at: arg(0), type: char } }
  - function: "{java.lang.String,kotlin.text}.startsWith"
    guard: [{ startsWith: arg(0), at: this, when: true }, { startsWith: arg(0), at: this, when: false }]
    unless: *from-elsewhere
  - { function: "java.lang.Character.is{Whitespace,SpaceChar}", guard: { only: " \t\r\n", when: true }, returns: boolean }
  - { function: "{char,kotlin.text}.is{Digit,Letter,LetterOrDigit,LowerCase,UpperCase}", guard: { at: this, when: true }, returns: boolean }
  - { function: "{char,kotlin.text}.isWhitespace", guard: { only: " \t\r\n", at: this, when: true }, returns: boolean }
  - { function: "java.lang.String.{toCharArray,chars,codePoints}", view: this, mark: characters }
  - { function: java.lang.String.all, flow: [&character { from: { new: char }, to: temp(0), carry: value }, &of-text { from: this, to: temp(0) }, { call: arg(0), with: [temp(0)], keeps: "this[*]", runs: maybe }], returns: boolean }
  - { function: java.lang.String.none, flow: [*character, *of-text, { call: arg(0), with: [temp(0)], keeps: "this[*]", test: none, runs: maybe }], returns: boolean }
  - { function: java.lang.String.any, flow: [*character, *of-text, { call: arg(0), with: [temp(0)], keeps: "this[*]", test: any, runs: maybe }], returns: boolean }
  - { function: "java.lang.String.{filter,takeWhile,takeLastWhile}", flow: [*character, *of-text, { call: arg(0), with: [temp(0)], keeps: temp(1), runs: maybe }, &kept { from: temp(1), to: return }], returns: java.lang.String }
  - { function: java.lang.String.filterNot, flow: [*character, *of-text, { call: arg(0), with: [temp(0)], keeps: temp(1), test: none, runs: maybe }, *kept], returns: java.lang.String }
  - { function: kotlin.collections.none, flow: { call: arg(0), with: ["this[*]"], keeps: "this[*]", test: none, runs: maybe } }
  - { function: kotlin.collections.any, flow: { call: arg(0), with: ["this[*]"], keeps: "this[*]", test: any, runs: maybe } }
  - { function: java.util.stream.Stream.noneMatch, flow: { call: arg(0), method: test, with: ["this[*]"], keeps: "this[*]", test: none, runs: maybe }, returns: boolean }
  - { function: java.util.stream.Stream.anyMatch, flow: { call: arg(0), method: test, with: ["this[*]"], keeps: "this[*]", test: any, runs: maybe }, returns: boolean }

  - { function: "{java.lang.String,kotlin.text}.replace", sanitize: { removing: arg(0).regex, replacing: arg(0), with: arg(1) } }
  - { function: java.lang.String.replaceAll, sanitize: { removing: arg(0), with: arg(1) } }
  - { function: java.util.regex.Matcher.replaceAll, sanitize: { removing: this.regex, with: arg(0) } }
  - { function: "{java.util.regex.Matcher.group,kotlin.text.Regex.{find,findAll,matchEntire,matchAt}}", sanitize: { matched: this.regex } }
  - { function: "java.util.{Collection,Map}.isEmpty", mark: empty }
  - { function: kotlin.text.Regex.replace, sanitize: { removing: this.regex, with: arg(1) } }
  - { function: java.util.regex.Pattern.quote, sanitize: { escapes: regex }, returns: java.lang.String }
  # With MULTILINE, written anchors match at every line.
  - { function: java.util.regex.Pattern.compile, flow: { from: arg(1), to: return.flags, carry: value }, when: { at: arg(1), is: present } }
  - { field: java.util.regex.Pattern.CASE_INSENSITIVE, flow: { from: { constant: 2 }, to: return, carry: value, replace: true } }
  - { field: java.util.regex.Pattern.MULTILINE, flow: { from: { constant: 8 }, to: return, carry: value, replace: true } }
  - { field: java.util.regex.Pattern.DOTALL, flow: { from: { constant: 32 }, to: return, carry: value, replace: true } }
  - { function: java.util.regex.Pattern.matcher, flow: { from: this.flags, to: return.flags, carry: value } }
  - { function: java.util.regex.Matcher.find, guard: { at: this, when: true, regex: this.regex }, unless: { at: this.flags, equals: [8, 10, 40, 42] } }
  - { function: java.util.regex.Matcher.find, guard: { at: this, when: false, regex: this.regex }, returns: boolean }
  - { function: kotlin.text.Regex.containsMatchIn, guard: { when: false, regex: this.regex } }
  - { function: "{java.lang.String,kotlin.text}.contains", guard: { at: this, when: false, regex: arg(0).regex } }

  - { function: "org.apache.commons.{lang,lang3}.{StringUtils,Strings.{CS,CI}}.{contains,containsIgnoreCase}", guard: { contains: arg(1), when: false }, unless: { at: arg(0), marked: resolved } }
  - { function: "org.apache.commons.{lang,lang3}.StringUtils.containsAny", guard: { contains: arg(1..), when: false } }
  - { type: cn.hutool.core.util.StrUtil, supertypes: cn.hutool.core.text.CharSequenceUtil }
  - function: "cn.hutool.core.text.CharSequenceUtil.contains{,Any}{,IgnoreCase}"
    guard: { contains: arg(1..), at: arg(0), when: false }
    unless: { at: arg(0), marked: resolved }
    returns: boolean
  - { function: cn.hutool.core.text.CharSequenceUtil.containsOnly, guard: { consistsOf: arg(1..), at: arg(0), when: true }, returns: boolean }
  - { function: "org.apache.commons.{lang,lang3}.StringUtils.containsNone", guard: { containsAny: arg(1..), when: true } }
  - { function: "org.apache.commons.{lang,lang3}.StringUtils.containsOnly", guard: { consistsOf: arg(1..), when: true } }
  - function: "{org.apache.commons.{lang,lang3},org.springframework.util}.StringUtils.replace"
    sanitize: { replacing: arg(1), with: arg(2) }
    unless: { at: arg(3), is: present }
  - { function: "{org.apache.commons.{lang,lang3}.StringUtils.remove,org.springframework.util.StringUtils.delete}", sanitize: { replacing: arg(1) } }

  # Paths. Each other spelling of a path stands for the one it came from. An absolute path overrides `resolve`.
  - { field: "java.io.File.separator{,Char}", flow: { from: { constant: / }, to: return, carry: value, replace: true }, returns: java.lang.String }
  - function: java.{io.File.{toPath,getCanonicalFile,getAbsoluteFile,getCanonicalPath,getAbsolutePath,getPath,toString,normalize},nio.file.Path.{toAbsolutePath,normalize,toRealPath,toFile,toString}}
    view: { of: this, kind: path, removes: &path-tokens [dot-dot, two-dots, absolute-path, other-prefix] }
  - function: "{org.apache.commons.io.FilenameUtils.normalize*,org.springframework.util.StringUtils.cleanPath,com.google.common.io.Files.simplifyPath}"
    mark: normalized
    view: &of-first { of: arg(0), kind: path, removes: *path-tokens }
    returns: java.lang.String
  # It gives null for a path that climbs out.
  - { function: org.apache.commons.io.FilenameUtils.normalize*, sanitize: { removes: dot-dot }, unless: { at: arg(0), matches: '^[^\x00]|\x00[^\x00]+\x00' } }
  - { function: "java.{nio.file.Path.resolve,io.File.resolve}", view: { of: arg(0), kind: path, removes: [dot-dot, two-dots, other-prefix] } }
  - { function: &joins "java.{io.File,nio.file.{Paths.get,Path.of,FileSystem.getPath}}", view: *of-first }
  - function: *joins
    when: { at: arg(1), is: present }
    sanitize: { places: path-appended, removes: leading-dash, of: flows, at: arg(1..) }
    view: { of: arg(1..), escapes: path-appended, removes: [dot-dot, two-dots, other-prefix] }
  - { function: "java.{io.File.{getCanonicalPath,getCanonicalFile,normalize},nio.file.Path.{normalize,toRealPath},net.URI.normalize}", mark: normalized }
  - { function: "java.{io.File.{getCanonicalPath,getCanonicalFile},nio.file.Path.toRealPath}", mark: resolved }
  - function: java.{io.File,nio.file.Path}.{toPath,toFile,toString,toAbsolutePath,getAbsolutePath,getAbsoluteFile,getPath,getParent,getParentFile}
    mark: normalized
    when: &normalized { at: this, marked: normalized }
  - { function: "java.{io.File.getParentFile,nio.file.Path.getParent}", view: { of: this, kind: path }, when: *normalized }
  # These compare whole names, so they need no separator.
  - { function: "java.{nio.file.Path,io.File}.startsWith", guard: { kind: path, at: this, when: true }, when: *normalized, unless: &climbs { at: arg(0), matches: '^\.\.' } }
  - { function: &starts-with "{java.lang.String,kotlin.text}.startsWith", guard: { removes: other-prefix, at: this, when: true }, when: *normalized, unless: { at: arg(0), matches: '^\.\.|^/$' } }
  - { function: java.lang.String.indexOf, guard: { removes: other-prefix, at: this, when: true }, when: [*normalized, { at: arg(0), marked: normalized }] }
  - function: *starts-with
    guard: { kind: path, at: this, when: true }
    when: *normalized
    unless: [{ at: arg(0), matches: '^\.\.|^/$|[^/\\\x00]$' }, { at: arg(0), marked: normalized }]
  - { function: *starts-with, guard: { removes: absolute-path, at: this, when: true }, when: { at: arg(0), is: clean }, unless: { at: arg(0), matches: "^/?$" } }
  - function: "{java.lang.String,java.nio.file.Path,kotlin.text}.startsWith"
    guard: { removes: dot-dot, at: this, when: false }
    when: [*climbs, *normalized]
    unless: { at: this, marked: resolved }
  # What fills a placeholder is taken to stand below a base.
  - { function: "java.lang.String.{replace,replaceAll}", sanitize: { places: path-appended, of: flows, at: arg(1) }, when: { at: arg(0), matches: '\w' } }
  - { function: "{javax,jakarta}.servlet.ServletContext.getRealPath", sanitize: { places: path-appended, of: flows, at: arg(0) } }
  - { function: "java.{io.File,nio.file.Path}.isAbsolute", guard: { removes: absolute-path, at: this, when: false }, returns: boolean }
  - { function: org.apache.commons.io.FileUtils.directoryContains, guard: &inside { kind: path, at: arg(1), when: true } }
  - { function: "cn.hutool.core.io.{FileUtil,file.PathUtil}.isSub", guard: *inside }
  - { function: java.nio.file.Path.relativize, view: { of: arg(0), kind: path }, mark: relative, when: { at: arg(0), marked: normalized } }
  - { function: java.nio.file.Path.startsWith, guard: { kind: path, at: this, when: false }, when: [*climbs, { at: this, marked: relative }] }
  - function: "org.apache.commons.{lang,lang3}.StringUtils.startsWith"
    guard: { kind: path, when: true }
    when: { at: arg(0), marked: normalized }
    unless: [{ at: arg(1), matches: '^\.\.|^/$|[^/\\\x00]$' }, { at: arg(1), marked: normalized }]
  # This one only compares texts.
  - { function: org.apache.commons.io.FilenameUtils.directoryContains, guard: *inside, when: { at: arg(1), marked: normalized } }
  - { function: "java.{io.File.getName,{io.File,nio.file.Path}.{getNameWithoutExtension,getExtension}}", sanitize: &last-part { removes: /, restores: start }, returns: java.lang.String }
  - { function: java.nio.file.Path.getFileName, sanitize: *last-part, returns: java.nio.file.Path }
  - function: "{org.apache.commons.io.FilenameUtils.{getName,getBaseName,getExtension},org.springframework.util.StringUtils.{getFilename,getFilenameExtension},com.google.common.io.Files.{getNameWithoutExtension,getFileExtension}}"
    sanitize: *last-part
    returns: java.lang.String
  # An extension has no second dot, so it cannot climb.
  - { function: java.lang.String.lastIndexOf, when: { at: arg(0), equals: . }, mark: last-dot }
  - { function: "{java.lang.String,kotlin.text}.substring", when: { at: arg(0), marked: last-dot }, sanitize: &extension { removes: [dot-dot, two-dots], restores: start } }
  - { function: "{java.lang.String,kotlin.text}.substring", when: { at: arg(0), marked: after-last-dot }, sanitize: *extension }
  - { function: "org.apache.commons.{lang,lang3}.StringUtils.substringAfterLast", when: { at: arg(1), equals: . }, sanitize: *extension }
  - { function: "{kotlin.text,java.lang.String}.substringAfterLast", when: { at: arg(0), equals: . }, sanitize: *extension }
  - { function: java.lang.String.split, when: { at: arg(0), equals: ['\.', "[.]"] }, unless: { at: arg(1), is: present }, mark: dotted }
  - { operator: index, when: { at: arg(0), marked: dotted }, sanitize: *extension }
  - { function: java.lang.String.lastIndexOf, when: { at: arg(0), equals: / }, mark: last-slash }
  - { function: "{java.lang.Math.max,kotlin.math.max}", when: { at: arg(*), marked: last-slash }, mark: [position, last-slash] }
  - { function: "{java.lang.String,kotlin.text}.substring", when: { at: arg(0), equals: 0 }, sanitize: { restores: [] } }
  - { function: "{java.lang.String,kotlin.text}.substring", when: { at: arg(0), marked: after-last-slash }, sanitize: *last-part }
  - { function: "org.apache.commons.{lang,lang3}.StringUtils.substringAfterLast", when: { at: arg(1), equals: / }, sanitize: *last-part }
  - { function: "{kotlin.text,java.lang.String}.substringAfterLast", sanitize: *last-part, when: { at: arg(0), equals: / } }
  - { function: java.util.Collection.contains, when: { at: arg(0), equals: .. }, guard: { removes: dot-dot, at: this, when: false } }
  - { function: java.util.Arrays.asList, when: { at: arg(0), marked: segments }, view: { of: arg(0), kind: path, removes: dot-dot } }
  - { function: "{java.lang.String,kotlin.text}.split", when: { at: arg(0), matches: / }, view: { of: this, kind: path, removes: dot-dot }, mark: segments }

  - { function: "java.net.{URI.getScheme,URL.getProtocol}", view: { of: this, removes: script-scheme }, returns: java.lang.String }
  - { function: "{java.lang.String.toLowerCase,kotlin.text.lowercase}", mark: host, when: { at: this, marked: host } }
  # The address of a request starts with a slash or with this server's scheme.
  - { function: "javax.servlet.ServletRequest.{getRequestURI,getRequestURL,getServletPath,getPathInfo}", sanitize: { removes: script-scheme } }
