# Functions, promises, errors, timers, events and streams. A promise is the value that it will hold.
version: 1
models:
  - { function: Function.call, flow: { call: this, this: arg(0), with: [arg(1..)], to: return } }
  - { function: Function.apply, flow: { call: this, this: arg(0), with: ["...arg(1)"], to: return } }
  - { function: Reflect.apply, flow: { call: arg(0), this: arg(1), with: ["...arg(2)"], to: return } }
  - { function: Reflect.construct, flow: { call: arg(0), with: ["...arg(1)"], to: return } }
  - function: Function.bind
    flow:
      - { from: this, to: return.target, carry: value }
      - { from: arg(0), to: return.receiver, carry: value }
      - { from: { constant: 0 }, to: 'return.leading["<length>"]', carry: value }
      - { from: arg(1..), to: "return.leading[last]", carry: value }
    returns: Function.bound
  - { type: "{Function.bound,util.promisified,util.callbackified}", supertypes: Function }
  - function: Function.bound
    flow: { call: callee.target, this: callee.receiver, with: ["...callee.leading", arg(*)], to: return }

  # Promises
  - function: "{Promise,bluebird}"
    flow:
      - { from: { new: Promise.resolver }, to: temp(0), carry: value }
      - { call: arg(0), with: [temp(0), { new: Promise.rejecter }] }
      - { from: "temp(0).values[*]", to: return, carry: value }
  - function: Promise.withResolvers
    flow:
      - { from: { new: Promise.resolver }, to: return.resolve, carry: value }
      - { from: { new: Array }, to: temp(0), carry: value }
      - { from: temp(0), to: [return.resolve.values, return.promise], carry: value }
  - { function: Promise.resolver, flow: { from: arg(0), to: "callee.values[*]", carry: value } }
  # The executor runs on after it has rejected.
  - { function: Promise.rejecter, flow: { throw: arg(0), runs: maybe } }
  - { function: "{Promise,bluebird}.{resolve,all,props}", flow: { from: arg(0), to: return, carry: value } }
  - { function: "{Promise,bluebird}.{race,any}", flow: { from: "arg(0)[*]", to: return, carry: value } }
  - { function: Promise.allSettled, flow: { from: "arg(0)[*]", to: "return[*].value", carry: value }, returns: Array }
  - { function: "{Promise,bluebird}.reject", flow: { throw: arg(0) } }
  - { function: "{Promise,bluebird}.try", flow: { call: arg(0), with: [arg(1..)], to: return } }
  - function: "{bluebird.map,bluebird.mapSeries,bluebird.each,p-map}"
    flow: { call: arg(1), with: ["arg(0)[*]"], to: "return[*]", runs: maybe }
    returns: Array
  - { function: "{util,bluebird}.promisify", flow: { from: arg(0), to: return.target, carry: value }, returns: util.promisified }
  - function: util.promisified
    flow:
      - { from: { new: util.promisified.callback }, to: temp(0), carry: value }
      - { call: callee.target, with: [arg(*), temp(0)], to: return }
      - { from: "temp(0).values[*]", to: return, carry: value }
  - { function: util.promisified.callback, flow: { from: arg(1), to: "callee.values[*]", carry: value } }
  - { function: util.callbackify, flow: { from: arg(0), to: return.target, carry: value }, returns: util.callbackified }
  - function: util.callbackified
    flow:
      - { call: callee.target, with: [arg(*)], to: temp(0) }
      - { call: arg(-1), with: [{}, temp(0)] }
  - { function: "{util.deprecate,bluebird.promisifyAll}", flow: { from: arg(0), to: return, carry: value } }
  - { function: util.inherits, flow: { from: arg(1).prototype, to: 'arg(0).prototype["<base>"]', carry: value } }
  - { function: util.format, flow: { format: [arg(0), arg(1..)], to: return }, returns: String }

  # Errors
  - function: "{Error,TypeError,RangeError,SyntaxError,ReferenceError,EvalError,URIError}"
    flow:
      - { from: arg(0), to: return.message, carry: value }
      - { from: arg(0), to: return.stack }
      - { from: arg(1).cause, to: return.cause, carry: value }
    returns: Error
  - { function: Error.captureStackTrace, flow: [] }
  - { function: process.exit, flow: { throw: true } }

  # Timers
  - { function: "{setTimeout,setInterval,timers.setTimeout,timers.setInterval}", flow: { call: arg(0), with: [arg(2..)], runs: later } }
  - function: "{setImmediate,timers.setImmediate,process.nextTick,queueMicrotask,requestAnimationFrame,requestIdleCallback}"
    flow: { call: arg(0), with: [arg(1..)], runs: later }
  - { function: timers.promises.setTimeout, flow: { from: arg(1), to: return, carry: value } }
  - { function: async_hooks.AsyncLocalStorage.run, flow: [{ from: arg(0), to: this.store, carry: value }, { call: arg(1), with: [arg(2..)], to: return }] }
  - { function: async_hooks.AsyncLocalStorage.getStore, flow: { from: this.store, to: return, carry: value } }

  # Events. A listener is kept under its event's name.
  - { function: "{events,events.EventEmitter,eventemitter3,eventemitter3.EventEmitter,eventemitter2,eventemitter2.EventEmitter2,mitt}", flow: [], returns: events.EventEmitter }
  - { type: "{events,eventemitter3,eventemitter3.EventEmitter,eventemitter2.EventEmitter2}", supertypes: events.EventEmitter }
  - function: events.EventEmitter.{on,once,addListener,prependListener,prependOnceListener}
    flow:
      - { from: arg(1), to: "this.listeners[arg(0)][*]", carry: value }
      - { from: this, to: return, carry: value }
  - function: events.EventEmitter.emit
    flow: { call: "this.listeners[arg(0)][*]", this: this, with: [arg(1..)], runs: maybe }
    returns: Boolean

  # Streams. A stream is as tainted as its chunks.
  - { type: stream.Readable, mode: guess }
  - { type: "stream.{Duplex,Transform,PassThrough}", supertypes: [stream.Readable, stream.Writable] }
  - { function: stream.Readable.from, flow: { from: arg(0), to: return }, returns: stream.Readable }
  - function: stream.Readable.{on,once}
    flow: [{ call: arg(1), with: [this], runs: later }, { from: this, to: return, carry: value }]
  - function: stream.Readable.pipe
    flow: [{ from: this, to: arg(0) }, { from: arg(0), to: return, carry: value }]
  - { function: "stream.Writable.{write,end}", flow: { from: arg(0), to: this } }
  - { function: "{stream,stream.promises}.pipeline", flow: [{ from: arg(0), to: arg(1) }, { from: arg(0), to: return }] }
  - { function: "readline.createInterface", flow: { from: arg(0).input, to: return }, returns: stream.Readable }

  # Digests, ciphers and random values are not made of their input in any way that an attacker can use.
  - { function: "crypto.{createHash,createHmac,createCipheriv,createSign}", flow: [], returns: crypto.Hash }
  - { function: crypto.Hash.update, flow: [], returns: crypto.Hash }
  - { function: "crypto.Hash.{digest,final,sign}", flow: [], returns: String }
  - { function: "crypto.{hash,randomBytes,randomUUID,randomInt,pbkdf2,pbkdf2Sync,scrypt,scryptSync,timingSafeEqual,subtle.digest,subtle.sign}", flow: [] }
  - { function: "{bcrypt,bcryptjs,argon2}.{hash,hashSync,compare,compareSync,verify}", flow: [] }
  - { function: "{md5,sha1,object-hash,uuid.v3,uuid.v5,crypto-js.MD5,crypto-js.SHA*,crypto-js.Hmac*}", flow: [], returns: String }

  # Assertions
  - { function: "{assert{,.strict}{,.ok},invariant,tiny-invariant}", flow: { assume: arg(0) } }
