# tRPC. A procedure's input is what its schema makes of the request.
version: 1
models:
  - { function: "@trpc/server.initTRPC.{context,meta}", flow: [], returns: "@trpc/server.initTRPC" }
  - { function: "@trpc/server.initTRPC.create", flow: [], returns: trpc.Root }
  - { field: trpc.Root.procedure, returns: trpc.Procedure }
  - { function: "trpc.Procedure.{use,meta,output}", flow: { from: this, to: return, carry: value } }
  - { function: trpc.Procedure.input, flow: { from: arg(0), to: return.schema, carry: value }, returns: trpc.Procedure }
  - function: trpc.Procedure.{query,mutation,subscription}
    flow:
      - { call: this.schema, method: parse, with: [{ source: user-input }], to: temp(0).input }
      - { call: arg(0), with: [temp(0)], runs: later }
