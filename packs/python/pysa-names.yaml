# Pysa's models name the class that defines a member. These lines lead there from the types that the packs give values.
pack: pysa
models:
  - type: flask.Request
    supertypes: [werkzeug.wrappers.request.Request, werkzeug.wrappers.BaseRequest, flask.wrappers.JSONMixin]
  - { type: "flask.{,wrappers.}Response", supertypes: [werkzeug.wrappers.response.Response, werkzeug.wrappers.BaseResponse] }
  - { type: aiohttp.web.Request, supertypes: [aiohttp.web_request.Request, aiohttp.web_request.BaseRequest] }
  - { type: aiohttp.web.Response, supertypes: [aiohttp.web_response.Response, aiohttp.web_response.StreamResponse] }
  - { type: django.http.HttpResponse, supertypes: django.http.response.HttpResponseBase }
  - { type: web.Session, supertypes: django.contrib.sessions.backends.base.SessionBase }
  - { type: django.db.models.QuerySet, supertypes: django.db.models.manager.Manager }
  - { type: dbapi.Connection, supertypes: [sqlite3.Connection, mysql.connector.abstracts.MySQLConnectionAbstract] }
  - type: dbapi.Cursor
    supertypes:
      - sqlite3.Cursor
      - psycopg2._psycopg.cursor
      - pymysql.cursors.Cursor
      - MySQLdb.cursors.BaseCursor
      - django.db.backends.utils.CursorWrapper
  - { type: sqlalchemy.Session, supertypes: sqlalchemy.engine.interfaces.Connectable }
  - { type: pathlib.Path, supertypes: pathlib.PurePath }
