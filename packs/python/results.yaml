# What a database answers is not the key that it was asked for.
version: 1
models:
  # A session's type is often out of sight, but only SQLAlchemy's queries have this name.
  - { function: { name: filter_by, modifier: library }, flow: [] }
  - { function: "celery.{result.,Celery.,Task.}AsyncResult", flow: [] }
