# Escapers, sanitizers and validators.
version: 1
models:
  - function: "{escape-html,ent.encode,he.encode,he.escape,html-entities.encode,html-entities.*Entities.encode,html-escaper.escape,entities.encode,entities.encodeHTML,entities.escape,entities.escapeUTF8,entities.encodeXML,xml-escape,@hapi/hoek.escapeHtml,escape-goat.htmlEscape,lodash.escape,underscore.escape,validator.escape,handlebars.escapeExpression,handlebars.Utils.escapeExpression,ejs.escapeXML,mustache.escape}"
    sanitize: { kind: [xml, nosql], removes: "<>\"'" }
    unless: { at: arg(1).allowUnsafeSymbols, equals: true }
    returns: String
  - { function: "{validator,mustache}.escape", sanitize: { removes: "/`" } }
  - { function: "{handlebars.{,Utils.}escapeExpression,mustache.escape}", sanitize: { removes: "=`" } }
  - { function: "{pug-runtime.escape,markdown-it.{,Escaping.}utils.escapeHtml,xss.escapeAttrValue,entities.escapeAttribute}", sanitize: { removes: '<>"' }, returns: String }
  - { function: "{xss.escapeHtml,entities.escapeText}", sanitize: { removes: "<>" }, returns: String }
  - { function: "{htmlescape,devalue.uneval}", sanitize: { kind: nosql, removes: [bare-code, "<\r\n"] }, returns: String }
  - { function: js-string-escape, sanitize: { removes: "\r\n", escapes: [code-single, code-double] }, returns: String }
  - { function: jsesc, sanitize: { escapes: script-single }, when: { at: arg(1).isScriptContext, equals: true }, returns: String }
  - { function: encodeurl, sanitize: { removes: "<>\"` \t\r\n" }, returns: String }
  - { function: content-disposition, sanitize: { removes: "\r\n" }, returns: String }
  - { function: "{moment,dayjs}.{,utc.}{format,toISOString}", sanitize: { of: flows, at: this } }
  # These clean markup, and leave quotes as they are.
  - function: "{dompurify.sanitize,DOMPurify.sanitize,isomorphic-dompurify.sanitize,sanitize-html,xss,xss.filterXSS,xss-filters.inHTMLData,insane}"
    sanitize: &cleaned { kind: nosql, escapes: html-text }
    unless: [{ at: arg(1).allowedTags, equals: false }, { at: arg(1).allowedAttributes, equals: false }]
    returns: String
  # A tag that is allowed keeps all its attributes.
  - { function: striptags, sanitize: *cleaned, unless: [{ at: "arg(1)[0]", matches: . }, { at: arg(1), matches: < }], returns: String }
  - { function: "xss-filters.*{i,I}nSingleQuotedAttr", sanitize: { removes: "'" } }
  - { function: "xss-filters.*{i,I}nDoubleQuotedAttr", sanitize: { removes: '"' } }
  - { function: "xss-filters.*{i,I}nUnQuotedAttr", sanitize: { removes: "<>\"'`= \t\r\n" } }
  - { function: xss-filters.uri*, sanitize: { removes: "<>\"` \t\r\n" }, returns: String }
  - { function: "xss-filters.uri{,Path,Query}In*Attr", sanitize: { removes: script-scheme } }
  - { function: "xss-filters.uri{Component,Fragment}In*", sanitize: { only: "-_.!~*'()%&#;", removes: unencoded } }
  - { function: serialize-javascript, sanitize: { kind: nosql, removes: bare-code }, returns: String }
  - { function: serialize-javascript, sanitize: { removes: "<>/" }, unless: { at: arg(1).unsafe, equals: true } }
  - { function: "{slug,@sindresorhus/slugify,lodash.kebabCase,lodash.snakeCase,lodash.camelCase}", sanitize: { only: "-_", removes: leading-dash }, returns: String }
  - { function: slugify, sanitize: { only: "-_.~*+()'\"!:@", removes: unencoded }, returns: String }
  - { function: slugify, when: { at: arg(1).strict, equals: true }, sanitize: { only: "-_" } }
  # These write a tree as XML, with its text and attributes escaped.
  - { function: "{xml2js.Builder.buildObject,fast-xml-parser.XMLBuilder.build,xml,xml-js.{js2xml,json2xml}}", sanitize: { escapes: html-text }, returns: String }
  # markdown-it escapes tags unless it is told to keep them.
  - { function: markdown-it, unless: { at: arg(*).html, is: present }, flow: [], returns: markdown-it.Escaping }
  - { function: markdown-it, when: { at: arg(*).html, equals: false }, flow: [], returns: markdown-it.Escaping }
  - { function: markdown-it, when: { at: arg(0), equals: commonmark }, returns: markdown-it.CommonMark }
  - { function: "markdown-it.Escaping.{use,enable,disable}", flow: [], returns: markdown-it.Escaping }
  - { function: "markdown-it.Escaping.{render,renderInline}", sanitize: { escapes: html-text }, returns: String }

  # validator
  - function: validator.{isInt,isFloat,isNumeric,isDecimal,isBoolean,isHexadecimal,isHash,isMD5,isUUID,isMongoId,isPort,isDate,isISO8601,isHexColor,isSemVer}
    guard: { at: arg(0), when: true }
    returns: Boolean
  # At least up to 13.15.26, a slug may hold anything but white space.
  - { function: validator.isSlug, guard: { kind: nosql, removes: [leading-dash, " \t\r\n"], when: true }, returns: Boolean }
  # An option may let other characters by.
  - { function: "validator.isAlpha{,numeric}", guard: { when: true }, unless: { at: arg(2), is: present }, returns: Boolean }
  # The zone of an address may hold letters, digits and a few signs.
  - { function: "{validator.isIP,is-ip.isIP{,v4,v6},net.isIP,net.isIPv4,net.isIPv6}", guard: { only: ".:%-", removes: [dot-dot, leading-dash], when: true }, returns: Boolean }
  - { function: validator.isFQDN, guard: { only: ".-_*", removes: leading-dash, when: true }, returns: Boolean }
  - { function: validator.isBase64, guard: { only: "+/=-_", when: true }, returns: Boolean }
  - { function: "validator.is{JWT,Locale}", guard: { only: "-_.", when: true }, returns: Boolean }
  - { function: validator.isMACAddress, guard: { only: "-:. ", when: true }, returns: Boolean }
  - { function: validator.isWhitelisted, guard: { consistsOf: arg(1), when: true }, returns: Boolean }
  - { function: validator.equals, when: { at: arg(1), is: clean }, guard: { when: true } }
  - { function: validator.stripLow, unless: { at: arg(1), is: present }, sanitize: { removes: "\t\r\n" }, returns: String }
  - { function: valid-filename, guard: { removes: "/\\:*?\"<>|\t\r\n", when: true }, returns: Boolean }
  # A version may stand between white space.
  - { function: semver.valid, guard: { kind: [sql, command], only: "-+.= \t\r\n", removes: leading-dash, when: true } }
  - { function: "semver.{valid,clean}", sanitize: { only: "-+.", removes: leading-dash } }
  - { function: validator.isEmail, guard: { kind: nosql, at: arg(0), when: true }, returns: Boolean }
  - { function: validator.isIn, when: { at: arg(1), is: clean }, guard: { at: arg(0), when: true } }
  - { function: validator.matches, guard: { at: arg(0), when: true, regex: arg(1).source, flags: arg(1).flags } }
  - { function: "validator.{toInt,toFloat,toBoolean,toDate}", returns: Number }
  - { function: uuid.validate, guard: { at: arg(0), when: true }, returns: Boolean }
  - { function: "{lodash,underscore}.isString", guard: { kind: nosql, at: arg(0), when: true }, returns: Boolean }
  - { function: "{lodash,underscore}.{isNumber,isInteger,isSafeInteger,isFinite,isBoolean}", guard: { at: arg(0), when: true }, returns: Boolean }

  # What a verified token holds was written by whoever signed it. Merely decoding one proves nothing.
  - { function: "{jsonwebtoken.verify,jwt-simple.decode,jose.jwtVerify,jose.jwtDecrypt,hono.jwt.verify,@nestjs/jwt.JwtService.verify*,cookie-signature.unsign}", flow: [] }
  - { function: "{jsonwebtoken.sign,jwt-simple.encode,hono.jwt.sign,@nestjs/jwt.JwtService.sign*}", flow: [], returns: String }
  # These answer from a table of their own.
  - { function: "{mime.getType,mime.getExtension,mime.lookup,mime-types.lookup,mime-types.extension,mime-types.contentType,file-type.fromBuffer,file-type.fileTypeFromBuffer}", flow: [] }

  # A date keeps nothing of the text that it was read from.
  - { function: "{moment,moment.utc,moment-timezone,moment-timezone.tz,dayjs,luxon.DateTime.from*,date-fns.{parse,parseISO}}", sanitize: all }
