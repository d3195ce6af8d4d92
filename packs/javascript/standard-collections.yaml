# Arrays, iterators, maps, sets and plain objects. An iterator or a generator is an array.
version: 1
models:
  - { type: "{Array,Map,Set}", mode: guess }
  - { type: "{WeakMap,ReadonlyMap}", supertypes: Map }
  - { type: "{WeakSet,ReadonlySet}", supertypes: Set }
  - { field: "{Map,Set}.size", returns: Number }

  # Arrays
  - { function: "{Array,Array.of}", flow: { from: arg(*), to: "return[last]", carry: value }, returns: Array }
  - function: Array.{from,fromAsync}
    unless: { at: arg(1), is: present }
    flow: { from: arg(0), to: return, carry: elements }
    returns: Array
  - function: Array.{from,fromAsync}
    when: { at: arg(1), is: present }
    flow: { call: arg(1), with: ["arg(0)[*]", { new: Number }], to: "return[*]" }
    returns: Array
  - { function: Array.isArray, flow: [], returns: Boolean }
  - { function: Array.push, flow: { from: arg(*), to: "this[last]", carry: value }, returns: Number }
  - function: Array.unshift
    flow: [{ from: "this[*]", to: "this[*]", carry: value }, { from: arg(*), to: "this[*]", carry: value }]
    returns: Number
  - { function: Array.pop, flow: [{ from: "this[last]", to: return, carry: value }, { remove: "this[last]" }] }
  - { function: Array.shift, flow: [{ from: "this[0]", to: return, carry: value }, { remove: "this[0]", shift: true }] }
  - { function: Array.next, flow: [{ from: "this[0]", to: return.value, carry: value }, { remove: "this[0]", shift: true }] }
  - { function: Array.at, flow: { from: ["this[*]", { constant: null }], to: return, carry: value } }
  - function: Array.concat
    flow:
      - { from: this, to: return, carry: elements }
      - { from: arg(*), to: return, carry: elements }
    returns: Array
  - { function: "Array.{slice,toReversed,drop,take}", flow: { from: "this[*]", to: "return[*]", carry: value }, returns: Array }
  - { function: "Array.{values,toArray}", flow: { from: this, to: return, carry: elements }, returns: Array }
  - function: Array.flat
    flow: [{ from: "this[*]", to: "return[*]", carry: value }, { from: "this[*][*]", to: "return[*]", carry: value }]
    returns: Array
  - function: Array.splice
    flow:
      - { from: "this[*]", to: "return[*]", carry: value }
      - { from: "this[*]", to: "this[*]", carry: value }
      - { from: arg(2..), to: "this[*]", carry: value }
    returns: Array
  - function: Array.{toSpliced,with}
    flow: [{ from: "this[*]", to: "return[*]", carry: value }, { from: arg(1..), to: "return[*]", carry: value }]
    returns: Array
  - function: Array.fill
    flow: [{ from: arg(0), to: "this[*]", carry: value }, { from: this, to: return, carry: value }]
  - function: Array.{reverse,copyWithin}
    flow: [{ from: "this[*]", to: "this[*]", carry: value }, { from: this, to: return, carry: value }]
  - function: Array.{sort,toSorted}
    flow:
      - { call: arg(0), with: ["this[*]", "this[*]"], runs: maybe }
      - { from: "this[*]", to: "this[*]", carry: value }
      - { from: this, to: return, carry: value }
  - { function: Array.join, flow: [{ from: this, to: return }, { from: arg(0), to: return }], sanitize: nosql, returns: String }
  - { function: Array.keys, flow: [], returns: Array }
  - { function: Array.entries, flow: { from: "this[*]", to: "return[*][1]", carry: value }, returns: Array }
  - { function: "Array.{indexOf,lastIndexOf}", returns: Number }
  - { function: "{Array.includes,Set.has,Map.has}", returns: Boolean }
  - { function: "{Array.includes,Set.has,Map.has}", guard: { at: arg(0), when: true }, when: { at: this, is: clean } }
  - { function: Array.forEach, flow: { call: arg(0), this: arg(1), with: ["this[*]", { new: Number }, this], runs: maybe, keeps: "this[*]", test: returns } }
  - function: Array.map
    flow: { call: arg(0), this: arg(1), with: ["this[*]", { new: Number }, this], to: "return[*]", runs: maybe }
    returns: Array
  - function: Array.flatMap
    flow:
      - { call: arg(0), with: ["this[*]", { new: Number }, this], to: temp(0), runs: maybe }
      - { from: temp(0), to: "return[*]", carry: value }
      - { from: "temp(0)[*]", to: "return[*]", carry: value }
    returns: Array
  - function: Array.filter
    flow: { call: arg(0), with: ["this[*]", { new: Number }, this], runs: maybe, keeps: "return[*]" }
    returns: Array
  - function: Array.{find,findLast}
    flow: [{ call: arg(0), with: ["this[*]", { new: Number }, this], runs: maybe, keeps: return }, { from: { constant: null }, to: return, carry: value }]
  - function: Array.every
    flow: [{ call: arg(0), with: ["this[*]", { new: Number }, this], runs: maybe, to: temp(0), keeps: "this[*]" }, { from: temp(0), to: return }]
    returns: Boolean
  - function: Array.some
    flow: [{ call: arg(0), with: ["this[*]", { new: Number }, this], to: temp(0), runs: maybe }, { from: temp(0), to: return }]
    returns: Boolean
  - function: Array.every
    when: { at: arg(0), type: "{isFinite,Number.isFinite,Number.isInteger,Number.isSafeInteger}" }
    guard: { at: this, when: true }
  - function: Array.{findIndex,findLastIndex}
    flow: [{ call: arg(0), with: ["this[*]", { new: Number }, this], to: temp(0), runs: maybe }, { from: temp(0), to: return }]
    returns: Number
  - function: Array.{reduce,reduceRight}
    when: { at: arg(1), is: present }
    flow:
      - { call: arg(0), with: [arg(1), "this[*]", { new: Number }, this], to: temp(0), runs: maybe }
      - { call: arg(0), with: [temp(0), "this[*]", { new: Number }, this], to: return, runs: maybe }
  - function: Array.{reduce,reduceRight}
    unless: { at: arg(1), is: present }
    flow: { call: arg(0), with: ["this[*]", "this[*]", { new: Number }, this], to: return, runs: maybe }

  # `for (const [key, value] of collection)`
  - { function: Symbol.iterator, unless: { at: arg(0), type: Map }, flow: { from: arg(0), to: return, carry: value } }
  - function: Symbol.iterator
    when: { at: arg(0), type: Map }
    flow:
      - { from: "arg(0)[keys]", to: "return[*][0]", carry: value }
      - { from: "arg(0)[*]", to: "return[*][1]", carry: value }
    returns: Array
  - { function: Symbol.asyncIterator, flow: { from: arg(0), to: return, carry: value } }

  # Maps
  - function: "{Map,WeakMap}"
    flow:
      - { from: "arg(0)[*][0]", to: "return[keys]", carry: value }
      - { from: "arg(0)[*][1]", to: "return[*]", carry: value }
    when: { at: arg(0), is: present }
    unless: { at: arg(0), type: Map }
    returns: Map
  - { function: "{Map,WeakMap}", unless: { at: arg(0), is: present }, flow: [], returns: Map }
  - { function: Map, when: { at: arg(0), type: Map }, flow: { from: arg(0), to: return, carry: fields }, returns: Map }
  - { function: Map.get, flow: { from: "this[arg(0)]", to: return, carry: value } }
  - function: Map.set
    flow: [{ from: arg(1), to: "this[arg(0)]", carry: value }, { from: this, to: return, carry: value }]
  - { function: Map.delete, flow: { remove: "this[arg(0)]" }, returns: Boolean }
  - { function: "{Map,Set}.clear", flow: { remove: "this[*]" } }
  - { function: Map.keys, flow: { from: "this[keys]", to: "return[*]", carry: value }, returns: Array }
  - { function: Map.values, flow: { from: "this[*]", to: "return[*]", carry: value }, returns: Array }
  - function: Map.entries
    flow:
      - { from: "this[keys]", to: "return[*][0]", carry: value }
      - { from: "this[*]", to: "return[*][1]", carry: value }
    returns: Array
  - { function: Map.forEach, flow: { call: arg(0), with: ["this[*]", "this[keys]", this], runs: maybe } }
  - function: "{Map,Object}.groupBy"
    flow:
      - { call: arg(1), with: ["arg(0)[*]"], to: "return[keys]", runs: maybe }
      - { from: "arg(0)[*]", to: "return[*][*]", carry: value }

  # Sets
  - { function: "{Set,WeakSet}", flow: { from: arg(0), to: return, carry: elements }, returns: Set }
  - function: Set.add
    flow: [{ from: arg(0), to: "this[last]", carry: value }, { from: this, to: return, carry: value }]
  - { function: Set.delete, flow: [], returns: Boolean }
  - { function: "Set.{keys,values}", flow: { from: this, to: return, carry: elements }, returns: Array }
  - { function: Set.entries, flow: { from: "this[*]", to: "return[*][*]", carry: value }, returns: Array }
  - { function: Set.forEach, flow: { call: arg(0), with: ["this[*]", "this[*]", this], runs: maybe } }
  - function: Set.{union,symmetricDifference}
    flow: [{ from: this, to: return, carry: elements }, { from: arg(0), to: return, carry: elements }]
    returns: Set
  - { function: "Set.{intersection,difference}", flow: { from: this, to: return, carry: elements }, returns: Set }

  # Objects
  - function: Object.assign
    flow: [{ from: arg(1..), to: arg(0), carry: fields }, { from: arg(0), to: return, carry: value }]
  - { function: "{Object,Object.freeze,Object.seal,Object.preventExtensions}", flow: { from: arg(0), to: return, carry: value } }
  - { function: structuredClone, flow: { from: arg(0), to: return, carry: copy } }
  - { function: Object.create, flow: { from: arg(0), to: 'return["<base>"]', carry: value } }
  - function: "{Object,Reflect}.setPrototypeOf"
    flow: [{ from: arg(1), to: 'arg(0)["<base>"]', carry: value }, { from: arg(0), to: return, carry: value }]
  - { function: "{Object,Reflect}.getPrototypeOf", flow: { from: 'arg(0)["<base>"]', to: return, carry: value } }
  - function: "{Object.keys,Object.getOwnPropertyNames,Reflect.ownKeys}"
    flow: { from: "arg(0)[keys]", to: "return[*]", carry: value }
    returns: Array
  - { function: Object.values, flow: { from: "arg(0)[*]", to: "return[*]", carry: value }, returns: Array }
  - function: Object.entries
    flow:
      - { from: "arg(0)[keys]", to: "return[*][0]", carry: value }
      - { from: "arg(0)[*]", to: "return[*][1]", carry: value }
    returns: Array
  - function: Object.fromEntries
    unless: { at: arg(0), type: Map }
    flow:
      - { from: "arg(0)[*][0]", to: "return[keys]", carry: value }
      - { from: "arg(0)[*][1]", to: "return[*]", carry: value }
  - { function: Object.fromEntries, when: { at: arg(0), type: Map }, flow: { from: arg(0), to: return, carry: fields } }
  - function: "{Object,Reflect}.defineProperty"
    flow:
      - { call: arg(2).get, this: arg(0), to: "arg(0)[arg(1)]", runs: maybe }
      - { from: arg(2).value, to: "arg(0)[arg(1)]", carry: value }
      - { from: arg(0), to: return, carry: value }
  - function: "{Object,Reflect}.getOwnPropertyDescriptor"
    flow: { from: "arg(0)[arg(1)]", to: return.value, carry: value }
  - { function: "{Object.hasOwn,Reflect.has,Object.prototype.hasOwnProperty.call,Array.hasOwnProperty}", flow: [], returns: Boolean }
  - function: "{Object.hasOwn,Reflect.has,Object.prototype.hasOwnProperty.call}"
    when: { at: arg(0), is: clean }
    guard: { at: arg(1), when: true }
  - { function: Array.hasOwnProperty, when: { at: this, is: clean }, guard: { at: arg(0), when: true } }
  - { function: Object.prototype.toString.call, flow: [], returns: String }
  - { function: Array.prototype.slice.call, flow: { from: "arg(0)[*]", to: "return[*]", carry: value }, returns: Array }
  - { function: Array.prototype.push.apply, flow: { from: arg(1), to: arg(0), carry: elements } }
  - { function: Array.prototype.forEach.call, flow: { call: arg(1), with: ["arg(0)[*]"], runs: maybe } }
  - { function: Array.prototype.map.call, flow: { call: arg(1), with: ["arg(0)[*]"], to: "return[*]", runs: maybe }, returns: Array }
  - { function: Reflect.get, flow: { from: "arg(0)[arg(1)]", to: return, carry: value } }
  - { function: Reflect.set, flow: { from: arg(2), to: "arg(0)[arg(1)]", carry: value } }
  - { function: Reflect.deleteProperty, flow: { remove: "arg(0)[arg(1)]" } }
  - function: Proxy
    flow:
      - { call: arg(1).get, with: [arg(0), { new: String }], to: "arg(0)[*]", runs: maybe }
      - { from: arg(0), to: return, carry: value }
  - { function: WeakRef, flow: { from: arg(0), to: return.target, carry: value } }
  - { function: WeakRef.deref, flow: { from: [this.target, { constant: null }], to: return, carry: value } }
