# Lodash and Underscore. A function that is not listed passes its arguments to its result.
version: 1
models:
  - { type: "{lodash-es,underscore,_,es-toolkit,es-toolkit.compat}", supertypes: lodash }
  - function: lodash.{assign,assignIn,extend,merge,mergeWith,defaults,defaultsDeep}
    flow: [{ from: arg(1..), to: arg(0), carry: fields }, { from: arg(0), to: return, carry: value }]
  - { function: "lodash.{clone,cloneDeep}", flow: { from: arg(0), to: return, carry: copy } }
  - { function: "lodash.{omit,omitBy,pickBy}", flow: { from: arg(0), to: return, carry: fields } }
  - { function: lodash.pick, flow: { from: arg(0), to: return, carry: fields }, unless: &request-data { at: arg(0), marked: object } }
  # The keys of what is picked are those that were asked for.
  - { function: lodash.pick, flow: [{ from: arg(0), to: "return[*]" }, { from: arg(1..), to: "return[keys]" }], when: *request-data }
  - { function: lodash.intersection, flow: [], returns: Array }
  - { function: lodash.intersection, flow: { from: "arg(0)[*]", to: "return[*]", carry: value }, unless: { at: arg(1), is: clean } }
  - { function: "{deepmerge,extend,merge-deep,defu.defu}", flow: { from: arg(*), to: return, carry: fields } }
  - function: lodash.{get,result}
    when: { at: arg(1), matches: '^[\w$]+$' }
    flow: [{ from: "arg(0)[arg(1)]", to: return, carry: value }, { from: arg(2), to: return }]
  - function: lodash.{get,result}
    unless: { at: arg(1), matches: '^[\w$]+$' }
    flow: [{ from: arg(0), to: return }, { from: arg(2), to: return }]
  - { function: lodash.get, when: [{ at: arg(0), type: express.Request }, { at: arg(1), matches: "^(body|query|params|headers|cookies)" }], source: user-input }
  - { function: "lodash.{set,setWith}", flow: { from: arg(0), to: return, carry: value } }
  - { function: "lodash.{set,setWith}", flow: { from: arg(2), to: "arg(0)[arg(1)]", carry: value }, when: &one-key { at: arg(1), matches: '^[\w$]+$' } }
  - { function: "lodash.{set,setWith}", flow: { from: arg(2), to: "arg(0)[*]" }, unless: *one-key }
  - { function: "lodash.{each,forEach,forEachRight,forOwn,forIn}", flow: { call: arg(1), with: ["arg(0)[*]", "arg(0)[keys]"], runs: maybe } }
  - function: lodash.{map,mapValues,flatMap}
    when: { at: arg(1), is: function }
    flow: { call: arg(1), with: ["arg(0)[*]", "arg(0)[keys]"], to: "return[*]", runs: maybe }
  - function: lodash.{filter,reject,sortBy,orderBy,uniq,uniqBy,compact,take,takeRight,drop,slice,reverse,shuffle,without,difference,differenceBy,values,keyBy,tail,toArray}
    flow: [{ call: arg(1), with: ["arg(0)[*]"], runs: maybe }, { from: "arg(0)[*]", to: "return[*]", carry: value }]
  - function: lodash.{find,findLast,first,head,last,nth,sample,minBy,maxBy}
    flow: [{ call: arg(1), with: ["arg(0)[*]"], runs: maybe }, { from: ["arg(0)[*]", { constant: null }], to: return, carry: value }]
  - { function: lodash.reduce, flow: [{ call: arg(1), with: [arg(2), "arg(0)[*]", "arg(0)[keys]"], to: return, runs: maybe }] }
  - { function: lodash.keys, flow: { from: "arg(0)[keys]", to: "return[*]", carry: value }, returns: Array }
  - { function: "lodash.{debounce,throttle,memoize,once,identity}", flow: { from: arg(0), to: return, carry: value } }
  - { function: "lodash.{isEmpty,isEqual,isNil,isArray,isObject,isPlainObject,isFunction,isUndefined,has,some,every,includes,startsWith,endsWith}", returns: Boolean }
  - { function: "lodash.{includes,contains,has}", when: { at: arg(0), is: clean }, guard: { at: arg(1), when: true } }
  - { function: "lodash.{size,toNumber,toInteger,toSafeInteger,parseInt,clamp,round,sum,sumBy,indexOf,findIndex}", returns: Number }
  - { function: "lodash.{toString,trim,toLower,toUpper,truncate,capitalize,join}", sanitize: nosql, returns: String }
