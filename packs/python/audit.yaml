# Sinks that only the audit pack looks at.
pack: audit
models:
  - { field: "web.Session.*", sink: session }
  - { operator: index, sink: { kind: session, at: arg(1) }, when: { at: arg(0), type: web.Session } }
  - { function: "web.Session.{update,setdefault}", sink: { kind: session, at: arg(*) } }

  # Asking whether a file exists reveals little, and the access that follows is reported by itself.
  - { function: "os.{stat,lstat,access,path.{exists,lexists,isfile,isdir,getsize,getmtime}}", sink: path }
  - { function: "pathlib.Path.{exists,is_file,is_dir,stat}", sink: { kind: path, at: this } }

  # lxml before 5.0 reads external entities by default.
  - { function: "lxml.{etree,objectify}.{parse,fromstring,XML}", sink: xml, unless: { at: arg(1|parser), is: present } }
  - { function: "{__import__,importlib.import_module,django.utils.module_loading.import_string}", sink: code }
  # A template may read any attribute of its arguments.
  - { function: "str.{format,format_map}", sink: { kind: format-string, at: this } }
