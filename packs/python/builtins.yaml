# Built-in functions, scalar types, and the protocols that statements are lowered to.
version: 1
models:
  - type: >-
      {int, float, bool, complex, decimal.Decimal, fractions.Fraction, uuid.UUID, typing.Literal,
      datetime.{date,time,datetime,timedelta}, ipaddress.{IPv4Address,IPv6Address}}
    mode: scalar
  - { type: "{str,list,dict,set}", mode: guess }

  - { function: "{int,len,ord,hash,id,round,abs,sum,pow,divmod}", flow: { from: arg(0), to: return }, returns: int }
  - { function: float, flow: { from: arg(0), to: return }, returns: float }
  - { function: complex, flow: { from: arg(*), to: return }, returns: complex }
  - { function: "{bool,any,all}", flow: { from: arg(0), to: return }, returns: bool }
  - { function: "{hasattr,callable,isinstance,issubclass}", flow: [], returns: bool }
  - { function: "{hex,oct,bin}", flow: { from: arg(0), to: return }, returns: int }
  - { function: "{type,dir,print}", flow: [] }
  - { function: print, flow: { from: [arg(0), arg(1), arg(2)], to: arg(file) }, when: { at: arg(file), type: io.StringIO } }
  - { function: range, flow: { from: { new: int }, to: "return[*]", carry: value }, returns: list }
  - { function: "{str,unicode}", flow: { concatenate: [arg(0)], to: return }, returns: str, view: arg(0), sanitize: nosql }
  - { function: "{repr,ascii,chr,format}", flow: { from: arg(0), to: return }, returns: str, sanitize: nosql }
  - { function: "{bytes,memoryview}", flow: { from: arg(0), to: return }, returns: str }
  - { function: bytearray, flow: { from: arg(0), to: return }, returns: bytearray }

  - { function: "{list,tuple}", flow: { from: arg(0), to: return, carry: elements }, returns: list, unless: { at: arg(0), type: dict } }
  - { function: "{set,frozenset}", flow: { from: "arg(0)[*]", to: "return[*]", carry: value }, returns: set }
  - function: "{sorted,reversed}"
    flow: [{ call: arg(key), with: ["arg(0)[*]"], runs: maybe }, { from: "arg(0)[*]", to: "return[*]", carry: value }]
    returns: list
  - function: "{min,max}"
    flow:
      - { call: arg(key), with: ["arg(0)[*]"], runs: maybe }
      - { from: "arg(0)[*]", to: return, carry: value }
      - { from: arg(default), to: return, carry: value }
    when: { at: arg(0), is: present }
    unless: { at: arg(1), is: present }
  - { function: "{min,max}", flow: { from: arg(*), to: return }, when: { at: arg(1), is: present } }
  - { function: "{iter,aiter}", flow: { from: arg(0), to: return, carry: elements }, returns: generator, unless: &given-dict { at: arg(0), type: dict } }
  - { function: "{iter,list,tuple}", flow: { from: "arg(0)[keys]", to: "return[*]", carry: value }, returns: list, when: *given-dict }
  - function: "{next,anext}"
    flow: [{ call: arg(0), method: __next__, to: return }, { from: arg(1), to: return, carry: value }]
  - function: enumerate
    flow:
      - { from: { new: int }, to: "temp(0)[0]", carry: value }
      - { from: "arg(0)[*]", to: "temp(0)[1]", carry: value }
      - { from: temp(0), to: "return[*]", carry: value }
    returns: list
  - function: "{zip,itertools.{zip_longest,product}}"
    flow:
      - { from: "arg(0)[*]", to: "temp(0)[0]", carry: value }
      - { from: "arg(1)[*]", to: "temp(0)[1]", carry: value }
      - { from: "arg(2)[*]", to: "temp(0)[2]", carry: value }
      - { from: "arg(3)[*]", to: "temp(0)[3]", carry: value }
      - { from: temp(0), to: "return[*]", carry: value }
    returns: list
  - { function: map, flow: { call: arg(0), with: ["arg(1)[*]", "arg(2)[*]"], to: "return[*]" }, returns: list }
  - { function: "{filter,itertools.takewhile}", flow: { call: arg(0), with: ["arg(1)[*]"], runs: maybe, keeps: "return[*]" }, returns: list }
  - function: "itertools.{filterfalse,dropwhile}"
    flow: [{ call: arg(0), with: ["arg(1)[*]"], runs: maybe }, { from: "arg(1)[*]", to: "return[*]", carry: value }]
    returns: list

  # `with` calls these. Library objects enter as themselves.
  - function: { name: "{__enter__,__aenter__}", modifier: library, not: { qualified: "generator.*" } }
    flow: { from: this, to: return, carry: value }
  - { function: { name: "{__exit__,__aexit__}", modifier: library }, flow: [] }

  # A generator is the list of what it yields.
  - { type: generator, supertypes: list }
  - { function: "generator.{__enter__,__aenter__}", flow: { from: "this[*]", to: return, carry: value } }
  - function: "generator.{__next__,__anext__}"
    flow: [{ from: "this[0]", to: return, carry: value }, { remove: "this[0]", shift: true }]
  - function: "generator.{send,asend}"
    flow: [{ from: "this[*]", to: return, carry: value }, { from: arg(0), to: return }]
  - { function: list.__next__, flow: { from: "this[*]", to: return, carry: value }, unless: { at: this, type: generator } }

  - { function: "{Exception,{Value,Type,Key,Runtime,Lookup,Permission,Connection,OS,IO,Assertion}Error}", flow: { from: arg(*), to: return } }
  - { function: "{exit,quit,sys.exit,os._exit,os.abort}", flow: { throw: true } }

  - { function: "{eval,exec,execfile}", sink: { kind: code, at: arg(0|source) } }
  - { function: "{__import__,importlib.import_module}", flow: { from: { named: module, at: arg(0) }, to: return, carry: value } }

  - { function: "{input,raw_input}", source: local-input, flow: [], returns: str }
  - { field: "{sys.{argv,stdin},os.{environ,environb}}", source: local-input }
  - { function: "{os.{getenv,getenvb},fileinput.input,getopt.{getopt,gnu_getopt}}", source: local-input }
  - { function: "argparse.ArgumentParser.parse_{args,known_args}", source: local-input }
  - { function: { annotated: "{click.{command,group,argument,option},typer.Typer.command}" }, source: { kind: local-input, at: param(*) } }
