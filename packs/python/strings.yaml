# Text: `str` and `bytes`, regular expressions, encodings, and the checks that make text safe.
version: 1
models:
  - { type: "{bytes,bytearray}", supertypes: str }
  - function: >-
      str.{strip, lstrip, rstrip, lower, upper, casefold, decode}
    flow: { from: this, to: return }
    returns: str
    view: this
  - { function: str.encode, flow: { concatenate: [this], to: return }, returns: str, view: this }
  - function: >-
      str.{title, capitalize, swapcase, center, ljust, rjust, zfill, expandtabs, translate, removeprefix,
      removesuffix, hex}
    flow: { from: this, to: return }
    returns: str
  - { function: str.__getslice__, flow: { from: this, to: return }, returns: str }
  # What lies between a first and a last character that were checked by themselves.
  - { function: str.__getslice__, view: this, when: [{ at: arg(0), equals: 1 }, { at: arg(1), equals: -1 }] }
  - { function: "str.{splitlines,partition,rpartition}", flow: { from: this, to: "return[*]" }, returns: list }
  - { function: str.rsplit, flow: { from: this, to: "return[*]" }, returns: list, unless: { at: arg(0), equals: . } }
  - { function: str.rsplit, flow: { from: this, to: "return[*]" }, returns: list, when: { at: arg(0), equals: . }, unless: { at: arg(1|maxsplit), equals: 1 } }
  - { function: str.split, flow: { from: this, to: "return[*]" }, returns: list, unless: &fixed-word { at: this, matches: "^[^\\s\\x00]+\\s" } }
  - { function: str.split, flow: { from: this, to: "return[*]" }, returns: list, when: [*fixed-word, { at: arg(0|sep), matches: "\\S" }] }
  # The first word of text that starts with a fixed one is fixed.
  - function: str.split
    flow: [{ from: { new: str }, to: "return[last]", carry: value }, { from: this, to: "temp(0)[*]" }, { from: temp(0), to: return, carry: elements }]
    returns: list
    when: *fixed-word
  - { function: str.join, flow: [{ from: this, to: return }, { from: arg(0), to: return }], returns: str, sanitize: nosql }
  - { function: str.replace, flow: [{ from: this, to: return }, { from: arg(1), to: return }], returns: str }
  - { function: "str.{format,format_map}", flow: { format: [this, arg(*)], to: return }, returns: str }
  - { function: "str.{find,rfind,index,rindex,count}", flow: { from: this, to: return }, returns: int }
  - { function: "str.{startswith,endswith,is*}", flow: { from: this, to: return }, returns: bool }
  - { function: "bytearray.{append,extend,insert}", flow: { from: arg(*), to: this } }
  - { function: "string.Template.{substitute,safe_substitute}", flow: [{ from: this, to: return }, { from: arg(*), to: return }], returns: str }

  - { function: "str.{isdigit,isdecimal,isnumeric,isalpha,isalnum,isidentifier}", guard: { at: [this, arg(0)], when: true } }

  - { function: "enum.{Enum,IntEnum,StrEnum,Flag,IntFlag}", guard: { at: arg(0), when: returns }, flow: [] }

  - { function: "{re,regex,re2}.compile", flow: { from: arg(0|pattern), to: return.pattern, carry: value }, returns: re.Pattern }
  - { function: "{re,regex,re2}.{match,fullmatch,search}", flow: { from: arg(1|string), to: return }, sanitize: &found { matched: arg(0|pattern) }, returns: re.Match }
  - { function: "re.Pattern.{match,fullmatch,search}", flow: { from: arg(0|string), to: return }, sanitize: &found-by-this { matched: this.pattern }, returns: re.Match }
  - { function: "{re,regex,re2}.{findall,finditer}", flow: { from: arg(1|string), to: return }, sanitize: *found, returns: list }
  - { function: "re.Pattern.{findall,finditer}", flow: { from: arg(0|string), to: return }, sanitize: *found-by-this, returns: list }
  - function: "{re,regex,re2}.{sub,subn}"
    flow:
      - { from: arg(2|string), to: return }
      - { from: arg(1|repl), to: return }
      - { call: arg(1|repl), with: [arg(2|string)], to: temp(0), runs: maybe }
    returns: str
  - function: "re.Pattern.{sub,subn}"
    flow:
      - { from: arg(1|string), to: return }
      - { from: arg(0|repl), to: return }
      - { call: arg(0|repl), with: [arg(1|string)], to: temp(0), runs: maybe }
    returns: str
  - { function: "{re,regex,re2}.split", flow: { from: arg(1|string), to: "return[*]" }, returns: list }
  - { function: re.Pattern.split, flow: { from: arg(0|string), to: "return[*]" }, returns: list }
  - { function: "re.Match.{start,end,span}", flow: [], returns: int }

  - { function: "{io,StringIO,cStringIO}.{StringIO,BytesIO}", flow: { from: arg(0), to: return }, returns: io.StringIO }
  - { function: "io.StringIO.{write,writelines}", flow: { from: arg(0), to: this } }
  - { function: "io.StringIO.{getvalue,read,readline}", flow: { from: this, to: return }, returns: str }

  - function: "{base64.{*encode,*decode,encodebytes,decodebytes},codecs.{encode,decode},textwrap.{dedent,fill,shorten}}"
    flow: { from: arg(0), to: return }
    returns: str
  - { function: "{json,simplejson,ujson,orjson}.dumps", flow: { from: arg(0|obj), to: return }, returns: str, sanitize: { kind: nosql, removes: [bare-code, "\r\n"] } }
  - { function: "{repr,ascii}", sanitize: { removes: [bare-code, "\r\n"] } }
  - { function: "{{json,simplejson,ujson,orjson}.{loads,load},ast.literal_eval}", flow: { from: arg(0), to: return }, returns: json.Value }
  - function: "{json,simplejson}.{loads,load}"
    flow: [{ from: arg(0), to: temp(0) }, { call: [arg(object_hook), arg(object_pairs_hook)], with: [temp(0)], to: return, runs: maybe }]
  - { function: "{json,simplejson,ujson}.dump", flow: { from: arg(0|obj), to: arg(1|fp) } }

  # A digest, a token or a length says nothing that the caller chose.
  - { function: "{hashlib,hmac,secrets,bcrypt,zlib.{crc32,adler32}}{,.**}", flow: [] }
  - { function: "{uuid.{UUID,uuid1,uuid3,uuid4,uuid5}}", flow: [], returns: uuid.UUID }
  - { function: uuid.UUID, guard: { at: arg(0|hex), when: returns } }
  - { function: "{int,float,decimal.Decimal}", guard: { at: arg(0), when: returns } }
  - function: "ipaddress.IPv4{Address,Network,Interface}"
    guard: { only: ./, removes: [dot-dot, absolute-path], at: arg(0), when: returns }
    sanitize: { only: ./, removes: [dot-dot, absolute-path] }
  # The zone of an IPv6 address, after `%`, may hold anything but a slash.
  - function: "ipaddress.{ip_address,IPv6Address}"
    guard: { kind: nosql, removes: [/, leading-dash], at: arg(0), when: returns }
    sanitize: { kind: nosql, removes: [/, leading-dash] }
  - function: "{datetime.{datetime,date,time}.{strptime,fromisoformat,fromtimestamp},dateutil.parser.{parse,isoparse}}"
    flow: { from: arg(0), to: return }
    returns: datetime.datetime

  - function: "{html.escape,cgi.escape,xml.sax.saxutils.{escape,quoteattr}}"
    sanitize: { removes: "<>" }
    flow: &escaped { from: arg(0), to: return }
    returns: str
  - { function: html.escape, sanitize: { removes: "\"'" }, unless: { at: arg(1|quote), equals: false } }
  - { function: cgi.escape, sanitize: { removes: '"' }, when: { at: arg(1|quote), equals: true } }
  - { function: xml.sax.saxutils.escape, sanitize: { table: arg(1|entities) } }
  - { function: "{{markupsafe,flask,jinja2,quart}.{escape,Markup.escape},markupsafe.escape_silent}", sanitize: { removes: "<>\"'" }, flow: *escaped, returns: str }
  - { function: "{html.escape,xml.sax.saxutils.{escape,quoteattr},markupsafe.escape}", sanitize: xml }
  # These clean markup, and leave quotes as they are.
  - { function: "{bleach.{clean,sanitizer.Cleaner.clean,Cleaner.clean},nh3.clean,{lxml.html.clean,lxml_html_clean}.{,Cleaner.}clean_html}", sanitize: { escapes: html-text }, flow: *escaped, returns: str }
  - { function: "{jinja2.utils.htmlsafe_json_dumps,flask.json.htmlsafe_dumps}", sanitize: { removes: [bare-code, "<>&'\r\n"] }, flow: *escaped, returns: str }
  - { function: nh3.clean_text, sanitize: { removes: "<>\"'`/= \t\r\n" }, flow: *escaped, returns: str }
  - { function: "{html,xml.sax.saxutils}.unescape", sanitize: { decodes: "&" }, flow: *escaped, returns: str }
  - { function: "{base64.{*decode,decodebytes},binascii.{unhexlify,a2b_*},bytes.fromhex,django.utils.http.urlsafe_base64_decode}", sanitize: { decodes: "" } }
  - { function: "base64.{b64,standard_b64}encode", sanitize: { only: "+/=" } }
  - { function: "{base64.{urlsafe_b64,b32,b16}encode,binascii.hexlify,str.hex,django.utils.http.urlsafe_base64_encode}", sanitize: { only: "-_=" } }
  - { function: xml.sax.saxutils.quoteattr, sanitize: { kind: xpath, escapes: attribute-bare } }
  - function: "{slugify.slugify,django.utils.text.slugify,django.template.defaultfilters.slugify}"
    sanitize: { only: "-_", removes: leading-dash }
    returns: str
