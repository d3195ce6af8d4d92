# Asking whether a file exists reveals little, and the access that follows is reported by itself.
pack: audit
models:
  - { function: "os.{stat,lstat,access,path.{exists,lexists,isfile,isdir,getsize,getmtime}}", sink: path }
  - { function: "pathlib.Path.{exists,is_file,is_dir,stat}", sink: { kind: path, at: this } }
