# Flask and Quart, with Werkzeug, Flask-RESTful and WTForms.
version: 1
models:
  - { field: "{flask,flask.globals}.request", returns: flask.Request }
  - { type: "{flask.wrappers.Request,werkzeug.{,wrappers.,wrappers.request.}Request,quart.Request}", supertypes: flask.Request }
  - field: "flask.Request.{args,form,values,headers,cookies,view_args}"
    source: user-input
    sanitize: nosql
    returns: web.Parameters
  - { field: flask.Request.json, source: user-input, returns: json.Value }
  - { function: flask.Request.get_json, source: user-input, flow: [], returns: json.Value }
  - { function: flask.Request.get_data, source: user-input, sanitize: nosql, flow: [], returns: str }
  - { field: "flask.Request.{data,query_string,referrer,origin,content_type}", source: user-input, sanitize: nosql, returns: str }
  - { field: "flask.Request.{stream,user_agent,authorization,access_route}", source: user-input, sanitize: nosql }
  # These lead back to the same site.
  - { field: "flask.Request.{url,base_url,full_path}", source: user-input, sanitize: [nosql, redirect, url-request], returns: str }
  - { field: flask.Request.path, returns: str }
  # Where every route of a view is fixed text, the client chooses nothing of the path.
  - field: flask.Request.path
    source: user-input
    sanitize: [nosql, redirect, url-request]
    unless:
      within:
        annotated: { name: &verb "{route,get,post,put,patch,delete}", argument: { position: 0, value: { regex: "^/" } } }
        not:
          - annotated: { name: *verb, argument: { position: 0, value: { regex: '^[^/]|<((string|path)\b|\w+>)' } } }
          - annotated: { name: "{*errorhandler,before_*,after_*,teardown_*}" }
          # This may be a capture of a blueprint's prefix.
          - parameter: { not: { owner: { annotated: { argument: { position: 0, value: { regex: '<(int|float|uuid|any)\b[^<>]*:{$name}>' } } } } } }
  - { field: quart.Request.body, source: user-input }
  - { field: quart.request, returns: quart.Request }
  - { field: quart.websocket, returns: quart.Websocket }
  - { type: quart.Websocket, supertypes: flask.Request }
  - { function: "quart.Websocket.receive{,_json}", source: user-input, flow: [] }
  - { field: flask.Request.files, source: user-input, returns: werkzeug.Uploads }
  - { function: werkzeug.Uploads.get, flow: { from: this, to: return }, returns: werkzeug.datastructures.FileStorage }
  - function: "werkzeug.Uploads.{getlist,values}"
    flow: [{ from: { new: werkzeug.datastructures.FileStorage, source: user-input }, to: "return[*]", carry: value }]
    returns: list
  - { function: "{werkzeug.Uploads.{,*.}save,werkzeug.datastructures.FileStorage.save}", sink: { kind: path, at: [arg(0|dst), arg(destination)] }, flow: [] }
  - { type: "{flask,quart}.g", mode: singleton }
  - { field: "{flask,flask.globals,quart}.session", returns: web.Session }

  # The application is often passed in or imported, so a route is known by the form of its decorator.
  - function: &view
      any:
        - annotated: "{flask,quart}.{,**.}{Flask,Quart,Blueprint}.{route,get,post,put,patch,delete,websocket}"
        - annotated: { name: route, argument: { position: 0, value: { regex: "^/" } } }
      not: { parameter: { name: request } }
    source: { kind: user-input, at: param(*) }
  - function: &method { name: "{get,post,put,patch,delete,dispatch_request}", extends: "{flask,quart}.views.{MethodView,View}" }
    source: { kind: user-input, at: param(*) }
  # A dictionary or a list is sent as JSON. A tuple starts with the body.
  - function: &responding [*view, *method, { annotated: { name: "{,app_}errorhandler" } }]
    sink: { kind: html, at: returned, shallow: true }
    unless: { at: return, type: "{dict,list}" }
  - function: *responding
    sink: { kind: html, at: "returned[0]", shallow: true }
    when: { at: return, type: tuple }
    unless: [{ at: "return[0]", type: "{dict,list}" }, { at: 'return[1]["Content-Type"]', matches: &not-html "^(text/(plain|csv)|application/(json|octet-stream|pdf))" }, { at: 'return[2]["Content-Type"]', matches: *not-html }]
  - function: { name: "{get,post,put,patch,delete}", extends: "{flask_restful,flask_restx,flask_restplus}.Resource" }
    source: { kind: user-input, at: param(*) }
  - function: "{flask,quart}.{Flask,Quart,Blueprint}.add_url_rule"
    flow: { call: arg(2|view_func), rest: { source: user-input }, runs: later }
  - { function: "{flask_restful,flask_restx}.reqparse.RequestParser.parse_args", source: user-input, flow: [], returns: dict }
  - { field: "{flask_restx,flask_restplus}.{Api,Namespace}.payload", source: user-input, returns: json.Value }
  - { function: { annotated: "flask_socketio.SocketIO.{on,event}" }, source: { kind: user-input, at: param(*) } }
  - { function: "wtforms.{,fields.}{String,TextArea,Password,Hidden,Email,URL,Search}Field", source: { kind: user-input, at: return.data }, flow: [] }

  - { function: "{flask,quart,werkzeug.utils}.redirect", sink: { kind: redirect, at: arg(0|location) }, flow: [] }
  - { function: "{flask,quart}.{url_for,jsonify,json.jsonify,flash}", flow: [] }
  # Flask-Marshmallow's schemas answer with JSON.
  - { function: ["?.jsonify", { name: jsonify, modifier: unmodelled }], sanitize: html }
  - { function: "{flask,quart,flask_restful,werkzeug.exceptions}.abort", flow: { throw: true } }
  - { function: &make "{flask,quart}.make_response", flow: [] }
  - function: *make
    sink: { kind: html, at: [arg(0), "arg(0)[0]"], shallow: true }
    unless: [&typed-later { at: [return.mimetype, return.content_type, 'return.headers["Content-Type"]'], becomes: "^(text/(plain|csv|css|javascript|calendar)|application/([a-w]|x-|zip)|image/[^s]|audio/|video/)" }, { at: ['arg(-1)["Content-Type"]', 'arg(-1)["content-type"]', 'arg(0)[last]["Content-Type"]'], matches: *not-html }]
  - { function: &response "{{flask,quart,werkzeug}.{,wrappers.}Response,werkzeug.wrappers.response.Response,flask.{Flask,current_app}.response_class}", flow: [] }
  - function: *response
    sink: { kind: html, at: arg(0|response) }
    unless: [*typed-later, { at: arg(3|mimetype), is: present }, { at: arg(4|content_type), is: present }, { at: ['arg(2|headers)["Content-Type"]', 'arg(2|headers)["content-type"]'], matches: *not-html }]
  - { function: *response, sink: { kind: html, at: arg(0|response) }, when: { at: arg(3|mimetype), matches: html } }
  - { function: *response, sink: { kind: html, at: arg(0|response) }, when: { at: arg(4|content_type), matches: html } }
  - { field: "{flask,quart}.{make_response,Response}.headers", returns: web.ResponseHeaders }
  - function: "{flask,quart,werkzeug.utils}.send_file"
    sink: { kind: path, at: [arg(0|path_or_file), arg(filename_or_io)] }
    unless: { at: arg(0|path_or_file), type: io.StringIO }
  - { function: "{flask,quart,werkzeug.utils}.send_file", flow: [] }
  - { function: "{flask,quart,werkzeug.utils}.send_from_directory", sink: { kind: path, at: arg(0|directory) }, flow: [] }
  - { function: "{flask,quart}.{render,stream}_template_string", sink: { kind: template, at: arg(0|source) }, flow: [] }
  - function: "{flask,quart}.{render,stream}_template"
    flow: [{ from: "**arg(*)", to: temp(0), carry: fields }, { call: { named: template, at: arg(0|template_name_or_list) }, with: [temp(0)] }]

  # What a marshmallow schema loads keeps the schema's class, so that each key meets the model of its field.
  - { type: marshmallow.Schema, supertypes: dict }
  - { function: "marshmallow.Schema.{load,loads}", flow: [{ from: this, to: return, carry: value }, { from: arg(0|data), to: return }] }
  - { field: { annotated: "marshmallow.fields.{Int,Integer,Float,Decimal,Number,Bool,Boolean,Date,Time,DateTime,UUID,Enum}" }, sanitize: all }
  - { field: { annotated: "marshmallow.fields.{Str,String,Email,Url,URL}" }, sanitize: nosql }
