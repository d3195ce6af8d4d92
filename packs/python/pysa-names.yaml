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
