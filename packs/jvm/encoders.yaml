# Encoders, each for its own kind of sink, and string helpers that check or convert a value.
models:
  - function: "{org.apache.commons.{lang,lang3,text}.StringEscapeUtils.escape{Html,Html3,Html4,Xml,Xml10,Xml11},org.springframework.web.util.HtmlUtils.htmlEscape*,org.owasp.encoder.Encode.for{Html*,Xml*,JavaScript*,Css*,Uri*}}"
    sanitize: html
    returns: java.lang.String
  - function: "{org.springframework.web.util.JavaScriptUtils.javaScriptEscape,org.unbescape.html.HtmlEscape.escapeHtml*,com.google.common.html.HtmlEscapers.htmlEscaper.escape,org.jsoup.{Jsoup.clean,nodes.Entities.escape},org.owasp.html.PolicyFactory.sanitize,cn.hutool.http.HtmlUtil.escape}"
    sanitize: html
    returns: java.lang.String
  - { field: "org.owasp.html.Sanitizers.*", returns: org.owasp.html.PolicyFactory }
  - { function: "org.owasp.html.{PolicyFactory.and,HtmlPolicyBuilder.toFactory}", returns: org.owasp.html.PolicyFactory }
  - { function: "org.owasp.html.HtmlPolicyBuilder.{allow*,require*,on*,disallow*}", returns: org.owasp.html.HtmlPolicyBuilder }
  - { function: "org.apache.commons.{lang,lang3,text}.StringEscapeUtils.escapeXml{,10,11}", sanitize: [xpath, xml] }
  - { function: "{org.apache.commons.{lang,lang3,text}.StringEscapeUtils.escape{Java,Json},org.owasp.encoder.Encode.forJava}", sanitize: log }
  - { function: org.apache.commons.lang.StringEscapeUtils.escapeSql, sanitize: sql }
  - function: "{java.net.URLEncoder.encode,org.owasp.encoder.Encode.forUriComponent,org.springframework.web.util.UriUtils.encode,com.google.common.net.UrlEscapers.url{FormParameter,PathSegment}Escaper.escape}"
    sanitize: [url-request, redirect, html, log]
    flow: { from: arg(0), to: return }
    returns: java.lang.String
  - { function: java.net.URLDecoder.decode, flow: { from: arg(0), to: return, transforms: [url-decode] }, returns: java.lang.String }

  # ESAPI
  - { function: "org.owasp.esapi.{ESAPI.encoder,reference.DefaultEncoder.getInstance}", returns: org.owasp.esapi.Encoder }
  - { function: org.owasp.esapi.ESAPI.validator, returns: org.owasp.esapi.Validator }
  - { function: "org.owasp.esapi.Encoder.*", returns: java.lang.String }
  - { function: "org.owasp.esapi.{Encoder.encodeFor{HTML*,XML*,JavaScript,CSS,URL},Validator.getValidSafeHTML}", sanitize: html }
  - { function: org.owasp.esapi.Encoder.encodeForURL, sanitize: [url-request, redirect] }
  - { function: org.owasp.esapi.Encoder.encodeForSQL, sanitize: sql }
  - { function: org.owasp.esapi.Encoder.encodeForOS, sanitize: command }
  - { function: "org.owasp.esapi.Encoder.encodeFor{LDAP,DN}", sanitize: ldap }
  - { function: org.owasp.esapi.Encoder.encodeForXPath, sanitize: xpath }
  - { function: "org.owasp.esapi.Validator.getValid{FileName,DirectoryPath}", sanitize: path }
  - { function: org.owasp.esapi.Validator.getValidRedirectLocation, sanitize: redirect }

  # A digest has nothing of its input that could be read or run.
  - { function: "java.security.MessageDigest.getInstance", flow: [], returns: java.security.MessageDigest }
  - { function: "javax.crypto.Mac.getInstance", flow: [], returns: javax.crypto.Mac }
  - function: "{java.security.MessageDigest.digest,javax.crypto.Mac.doFinal,org.apache.commons.codec.digest.{DigestUtils,HmacUtils}.*,org.springframework.util.DigestUtils.*,com.google.common.hash.Hashing.*.hash*,org.springframework.security.crypto.**.{*PasswordEncoder.{encode,matches},BCrypt.*},org.mindrot.jbcrypt.BCrypt.*}"
    flow: []

  - { function: "org.apache.commons.{lang,lang3}.StringUtils.is{Numeric,Alpha,Alphanumeric,Empty,Blank}", guard: { at: arg(0), when: true }, returns: boolean }
  - { function: "org.apache.commons.{lang,lang3}.math.NumberUtils.is{Digits,Number,Creatable,Parsable}", guard: { at: arg(0), when: true }, returns: boolean }
  - { function: "org.apache.commons.{lang,lang3}.math.NumberUtils.{to,create}*", returns: int }
  - { function: "{org.apache.commons.{lang,lang3}.StringUtils.isNot{Empty,Blank},org.springframework.util.StringUtils.has{Text,Length}}", guard: { at: arg(0), when: false }, returns: boolean }
  - function: org.apache.commons.{lang,lang3}.StringUtils.equals{,IgnoreCase,Any,AnyIgnoreCase}
    guard: { at: arg(0), when: true }
    when: { at: arg(1), is: clean }
  - { function: "org.apache.commons.{lang,lang3}.StringUtils.equals{,IgnoreCase}", guard: { at: arg(1), when: true }, when: { at: arg(0), is: clean } }
  - { function: "org.apache.commons.{lang,lang3}.ArrayUtils.contains", guard: { at: arg(1), when: true }, when: { at: arg(0), is: clean } }
  - { function: "org.apache.commons.{lang,lang3}.StringUtils.contains", guard: { kind: path, at: arg(0), when: false }, when: { at: arg(1), equals: ".." } }
  - { function: "org.apache.commons.{lang,lang3}.StringUtils.{trim*,strip*,lowerCase,upperCase,default*,substring*,replace*,remove*,join,capitalize}", returns: java.lang.String }
  - { function: "{com.google.common.base.Preconditions.checkNotNull,org.apache.commons.lang3.Validate.{notNull,notEmpty,notBlank}}", flow: { from: arg(0), to: return, carry: value } }
  - function: "{org.springframework.util.Assert.{isTrue,state},com.google.common.base.{Preconditions.check{Argument,State},Verify.verify},org.apache.commons.{lang,lang3}.Validate.{isTrue,validState}}"
    flow: { assume: arg(0) }
