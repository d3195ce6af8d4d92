# Checks that the analysis cannot follow. Each is known by its name and, in the project, by what it calls.
version: 1
models:
  # It resolves a host and classifies the address, to refuse those of the server's own network.
  - function:
      name: { regex: "(?i)valid|check|assert|ensure|verify|safe|allow|block|forbid|private|public|internal|ssrf|guard|restrict" }
      not: { name: &question { regex: "^_?(?:[iI]s|[hH]as|[cC]an)[A-Z_]" } }
      all: &classifies
        - calls:
            - "dns.{,promises.}{lookup,resolve,resolve4,resolve6}"
            - "{socket.{getaddrinfo,gethostbyname,gethostbyname_ex},dns.resolver.resolve}"
            - "java.net.InetAddress.{getByName,getAllByName}"
            - "net.{,DefaultResolver.}{LookupIP,LookupIPAddr,LookupNetIP,LookupHost,ResolveIPAddr}"
        - calls:
            - "{ipaddress,netaddr,netip,net/netip,ip,ip-address,ipaddr.js,private-ip,net.BlockList}{,.**}"
            - name: { regex: "(?i)private|public|loopback|local|internal|reserved|global|blocked|allowed|range|subnet|cidr|^(?:check|contains|test|startswith)$" }
    guard: { kind: url-request, at: arg(*), when: returns }
    sanitize: url-request
  # One that answers a question guards only the branch on which the address is good.
  - function:
      name: { regex: "(?i)valid|safe|allow|permit|public|external" }
      not: { name: &bad { regex: "(?i)invalid|unsafe|disallow|not|non|block|forbid|private|internal|local|ssrf|restrict" } }
      all: [{ name: *question }, { all: *classifies }]
    guard: { kind: url-request, at: arg(*), when: true }
  - function: { name: *bad, all: [{ name: *question }, { all: *classifies }] }
    guard: { kind: url-request, at: arg(*), when: false }

  # It parses an address, and also looks at the slashes and backslashes that a parser and a browser read differently.
  - function:
      name: { regex: "(?i)(safe|local|relative|internal|allowed).*(url|uri|redirect|next)|(url|uri|redirect).*(safe|local|allowed)" }
      not: { name: { regex: "(?i)unsafe|disallow|not" } }
      all:
        - calls: { name: "{urlparse,urlsplit,URL,URI,Parse}" }
        - calls: { name: "{startswith,startsWith,HasPrefix}" }
        - calls: { name: "{replace,replaceAll,ReplaceAll}" }
    guard: { kind: redirect, at: arg(0), when: true }

  # What a signed token holds was written by the server. A webhook's sender signs what its own users wrote, and one who
  # verifies a password does not vouch for the rest of a request.
  - function:
      name: { regex: "^_?(?i:verify|unsign)" }
      not: { name: { regex: "(?i)hook|password|credential|login|user|request|otp" } }
      calls: ["crypto.{createHmac,subtle.verify}", "hmac.{new,digest}", "javax.crypto.Mac.getInstance", "crypto/hmac.New"]
    sanitize: { source: user-input }

  # A project's own helper that replaces every occurrence, most often by a loop over positions.
  - function:
      name: { regex: "^(?i:(str_?)?replace(_?(all|string|str))?)$" }
      modifier: has-body
      count: { parameters: 3 }
      calls: { name: "{indexOf,find,index,Index}" }
    when: [{ at: arg(1), is: constant }, { at: arg(2), is: constant }]
    sanitize: { replacing: arg(1), with: arg(2) }

  # And one that searches a text for each of several others.
  - function:
      name: { regex: "^(?i:(str_?)?(contains|includes)_?any(_?ignore_?case)?)$" }
      modifier: has-body
      parameter: { position: 1, modifier: rest }
      calls: { name: "{contains,Contains,includes,indexOf,find}" }
    guard: { contains: arg(1..), at: arg(0), when: false }

  # The escaper of a library that has no model.
  - function:
      modifier: unmodelled
      name: { regex: "(?i)^((escape|encode|encode_?for)_?html\\d?|html_?(escape|encode|entities|special_?chars))$" }
    sanitize: { escapes: [html-text, attribute-double, attribute-single] }
  # Its tests for a kind of word, likewise.
  - function:
      modifier: unmodelled
      name: { regex: "(?i)^is_?(valid_?)?(uuid|guid|ulid|object_?id|alpha(_?num(eric)?)?|numeric|digits?|int(eger)?|hex(adecimal)?|domain(_?name)?|host_?name|fqdn)$" }
      # These are methods of Python's strings.
      not: { name: "is{alpha,digit,numeric}" }
      count: { arguments: 1 }
    guard: { only: "-_.", at: arg(0), when: true }
  # Its digests, likewise.
  - { function: { modifier: unmodelled, name: { regex: "(?i)^(md5|sha(1|224|256|384|512))(_?hex)?$" } }, sanitize: all }
