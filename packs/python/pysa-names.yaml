# Pysa's models name the class that defines a member. These lines lead there from the types that the packs give values.
pack: pysa
models:
  - { type: "flask.{Flask,Blueprint,app.Flask,blueprints.Blueprint}", supertypes: flask.sansio.scaffold.Scaffold }
  - type: flask.Request
    supertypes:
      - flask.wrappers.JSONMixin
      - werkzeug.wrappers.request.Request
      - werkzeug.wrappers.BaseRequest
      - werkzeug.wrappers.CommonRequestDescriptorsMixin
      - werkzeug.wrappers.UserAgentMixin
  - type: "flask.{Response,wrappers.Response,make_response}"
    supertypes:
      - werkzeug.wrappers.response.Response
      - werkzeug.wrappers.BaseResponse
      - werkzeug.wrappers.CommonResponseDescriptorsMixin
  - { type: "{fastapi,starlette}.{,responses.}*Response", supertypes: starlette.responses.Response }
  - { type: http.server.SimpleHTTPRequestHandler, supertypes: http.server.BaseHTTPRequestHandler }
  - { type: http.server.BaseHTTPRequestHandler, supertypes: socketserver.StreamRequestHandler }
  - { type: http.client.HTTPSConnection, supertypes: http.client.HTTPConnection }
  - { type: "smtplib.{SMTP_SSL,LMTP}", supertypes: smtplib.SMTP }
  - { type: email.message.EmailMessage, supertypes: [email.message.MIMEPart, email.message.Message] }
  - { type: requests.session, supertypes: requests.sessions.Session }
  - { type: "pandas.{DataFrame,Series}", supertypes: pandas.core.generic.NDFrame }
  - { type: django.core.cache.cache, supertypes: django.core.cache.backends.base.BaseCache }
  - { type: aiohttp.web.Request, supertypes: [aiohttp.web_request.Request, aiohttp.web_request.BaseRequest] }
  - { type: aiohttp.web.Response, supertypes: [aiohttp.web_response.Response, aiohttp.web_response.StreamResponse] }
  - { type: "django.http.{HttpResponse*,JsonResponse}", supertypes: [django.http.HttpResponse, django.http.response.HttpResponseBase] }
  - { type: web.Session, supertypes: django.contrib.sessions.backends.base.SessionBase }
  - { type: django.db.models.QuerySet, supertypes: django.db.models.manager.Manager }
  - { type: dbapi.Connection, supertypes: [sqlite3.Connection, mysql.connector.abstracts.MySQLConnectionAbstract] }
  - type: dbapi.Cursor
    supertypes:
      - sqlite3.Cursor
      - psycopg2._psycopg.cursor
      - pymysql.cursors.Cursor
      - pymssql.Cursor
      - mysql.connector.abstracts.MySQLCursorAbstract
      - MySQLdb.cursors.BaseCursor
      - django.db.backends.utils.CursorWrapper
  - { type: sqlalchemy.Session, supertypes: [sqlalchemy.engine.base.Engine, sqlalchemy.engine.interfaces.Connectable] }
  - { type: pathlib.Path, supertypes: pathlib.PurePath }
  - { type: "{*,**.*}{Error,Exception,Warning,DoesNotExist}", supertypes: BaseException }
  - { type: "{KeyboardInterrupt,SystemExit,StopIteration,GeneratorExit,ExceptionGroup}", supertypes: BaseException }
  - { type: "{str,list,tuple,set,dict}", supertypes: typing.Sized }
  - { type: generator, supertypes: typing.Iterator }
  - { type: "django.shortcuts.{render,redirect}", supertypes: [django.http.HttpResponse, django.http.response.HttpResponseBase] }
  - type: "{django.http.{Streaming,File}*Response,django.template.response.*TemplateResponse,rest_framework.response.Response}"
    supertypes: django.http.response.HttpResponseBase
  - { type: "django.core.cache.caches.*", supertypes: django.core.cache.backends.base.BaseCache }
  - { type: django.template.Engine.get_default, supertypes: django.template.engine.Engine }
  - { type: "socket.{create_connection,create_server,fromfd}", supertypes: socket.socket }
  - { type: "{ssl.SSLSocket,ssl.**.wrap_socket}", supertypes: socket.socket }
  - { type: "{email.mime.*.MIME*,email.message_from_*,email.message.MIMEPart}", supertypes: email.message.Message }
  - { type: "wsgiref.{handlers.{BaseCGI,CGI,IISCGI}Handler,simple_server.ServerHandler}", supertypes: wsgiref.handlers.SimpleHandler }
  - { type: wsgiref.handlers.SimpleHandler, supertypes: wsgiref.handlers.BaseHandler }
  - { type: "{wsgiref.simple_server.WSGIRequestHandler,http.server.CGIHTTPRequestHandler}", supertypes: http.server.BaseHTTPRequestHandler }
  - { type: urllib.request.FancyURLopener, supertypes: urllib.request.URLopener }

  # Other names for one function, and constructors that are inherited.
  - { function: io.open, sameAs: open }
  - { function: tarfile.open, sameAs: tarfile.TarFile.open }
  - { function: shutil.rmtree, sameAs: shutil._RmtreeType.__call__ }
  - { function: code.compile_command, sameAs: codeop.compile_command }
  - { function: xml.etree.ElementTree.fromstring, sameAs: xml.etree.ElementTree.XML }
  - { function: "pathlib.{Posix,Windows}Path", sameAs: pathlib.Path }
  - { function: "pathlib.Pure{Posix,Windows}Path", sameAs: pathlib.PurePath }
  - { function: "django.http.HttpResponse{BadRequest,NotFound,Forbidden,Gone,ServerError}", sameAs: django.http.HttpResponse }
  - { function: django.http.HttpResponsePermanentRedirect, sameAs: django.http.HttpResponseRedirect }
  - { function: django.core.mail.EmailMultiAlternatives, sameAs: django.core.mail.EmailMessage }

  # Functions with so many parameters that models tend to leave some out.
  - function: "subprocess.{run,call,check_call,check_output,Popen}"
    parameters: [args, bufsize, executable, stdin, stdout, stderr, preexec_fn, close_fds, shell, cwd, env, "*", input, timeout]
  - { function: asyncio.AbstractEventLoop.subprocess_shell, parameters: [protocol_factory, cmd] }
  - { function: "os.spawnv{,p,e,pe}", parameters: [mode, file, args, env] }
  - { function: "urllib.request.{urlretrieve,URLopener.retrieve}", parameters: [url, filename, reporthook, data] }
  - { function: email.contentmanager.ContentManager.set_content, parameters: [msg, obj] }
  - function: "requests.{,models.}{Request,PreparedRequest.prepare}"
    parameters: [method, url, headers, files, data, params, auth, cookies, hooks, json]
  - function: "requests.{,sessions.}Session.request"
    parameters: [method, url, params, data, headers, cookies, files, auth, timeout, allow_redirects, proxies, hooks, stream, verify, cert, json]
  - function: django.core.mail.send_mail
    parameters: [subject, message, from_email, recipient_list, fail_silently, auth_user, auth_password, connection, html_message]
  - function: "django.core.mail.{,message.}EmailMessage"
    parameters: [subject, body, from_email, to, bcc, connection, attachments, headers, cc, reply_to]

  # A sink on an attribute sees what is written into the stream that it holds.
  - { field: "socketserver.{Stream,Datagram}RequestHandler.wfile", returns: io.BufferedIOBase }
  - { function: "io.BufferedIOBase.{write,writelines}", flow: { from: arg(0), to: "this[*]" } }
