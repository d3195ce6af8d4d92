# Where the size of a number matters, and the checks that bound it.
models:
  # `char` and `int` are not here: they hold the characters that text is made of.
  - { type: [long, double, bool], mode: scalar }

  - function: "{malloc,valloc,alloca,_alloca,_malloca,__builtin_alloca,sbrk,CoTaskMemAlloc,sqlite3_malloc{,64}}"
    sink: allocation-size
  - { function: { qualified: { equals: "operator new[]" } }, sink: allocation-size, flow: [] }
  - { function: calloc, sink: { kind: allocation-size, at: [arg(0), arg(1)] } }
  - { function: "realloc{,f,array}", sink: { kind: allocation-size, at: arg(1..) } }
  - function: "{aligned_alloc,memalign,mmap,mmap64,LocalAlloc,GlobalAlloc,VirtualAlloc,sqlite3_realloc{,64}}"
    sink: { kind: allocation-size, at: arg(1) }
  - { function: "{posix_memalign,HeapAlloc}", sink: { kind: allocation-size, at: arg(2) } }
  - { function: "std.{string,vector,deque}.{resize,reserve}", sink: allocation-size, flow: [] }

  - function: "{{,w}mem{cpy,move,set,pcpy},{str,wcs}n{cpy,cat},stpncpy,strl{cpy,cat},bcopy,{Copy,Move}Memory}"
    sink: { kind: copy-length, at: arg(2) }
  - { function: "{read,pread,recv,recvfrom,write,send,sendto,ReadFile}", sink: { kind: copy-length, at: arg(2) } }
  - { function: "{fread,fwrite}", sink: { kind: copy-length, at: [arg(1), arg(2)] } }
  - { function: "{fgets,snprintf,vsnprintf,bzero,std.copy_n,std.istream.read}", sink: { kind: copy-length, at: arg(1) } }

  - { operator: index, sink: { kind: array-index, at: arg(1) } }
  - { operator: ["//", "%"], sink: { kind: divisor, at: arg(1) } }
  - { function: "{div,ldiv,lldiv,imaxdiv}", sink: { kind: divisor, at: arg(1) } }
  - { operator: loop, sink: loop-bound }

  # An upper bound.
  - operator: ["<", "<="]
    guard: { kind: &bounded [allocation-size, copy-length, array-index, loop-bound], at: arg(0), when: true }
    when: { at: arg(1), is: clean }
  - { operator: ["<", "<="], guard: { kind: *bounded, at: arg(1), when: false }, when: { at: arg(0), is: clean } }
  - { operator: [">", ">="], guard: { kind: *bounded, at: arg(0), when: false }, when: { at: arg(1), is: clean } }
  - { operator: [">", ">="], guard: { kind: *bounded, at: arg(1), when: true }, when: { at: arg(0), is: clean } }
  - { operator: ["%", "&"], sanitize: { kind: *bounded }, when: { at: arg(1), is: clean } }
  - { function: "{std.min,MIN,min}", sanitize: { kind: *bounded }, when: { at: arg(0), is: clean } }
  - { function: "{std.min,MIN,min,std.clamp}", sanitize: { kind: *bounded }, when: { at: arg(-1), is: clean } }

  # Not zero.
  - { operator: "!=", guard: { kind: divisor, at: arg(0), when: true }, when: { at: arg(1), equals: 0 } }
  - { operator: "!=", guard: { kind: divisor, at: arg(1), when: true }, when: { at: arg(0), equals: 0 } }
  - { operator: "==", guard: { kind: divisor, at: arg(0), when: false }, when: { at: arg(1), equals: 0 } }
  - { operator: "==", guard: { kind: divisor, at: arg(1), when: false }, when: { at: arg(0), equals: 0 } }
  - operator: ">"
    guard: { kind: divisor, at: arg(0), when: true }
    when: { at: arg(1), is: constant }
    unless: { at: arg(1), equals: -1 }
  - operator: "<="
    guard: { kind: divisor, at: arg(0), when: false }
    when: { at: arg(1), is: constant }
    unless: { at: arg(1), equals: -1 }
  - operator: ">="
    guard: { kind: divisor, at: arg(0), when: true }
    when: { at: arg(1), is: constant }
    unless: { at: arg(1), equals: [0, -1] }
  - operator: "<"
    guard: { kind: divisor, at: arg(0), when: false }
    when: { at: arg(1), is: constant }
    unless: { at: arg(1), equals: [0, -1] }
  - { operator: "<", guard: { kind: divisor, at: arg(1), when: true }, when: { at: arg(0), equals: 0 } }
