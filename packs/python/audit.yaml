# Sinks that only the audit pack looks at.
pack: audit
models:
  - { field: "web.Session.*", sink: session }
  - { operator: index, sink: { kind: session, at: arg(1) }, when: { at: arg(0), type: web.Session } }
  - { function: "web.Session.{update,setdefault}", sink: { kind: session, at: arg(*) } }

  # Asking whether a file exists reveals little, and the access that follows is reported by itself.
  - { function: "os.{stat,lstat,access,path.{exists,lexists,isfile,isdir,getsize,getmtime}}", sink: path }
  - { function: "pathlib.Path.{exists,is_file,is_dir,stat}", sink: { kind: path, at: this } }
