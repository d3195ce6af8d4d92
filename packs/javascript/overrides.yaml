# Library calls that run methods of the project: what is written to a stream reaches its implementation.
models:
  - function: stream.{Writable,Duplex,Transform}
    flow: [{ from: arg(0).write, to: return.consume, carry: value }, { from: arg(0).transform, to: return.convert, carry: value }]
    when: { at: arg(0), is: present }
  - function: stream.Writable.{write,end}
    flow:
      - { call: this, method: "{_write,_transform}", with: [arg(0)], rest: {} }
      - { call: [this.consume, this.convert], with: [arg(0)], rest: {}, runs: maybe }
  - function: stream.Readable.pipe
    flow:
      - { call: arg(0), method: "{_write,_transform}", with: [this], rest: {} }
      - { call: [arg(0).consume, arg(0).convert], with: [this], rest: {}, runs: maybe }
  - { function: "{stream,stream.promises}.pipeline", flow: { call: arg(1..), method: "{_write,_transform}", with: [arg(0)], rest: {} } }
