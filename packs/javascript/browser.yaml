# The browser. What a page fetches is fetched by its own user, so it is no request forgery.
version: 1
models:
  - { field: "{document,window,top,parent,opener}.location", returns: location }
  - { type: Location, supertypes: location }
  - { field: location.hash, mark: "starts:#" }
  - { field: "{location.hash,location.search,document.referrer,name}", source: user-input, sanitize: url-request, returns: String }
  - { field: "{location.href,document.URL,document.documentURI,document.baseURI}", source: user-input, sanitize: url-request, mark: own-url, returns: String }
  - field: location.pathname
    flow:
      - { from: { constant: / }, to: temp(0), carry: value }
      - { from: { source: user-input }, to: temp(1), carry: value }
      - { concatenate: [temp(0), temp(1)], to: temp(2) }
      - { from: temp(2), to: return, carry: value, replace: true }
    sanitize: [url-request, redirect]
    returns: String
  - { function: location.toString, source: user-input, sanitize: url-request, mark: own-url, returns: String }
  - { function: "{URL,String,decodeURI,decodeURIComponent,unescape}", when: { at: arg(0), type: location }, source: user-input, sanitize: url-request }
  - function: "{,window.}{addEventListener,attachEvent}"
    when: { at: arg(0), matches: "^(on)?message$" }
    # Only pages of its own origin can write to a worker.
    unless: { within: { module: { regex: "(?i)(^|[./_-])(sw|(service|web|shared)?[-_]?worker)$" } } }
    flow: { call: arg(1), with: [{ new: MessageEvent, source: user-input }], runs: later }
  - { parameter: { position: 0, owner: { name: onmessage, not: { qualified: { regex: '(?i)worker\.(port\.)?onmessage$' } } } }, source: user-input, returns: MessageEvent }
  - { field: MessageEvent.data, sanitize: url-request }
  - { field: MessageEvent.origin, view: this }
  - { field: "MessageEvent.{type,origin,source}", sanitize: all }
  - { function: URL, when: { at: arg(0), marked: own-url }, mark: own-url }
  - { function: URL.toString, when: { at: this, marked: own-url }, mark: own-url }
  - { field: URL.href, when: { at: this, marked: own-url }, mark: own-url }

  # The DOM
  - { field: { name: "{innerHTML,outerHTML,srcdoc}" }, sink: html }
  - { function: "document.{write,writeln}", sink: { kind: html, at: arg(*) }, flow: [] }
  - { function: "{document,Element}.{getElementById,querySelector,createElement,closest,cloneNode}", flow: [], returns: Element }
  - function: "{document,Element}.{querySelectorAll,getElementsBy*}"
    flow: { from: { new: Element }, to: "return[*]", carry: value }
    returns: Array
  - { field: "{document,Element}.{body,head,documentElement,parentElement,parentNode,firstElementChild,lastElementChild,shadowRoot}", returns: Element }
  - { type: "HTML*Element", supertypes: Element }
  - { function: "{document,Element}.querySelector", when: { at: arg(0), matches: '(^|\s)iframe\S*$' }, returns: HTMLIFrameElement }
  - { function: HTMLIFrameElement.setAttribute, when: { at: arg(0), equals: src }, sink: { kind: html, context: html-url, at: arg(1) } }
  - { function: Element.insertAdjacentHTML, sink: { kind: html, at: arg(1) }, flow: [] }
  - { function: document.createElement, when: { at: arg(0), equals: script }, returns: HTMLScriptElement }
  - { field: HTMLScriptElement.src, unless: { at: return, matches: '^((https?:)?//[^/?#\x00]+/|\.?/?[\w-]+[/?])' }, sink: html }
  - { field: "HTMLScriptElement.{text,textContent,innerText}", sink: code }
  - { function: "{Element.setHTMLUnsafe,document.createRange.createContextualFragment}", sink: html, flow: [] }
  - { function: Element.setAttribute, when: { at: arg(0), matches: "(?i)^(on|srcdoc$)" }, sink: { kind: html, at: arg(1) } }
  - { function: "{setTimeout,setInterval}", unless: { at: arg(0), is: function }, sink: { kind: code, shallow: true } }
  - { field: "{location.href,window.location,document.location}", unless: { at: return, marked: own-url }, sink: redirect }
  - { function: "{location.assign,location.replace,open,navigate}", unless: { at: arg(0), marked: own-url }, sink: redirect, flow: [] }
  - { function: "{localStorage,sessionStorage}.getItem", source: local-input, flow: [], returns: String }
