# Lists, tuples, sets and dictionaries, and the library types that behave like them.
version: 1
models:
  - { type: "typing{,_extensions}.TypedDict", supertypes: dict }
  - { type: "{tuple,collections.{deque,UserList},array.array}", supertypes: list }
  - { type: frozenset, supertypes: set }
  - { type: "collections.{OrderedDict,defaultdict,Counter,ChainMap,UserDict}", supertypes: dict }

  - { function: list.append, flow: { from: arg(0), to: "this[last]", carry: value } }
  - { function: list.extend, flow: { from: arg(0), to: this, carry: elements } }
  - function: "list.{insert,appendleft}"
    flow: [{ from: "this[*]", to: "this[*]", carry: value }, { from: arg(-1), to: "this[*]", carry: value }]
  - { function: list.extendleft, flow: { from: "arg(0)[*]", to: "this[*]", carry: value } }
  - function: list.pop
    flow: [{ from: "this[arg(0)]", to: return, carry: value }, { remove: "this[arg(0)]", shift: true }]
    when: { at: arg(0), is: present }
  - function: list.pop
    flow: [{ from: "this[last]", to: return, carry: value }, { remove: "this[last]" }]
    unless: { at: arg(0), is: present }
  - { function: list.popleft, flow: [{ from: "this[0]", to: return, carry: value }, { remove: "this[0]", shift: true }] }
  - { function: list.__delitem__, flow: { remove: "this[arg(0)]", shift: true } }
  - { function: "list.{reverse,rotate,remove}", flow: { from: "this[*]", to: "this[*]", carry: value } }
  - function: list.sort
    flow: [{ call: arg(key), with: ["this[*]"], runs: maybe }, { from: "this[*]", to: "this[*]", carry: value }]
  - { function: list.copy, flow: { from: this, to: return, carry: elements }, returns: list }
  - { function: list.__getslice__, flow: { from: "this[*]", to: "return[*]", carry: value }, returns: list }
  - { function: "list.{index,count}", flow: [], returns: int }
  - { function: "{list,dict,set}.clear", flow: { remove: "this[*]" } }
  - { function: "collections.{deque,UserList}", flow: { from: arg(0), to: return, carry: elements } }
  - { function: array.array, flow: { from: arg(1), to: return, carry: elements } }

  - { function: set.add, flow: { from: arg(0), to: "this[*]", carry: value } }
  - { function: "set.{update,symmetric_difference_update}", flow: { from: "arg(*)[*]", to: "this[*]", carry: value } }
  - { function: set.pop, flow: { from: "this[*]", to: return, carry: value } }
  - function: "set.{union,symmetric_difference}"
    flow: [{ from: "this[*]", to: "return[*]", carry: value }, { from: "arg(*)[*]", to: "return[*]", carry: value }]
    returns: set
  - { function: "set.{copy,difference}", flow: { from: "this[*]", to: "return[*]", carry: value }, returns: set }
  # What a set shares with a fixed collection is fixed.
  - { function: set.intersection, flow: [], returns: set }
  - { function: set.intersection, flow: { from: "this[*]", to: "return[*]", carry: value }, unless: { at: arg(0), is: clean } }
  - { function: "set.{remove,discard,issubset,issuperset,isdisjoint}", flow: [] }
  # The set of a dictionary holds only its keys.
  - { function: "{set,frozenset}", view: arg(0), unless: { at: arg(0), type: "{dict,json.Value.**}" } }
  - { function: set.issubset, guard: { at: this, when: true }, when: { at: arg(0), is: clean } }
  - { function: set.issuperset, guard: { at: arg(0), when: true }, when: { at: this, is: clean } }
  - { function: set.difference, guard: { at: this, when: false }, when: { at: arg(0), is: clean } }
  - { operator: "<=", guard: { at: arg(0), when: true }, when: &against-fixed-set [{ at: arg(0), type: set }, { at: arg(1), is: clean }] }
  - { operator: "-", guard: { at: arg(0), when: false }, when: *against-fixed-set }
  - { operator: "&", sanitize: all, when: *against-fixed-set }

  - function: "{dict,collections.{OrderedDict,Counter,ChainMap,UserDict},types.{SimpleNamespace,MappingProxyType}}"
    flow: [{ from: arg(0), to: return, carry: fields }, { from: "**arg(*)", to: return, carry: fields }]
    unless: { at: arg(0), type: list }
    returns: dict
  - { function: collections.ChainMap, flow: { from: "arg(1..)[*]", to: "return[*]", carry: value } }
  - function: "{dict,collections.OrderedDict}"
    flow: [{ from: "arg(0)[*][0]", to: "return[keys]" }, { from: "arg(0)[*][1]", to: "return[*]", carry: value }]
    when: { at: arg(0), type: list }
    returns: dict
  - { function: collections.defaultdict, flow: [{ call: arg(0), to: "return[*]" }, { from: arg(1), to: return, carry: fields }] }
  - function: dict.fromkeys
    flow: [{ from: "arg(0)[*]", to: "return[keys]" }, { from: arg(1), to: "return[*]", carry: value }]
    returns: dict
  - function: "dict.{get,__getitem__}"
    flow: [{ from: "this[arg(0)]", to: return, carry: value }, { from: arg(1|default), to: return, carry: value }]
  - { function: dict.__setitem__, flow: { from: arg(1), to: "this[arg(0)]", carry: value } }
  - function: dict.pop
    flow:
      - { from: "this[arg(0)]", to: return, carry: value }
      - { from: arg(1), to: return, carry: value }
      - { remove: "this[arg(0)]" }
  - function: dict.setdefault
    flow:
      - { from: "this[arg(0)]", to: temp(0), carry: value }
      - { from: arg(1), to: temp(1), carry: value }
      - { from: temp(0), to: return, carry: value }
      - { from: temp(1), to: return, carry: value }
      - { from: [temp(0), temp(1)], to: "this[arg(0)]", carry: value }
  - { function: dict.__delitem__, flow: { remove: "this[arg(0)]" } }
  - { function: dict.update, flow: [{ from: arg(0), to: this, carry: fields }, { from: "**arg(*)", to: this, carry: fields }] }
  - function: dict.update
    flow: [{ from: "arg(0)[*][0]", to: "this[keys]" }, { from: "arg(0)[*][1]", to: "this[*]", carry: value }]
    when: { at: arg(0), type: list }
  - { function: dict.copy, flow: { from: this, to: return, carry: fields }, returns: dict }
  - { function: dict.keys, flow: { from: "this[keys]", to: "return[*]", carry: value }, returns: list }
  - { function: dict.values, flow: { from: "this[*]", to: "return[*]", carry: value }, returns: list }
  - function: "dict.{items,iteritems}"
    flow:
      - { from: "this[keys]", to: "temp(0)[0]", carry: value }
      - { from: "this[*]", to: "temp(0)[1]", carry: value }
      - { from: temp(0), to: "return[*]", carry: value }
    returns: list
  - function: dict.popitem
    flow: [{ from: "this[keys]", to: "return[0]", carry: value }, { from: "this[*]", to: "return[1]", carry: value }]
    returns: tuple
  # Decoded JSON is a dictionary, a list or text.
  - { type: json.Value, supertypes: dict }

  - { function: "copy.{copy,deepcopy}", flow: { from: arg(0), to: return, carry: copy } }
  - { function: "{dataclasses.asdict,attr.asdict,attrs.asdict}", flow: { from: arg(0), to: return, carry: fields } }
  - function: "{dataclasses.replace,copy.replace,attr.evolve,attrs.evolve}"
    flow: [{ from: arg(0), to: return, carry: copy }, { from: "**arg(*)", to: return, carry: fields }]
  - { function: "{dataclasses.field,attr.ib,attrs.field,pydantic.Field}", flow: [] }
  - { function: "pydantic.{,main.}BaseModel.{dict,model_dump,copy,model_copy}", flow: { from: this, to: return, carry: fields }, returns: dict }

  - { function: "itertools.chain", flow: { from: "arg(*)[*]", to: "return[*]", carry: value }, returns: list }
  - { function: "itertools.chain.from_iterable", flow: { from: "arg(0)[*][*]", to: "return[*]", carry: value }, returns: list }
  - function: "{itertools.{islice,cycle,compress},random.{sample,choices}}"
    flow: { from: "arg(0)[*]", to: "return[*]", carry: value }
    returns: list
  - { function: "{random.choice,heapq.heappop}", flow: { from: "arg(0)[*]", to: return, carry: value } }
  - { function: "{heapq.heappush,bisect.insort*}", flow: { from: arg(1), to: "arg(0)[*]", carry: value } }

  - function: "{queue,asyncio,multiprocessing}.{Queue,SimpleQueue,JoinableQueue}"
    flow: []
    returns: queue.Queue
  - { function: "{queue,asyncio}.{LifoQueue,PriorityQueue}", flow: [], returns: queue.PriorityQueue }
  - { type: "{asyncio,multiprocessing}.Queue", supertypes: queue.Queue }
  - { function: "queue.{Queue,PriorityQueue}.{put,put_nowait}", flow: { from: arg(0), to: "this[last]", carry: value } }
  - { function: "queue.{Queue,PriorityQueue}.{get,get_nowait}", flow: { from: "this[*]", to: return, carry: value } }

  - { function: "configparser.{Raw,Safe,}ConfigParser", flow: [], returns: configparser.ConfigParser }
  - { function: configparser.ConfigParser.set, flow: { from: arg(2|value), to: "this[arg(1)]", carry: value } }
  - { function: "configparser.ConfigParser.read_{string,dict,file}", flow: { from: arg(0), to: this } }
  - function: configparser.ConfigParser.get
    flow: [{ from: "this[arg(1)]", to: return, carry: value }, { from: arg(fallback), to: return, carry: value }]
  - { function: "configparser.ConfigParser.get{int,float,boolean}", flow: [], returns: int }

  - { function: contextvars.ContextVar.set, flow: { from: arg(0), to: this.value, carry: value } }
  - { function: contextvars.ContextVar.get, flow: [{ from: this.value, to: return, carry: value }, { from: arg(0), to: return, carry: value }] }
