# Raw servers, remote procedure calls, and messages between processes.
version: 1
models:
  # Sockets
  - function: "{net,tls}.{createServer,Server}"
    flow: { call: arg(*), with: [{ new: net.AcceptedSocket }], runs: later }
    returns: net.Server
  - function: net.Server.{on,once}
    when: { at: arg(0), matches: "^(connection|secureConnection)$" }
    flow: { call: arg(1), with: [{ new: net.AcceptedSocket }], runs: later }
  - { function: "net.AcceptedSocket.{on,once,addListener}", when: { at: arg(0), equals: data }, flow: { call: arg(1), with: [{ new: Buffer, source: user-input }], runs: later } }
  - { function: net.AcceptedSocket.read, source: user-input, returns: Buffer }
  - { function: "{net.AcceptedSocket,http.IncomingMessage}.pipe", flow: [{ from: { source: user-input }, to: arg(0) }, { from: arg(0), to: return, carry: value }] }
  - function: "{net.AcceptedSocket,http.IncomingMessage}.pipe"
    flow:
      - { call: arg(0), method: "{_write,_transform}", with: [&chunk { new: Buffer, source: user-input }], rest: {} }
      - { call: [arg(0).consume, arg(0).convert], with: [*chunk], rest: {}, runs: maybe }
  - { function: Symbol.asyncIterator, when: { at: arg(0), type: net.AcceptedSocket }, source: user-input }
  - { function: readline.createInterface, when: { at: arg(0).input, type: "{net.AcceptedSocket,http.IncomingMessage}" }, source: user-input }
  - { function: dgram.createSocket, flow: &datagram { call: arg(1), with: [{ new: Buffer, source: user-input }, {}], runs: later }, returns: dgram.Socket }
  - { function: "dgram.Socket.{on,once}", when: { at: arg(0), equals: message }, flow: *datagram }
  - function: "{http2.createServer,http2.createSecureServer,http.Server}.on"
    when: { at: arg(0), equals: stream }
    flow: { call: arg(1), with: [{ new: net.AcceptedSocket }, { source: user-input }], runs: later }
  - { function: net.AcceptedSocket.respondWithFile, sink: path, flow: [] }
  - function: "Bun.{serve,listen}"
    flow: { call: [arg(0).websocket.message, arg(0).socket.data], with: [{}, { source: user-input }], runs: later }

  # WebSockets. A socket that is passed to another file is known by its name.
  - { type: "{engine.io{,.Server,.attach,.listen},sockjs.createServer,socket.io.listen}", supertypes: ws.WebSocketServer }
  - { field: "socket.io.{,Server.,listen.}sockets", returns: socket.io.Namespace }
  - { function: "ws.WebSocket.{addEventListener,addListener}", when: { at: arg(0), equals: message }, flow: { call: arg(1), with: [{ source: user-input }], runs: later } }
  - { function: ws.WebSocket.onAny, flow: { call: arg(0), with: [], rest: { source: user-input }, runs: later } }
  - { function: ws.WebSocketServer.handleUpgrade, flow: { call: arg(3), with: [{ new: ws.WebSocket }, arg(0)], runs: later } }
  - { function: "socket.io.{,Server.,Namespace.}use", flow: { call: arg(0), with: [{ new: ws.WebSocket }, {}], runs: later } }
  - { function: express.Router.ws, flow: { call: arg(-1), with: [{ new: ws.WebSocket }, { new: express.Request }], runs: later } }
  - { parameter: { name: "{socket,ws}", not: { type: "**" } }, returns: ws.PassedSocket }
  - function: ws.PassedSocket.{on,once}
    unless: { at: arg(0), matches: "^(open|close|end|error|data|drain|timeout|ready|lookup|finish|secure|(re|dis)?connect)" }
    flow: { call: arg(1), with: [], rest: { source: user-input }, runs: later }
  - parameter:
      owner:
        within: { parameter: { name: { regex: "[a-z]Socket$" } } }
        passed-to: { name: "{on,once}", not: { argument: { position: 0, value: { regex: "^(open|close|end|error|exit|finish|data|drain|timeout|ready|secure|(re|dis)?connect)" } } } }
    source: { kind: user-input, confidence: medium, message: It listens to an event in a function that is given a socket }
  - function: websocket.server.on
    flow: { call: arg(1), with: [{ new: ws.WebSocket }], runs: later }
  - { function: ws.WebSocket.accept, flow: [], returns: ws.WebSocket }
  - function: "uWebSockets.js.{App,SSLApp}.ws"
    flow: { call: arg(1).message, with: [{}, { source: user-input }], runs: later }

  # SSH, mail and XML-RPC
  - { function: ssh2.Server, flow: { call: arg(1), with: [{ new: ssh2.Connection }], runs: later } }
  - { function: ssh2.Server.on, flow: { call: arg(1), with: [{ new: ssh2.Connection }], runs: later } }
  - { function: ssh2.Connection.on, flow: { from: this, to: return, carry: value } }
  - { function: ssh2.Connection.on, when: { at: arg(0), equals: authentication }, flow: { call: arg(1), with: [{ source: user-input }], runs: later } }
  - { function: ssh2.Connection.on, when: { at: arg(0), matches: "^[a-z]" }, unless: { at: arg(0), equals: authentication }, flow: { call: arg(1), with: [{ new: ssh2.Accept }, {}, { source: user-input }], runs: later } }
  - { function: ssh2.Connection.on, when: { at: arg(0), matches: "^[A-Z]+$" }, flow: { call: arg(1), with: [{}], rest: { source: user-input }, runs: later } }
  - { function: ssh2.Connection.once, sameAs: ssh2.Connection.on }
  - { function: ssh2.Accept, flow: [], returns: ssh2.Connection }
  - { function: smtp-server.SMTPServer, flow: { call: [arg(0).onAuth, arg(0).onMailFrom, arg(0).onRcptTo, arg(0).onData], with: [{ source: user-input }, {}, {}], runs: later } }
  - { function: mailparser.simpleParser, source: user-input, flow: { call: arg(-1), with: [{}, { source: user-input }], runs: later } }
  - { function: "xmlrpc.{createServer,createSecureServer}.on", flow: { call: arg(1), with: [{}, { source: user-input }, {}], runs: later } }
  - { function: "jayson{,.promise}.{Server,server}", flow: { call: "arg(0)[*]", with: [{ source: user-input }, {}], runs: later } }
  - { function: json-rpc-2.0.JSONRPCServer.addMethod, flow: &second { call: arg(1), with: [{ source: user-input }], runs: later } }
  - { function: soap.listen, flow: { call: "arg(2)[*][*][*]", with: [{ source: user-input }, {}], runs: later } }

  # gRPC, Connect and Thrift
  - { function: "{@grpc/grpc-js,grpc}.Server.addService", flow: { call: "arg(1)[*]", this: arg(1), with: [{ new: grpc.Call }, {}], runs: later } }
  - { type: "{@grpc/grpc-js,grpc}.Server{UnaryCall,ReadableStream,WritableStream,WriteableStream,DuplexStream}", supertypes: grpc.Call }
  - { parameter: { name: call, position: 0, owner: { parameter: { name: "{callback,cb}" } }, not: { type: "**" } }, returns: grpc.Call }
  - { field: "grpc.Call.{request,metadata}", source: user-input, sanitize: nosql }
  - { function: grpc.Call.on, when: { at: arg(0), equals: data }, flow: *second }
  - { function: Symbol.asyncIterator, when: { at: arg(0), type: grpc.Call }, source: user-input }
  - function: "{nice-grpc.createServer.add,@connectrpc/connect.ConnectRouter.service}"
    flow: { call: "arg(1)[*]", this: arg(1), with: [{ source: user-input }, {}], runs: later }
  - { function: "@connectrpc/connect.ConnectRouter.rpc", flow: { call: arg(-1), with: [{ source: user-input }, {}], runs: later } }
  - function: "@connectrpc/connect-{node.connectNodeAdapter,express.expressConnectMiddleware}"
    flow: { call: arg(0).routes, with: [{ new: "@connectrpc/connect.ConnectRouter" }], runs: later }
  - { function: "thrift.{createServer,createMultiplexServer}", flow: { call: "arg(1)[*]", with: [], rest: { source: user-input }, runs: later } }
  - { function: "{Meteor,meteor.meteor.Meteor}.methods", flow: { call: "arg(0)[*]", with: [], rest: { source: user-input }, runs: later } }
  - { function: &check "{check,meteor.check.check}", when: { at: arg(1), type: String }, guard: { kind: [nosql], at: arg(0), when: returns }, flow: [] }
  - { function: *check, when: { at: arg(1), type: "{Number,Boolean,Date,{,meteor.check.}Match.Integer}" }, guard: { at: arg(0), when: returns }, flow: [] }
  - { function: "{Meteor,meteor.meteor.Meteor}.publish", flow: { call: arg(1), with: [], rest: { source: user-input }, runs: later } }
  - { function: "{Parse,parse.node}.Cloud.define", flow: [{ from: { source: user-input }, to: temp(0).params, carry: value }, { call: arg(1), with: [temp(0)], runs: later }] }

  # Electron. A renderer shows content that others wrote, so the main process cannot trust it.
  - function: "electron{,.main}.ipcMain.{on,once,handle,handleOnce,addListener}"
    flow: { call: arg(1), with: [{}], rest: { source: user-input }, runs: later }
  - { function: "electron{,.main}.app.on", when: { at: arg(0), matches: "^(open-url|second-instance)$" }, flow: { call: arg(1), with: [{}, { source: user-input }], runs: later } }
  - { function: "electron{,.main}.protocol.{handle,register*Protocol,intercept*Protocol}", flow: *second }
  - { function: "{electron.BrowserWindow.webContents,electron.WebContents}.setWindowOpenHandler", flow: { call: arg(0), with: [{ source: user-input }], runs: later } }
  - { function: electron.shell.openExternal, sink: redirect, flow: [] }
  - { function: "electron.shell.{openPath,openItem,trashItem}", sink: path, flow: [] }
  - { function: "electron.BrowserWindow.{,webContents.}loadURL", sink: redirect, flow: [] }
  - { function: { name: executeJavaScript, modifier: library }, sink: code, flow: [] }
  - { function: { name: onDidReceiveMessage, modifier: library }, flow: { call: arg(0), with: [{ source: user-input }], runs: later } }
