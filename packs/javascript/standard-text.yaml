# Strings, numbers, regular expressions, JSON, URLs and buffers.
# A value that is known to be a string cannot hold a query operator, so making one clears `nosql`.
version: 1
models:
  - { type: "{Number,Boolean,BigInt,Date}", mode: scalar }
  - { type: "{String,RegExp}", mode: guess }

  # `typeof value === "string"`
  - { function: "typeof.*", flow: [], returns: Boolean }
  - { function: typeof.string, guard: { kind: nosql, at: arg(0), when: true } }
  - { function: typeof.object, guard: { kind: nosql, at: arg(0), when: false } }
  - { function: "typeof.{undefined,function,symbol}", guard: { at: arg(0), when: true } }

  # Numbers and dates
  - { function: "{Number,parseInt,parseFloat,Number.parseInt,Number.parseFloat,Math.*,Date.now,Date.parse,Date.UTC}", returns: Number }
  - { function: "Number.{toString,toFixed,toPrecision,toExponential,toLocaleString,valueOf}", returns: Number }
  - { function: "{BigInt,BigInt.*}", returns: BigInt }
  - { function: "{Boolean,Boolean.toString,isNaN,isFinite,Number.is*}", returns: Boolean }
  - { function: "{Date,Date.to*,Date.get*,Date.set*}", returns: Date }
  - { function: "{isFinite,Number.isFinite,Number.isInteger,Number.isSafeInteger}", guard: { at: arg(0), when: true } }
  - { function: Number, view: arg(0) }
  - { function: Number.isNaN, when: { at: arg(0), type: Number }, guard: { at: arg(0), when: false } }
  - { function: isNaN, guard: { at: arg(0), when: false } }

  # Strings
  - { function: String, flow: { concatenate: [arg(0)], to: return }, view: arg(0), sanitize: nosql, returns: String }
  - { function: "String.{toString,valueOf}", flow: { concatenate: [this], to: return }, view: this, sanitize: nosql, returns: String }
  - function: String.{trim,trimStart,trimEnd,trimLeft,trimRight,toLowerCase,toUpperCase,toLocaleLowerCase,toLocaleUpperCase}
    flow: { from: this, to: return }
    view: this
    sanitize: nosql
    returns: String
  - function: String.{substring,substr,charAt,normalize,repeat,toWellFormed}
    flow: { from: this, to: return }
    sanitize: nosql
    returns: String
  - { function: "String.{slice,at}", flow: { from: this, to: return }, returns: String }
  - { function: String.concat, flow: { concatenate: [this, arg(*)], to: return }, returns: String }
  - { function: "String.{padStart,padEnd}", flow: [{ from: this, to: return }, { from: arg(1), to: return }], sanitize: nosql, returns: String }
  - function: String.{replace,replaceAll}
    unless: { at: arg(1), is: function }
    flow: [{ from: this, to: return }, { from: arg(1), to: return }]
    sanitize: nosql
    returns: String
  - function: String.{replace,replaceAll}
    when: { at: arg(1), is: function }
    flow: [{ call: arg(1), with: [this], rest: this, to: temp(0), runs: maybe }, { from: temp(0), to: return }, { from: this, to: return }]
    sanitize: nosql
    returns: String
  - { function: String.split, unless: { at: this, marked: own-url }, flow: { from: this, to: "return[*]" }, sanitize: nosql, returns: Array }
  - { function: "String.{match,matchAll}", flow: { from: this, to: return }, sanitize: nosql, returns: Array }
  - { function: "String.{indexOf,lastIndexOf,search,charCodeAt,codePointAt,localeCompare}", returns: Number }
  - { function: "String.{includes,startsWith,endsWith}", returns: Boolean }
  - { function: "String.{raw,fromCharCode,fromCodePoint}", returns: String }

  # Regular expressions
  - function: RegExp
    flow: [{ from: arg(0), to: return.source, carry: value }, { from: arg(1), to: return.flags, carry: value }]
    returns: RegExp
  - { function: RegExp.test, flow: { from: arg(0), to: return }, returns: Boolean }
  - { function: RegExp.exec, flow: { from: arg(0), to: return }, sanitize: nosql, returns: Array }

  # JSON and encodings
  - { function: JSON.parse, flow: { from: arg(0), to: return } }
  - { function: JSON.parse, when: { at: arg(1), is: function }, flow: { call: arg(1), with: [arg(0), arg(0)], to: return, runs: maybe } }
  - { function: JSON.stringify, flow: { from: arg(0), to: return }, sanitize: { kind: nosql, removes: [bare-code, "\r\n"] }, returns: String }
  - { function: "{decodeURI,decodeURIComponent,unescape,querystring.unescape}", flow: { from: arg(0), to: return, transforms: url-decode }, sanitize: { decodes: "%" }, returns: String }
  - function: "{encodeURIComponent,querystring.escape}"
    sanitize: { only: "-_.!~*'()%", removes: unencoded }
    returns: String
  - { function: "{querystring,qs,query-string}.{stringify,encode}", sanitize: { only: "-_.!~*'()%=&", removes: unencoded }, unless: { at: arg(1).encode, equals: false }, returns: String }
  - { function: encodeURI, sanitize: { kind: nosql, only: "-_.!~*'()%;,/?:@&=+$#" }, returns: String }
  - { function: escape, sanitize: { only: "-_.*%@+/" }, returns: String }
  - { function: btoa, sanitize: &base64 { only: "+/=", removes: unencoded }, returns: String }
  - { function: atob, sanitize: { decodes: "" }, returns: String }

  # URLs. A check of the host says where a request or a redirect goes.
  - { function: "{URL,url.URL,URL.parse}", unless: { at: arg(1), is: present }, flow: { from: arg(0), to: return }, returns: URL }
  - { function: "{URL,url.URL,URL.parse}", when: { at: arg(1), is: present }, unless: { at: arg(1), marked: own-url }, flow: { from: arg(*), to: return }, returns: URL }
  - { function: url.parse, flow: { from: arg(0), to: return }, returns: URL }
  - { function: "{URL,url.URL,URL.parse,url.parse}", view: { of: arg(0), kind: [url-request, redirect], removes: [named-host, script-scheme] } }
  - { type: "url.{URL,Url,UrlWithParsedQuery}", supertypes: URL }
  - { type: url.URLSearchParams, supertypes: URLSearchParams }
  - { field: "URL.{host,hostname,origin}", view: { of: this, kind: [url-request, redirect], removes: named-host }, returns: String }
  - { field: "URL.{href,pathname,search,hash,protocol,port}", returns: String }
  - { field: URL.searchParams, mark: within-url, returns: URLSearchParams }
  - { function: "URL.{toString,toJSON}", view: this, sanitize: nosql, returns: String }
  - { function: "URL.{createObjectURL,canParse}", flow: [] }
  - { function: "{URLSearchParams,url.URLSearchParams}", flow: { from: arg(0), to: return }, returns: URLSearchParams }
  # Within a URL, parameters are only ever sent, and are encoded on the way.
  - { function: "URLSearchParams.{set,append}", flow: [] }
  - { function: "URLSearchParams.{set,append}", unless: { at: this, marked: within-url }, flow: { from: arg(1), to: "this[arg(0)]" } }
  # From then on, only what was written says where the address leads.
  - { field: "URL.{host,hostname}", when: { at: arg(0), is: present }, sanitize: { kind: [url-request, redirect], at: this } }
  # What is written to these parts cannot change the host.
  - { field: "URL.{pathname,search,hash}", when: { at: arg(0), is: present }, sanitize: [url-request, redirect] }
  - { function: URLSearchParams.get, flow: { from: "this[arg(0)]", to: return }, sanitize: nosql, returns: String }
  - { function: URLSearchParams.getAll, flow: { from: "this[arg(0)]", to: "return[*]" }, sanitize: nosql, returns: Array }
  - { function: URLSearchParams.has, flow: [], returns: Boolean }
  - { function: URLSearchParams.forEach, flow: { call: arg(0), with: ["this[*]", "this[keys]"], runs: maybe } }
  - { function: URLSearchParams.toString, sanitize: { only: "-_.*+%=&", removes: unencoded }, returns: String }
  - { function: "{FormData,Headers}.{set,append}", flow: { from: arg(1), to: "this[arg(0)]" } }
  - { function: "{FormData,Headers}.{get,getAll}", flow: { from: "this[arg(0)]", to: return }, sanitize: nosql }

  # Buffers
  - { function: "{Buffer,buffer.Buffer}.{from,concat}", flow: { from: arg(0), to: return }, returns: Buffer }
  - { function: "{Buffer,buffer.Buffer}.{alloc,allocUnsafe}", flow: { from: arg(1), to: return }, returns: Buffer }
  - { function: "{Buffer,buffer.Buffer}.{byteLength,isBuffer,compare,equals}", flow: [], returns: Number }
  - { function: "Buffer.{write,fill}", flow: { from: arg(0), to: this } }
  - { function: Buffer.copy, flow: { from: this, to: arg(0) } }
  - { function: "Buffer.{slice,subarray}", flow: { from: this, to: return }, returns: Buffer }
  - { function: Buffer.toString, flow: { from: this, to: return }, returns: String }
  - { function: Buffer.toString, when: { at: arg(0), matches: "^(hex|base64url)$" }, sanitize: { only: "-_" } }
  - { function: Buffer.toString, when: { at: arg(0), equals: base64 }, sanitize: *base64 }
  - { function: "{Buffer,buffer.Buffer}.from", when: { at: arg(1), matches: "^(hex|base64(url)?)$" }, sanitize: { decodes: "" } }
  - { function: "{he.{decode,unescape},{html-entities,entities}.decode*,{lodash,underscore,validator,html-escaper}.unescape}", sanitize: { decodes: "&" }, returns: String }
  # A locale and options choose a format, and are not in what it gives.
  - { function: "Intl.{NumberFormat,DateTimeFormat,RelativeTimeFormat,PluralRules,Collator}", flow: [] }
