# Node's processes, files and code evaluation, and the packages that wrap them.
version: 1
models:
  - { field: "{process.argv,process.env,process.stdin,Deno.args,Bun.argv,Bun.env}", source: local-input }
  - { function: "{Deno.env.get,readline.question,readline.promises.createInterface.question}", source: local-input }

  # Commands. Arguments in a list are safe unless a shell reads them.
  - function: "{child_process.exec,child_process.execSync,shelljs.exec,execa.execaCommand,execa.execaCommandSync,execa.command,execa.commandSync}"
    sink: command
    flow: []
  - function: &spawn "{child_process.spawn,child_process.spawnSync,child_process.execFile,child_process.execFileSync,cross-spawn,cross-spawn.sync,cross-spawn.spawn,execa,execa.sync,execa.execa,execa.execaSync,node-pty.spawn}"
    sink: { kind: command, shallow: true }
    flow: []
  - function: *spawn
    when: { at: arg(2).shell, is: present }
    unless: { at: arg(2).shell, equals: false }
    sink: { kind: command, at: arg(1) }
  - { function: *spawn, sink: { kind: command, words: [arg(0), "...arg(1)"], shallow: true } }
  - { function: "{child_process.fork,execa.execaNode}", sink: command, flow: [] }
  - { function: "{Bun.spawn,Bun.spawnSync}", sink: { kind: command, words: ["...arg(0)"] }, flow: [] }
  - { function: Deno.Command, sink: { kind: command, words: [arg(0), "...arg(1).args"] } }
  - { function: "{Deno.Command,ssh2.Client.exec,node-ssh.NodeSSH.execCommand}", sink: command, flow: [] }
  - { function: "{shell-quote.quote,shell-escape,shescape.Shescape.quote,shescape.Shescape.escape,shlex.quote}", sanitize: { escapes: shell-word }, returns: String }

  # Code
  - { function: eval, sink: code, returns: EvaluatedCode }
  - { function: Function, sink: { kind: code, at: arg(*) }, flow: [], returns: EvaluatedCode }
  - { function: "vm.{runInContext,runInNewContext,runInThisContext,compileFunction,Script,SourceTextModule}", sink: code, returns: EvaluatedCode }
  # A script that is not known may give any of its sandbox's values to any of its functions.
  - function: vm.{runInContext,runInNewContext}
    unless: { at: arg(0), is: constant }
    flow: [{ from: arg(*), to: return }, { call: "arg(1)[*]", with: ["arg(1)[*]"], runs: maybe }]
  - { function: vm.createContext, flow: { from: arg(0), to: return, carry: value } }
  - { function: "{vm2.VM.run,vm2.NodeVM.run,vm2.VMScript,notevil,notevil.eval,safe-eval,safer-eval,node-eval,eval.eval}", sink: code }
  - { function: "{require,import}", flow: [], returns: EvaluatedCode }
  - { function: "{require,import}", sink: { kind: code, shallow: true }, unless: { at: arg(0), matches: '\.json$' } }
  - { function: module.createRequire, flow: [], returns: require }
  - { function: worker_threads.Worker, sink: code, flow: [] }
  - { function: "puppeteer.Page.{evaluate,evaluateHandle}", sink: { kind: code, shallow: true } }

  # Files
  - { type: "{graceful-fs,fs-extra,fs.promises,fs-extra.esm,graceful-fs.promises,fs-extra.promises,mz.fs}", supertypes: fs }
  - function: "fs.{readFile,readdir,readlink,opendir,open,openAsBlob,glob,readJson,readJSON}{,Sync}"
    sink: path
    source: local-input
    flow: []
  - { function: fs.createReadStream, sink: path, source: local-input, flow: [], returns: stream.Readable }
  - function: "fs.{writeFile,appendFile,unlink,rm,rmdir,mkdir,mkdtemp,truncate,chmod,chown,lchown,utimes,stat,lstat,access,exists}{,Sync}"
    sink: path
    flow: []
  - function: "fs.{remove,emptyDir,ensureDir,ensureFile,mkdirp,mkdirs,outputFile,outputJson,writeJson,writeJSON,pathExists}{,Sync}"
    sink: path
    flow: []
  - { function: "fs.{createWriteStream,watch,watchFile}", sink: path, flow: [] }
  - function: "fs.{rename,copyFile,cp,link,symlink,copy,move,ensureLink,ensureSymlink}{,Sync}"
    sink: [{ kind: path, at: arg(0) }, { kind: path, at: arg(1) }]
    flow: []
  - { function: "{rimraf,rimraf.sync,rimraf.rimraf,rimraf.rimrafSync,mkdirp,mkdirp.sync,mkdirp.mkdirp,del,del.deleteAsync,del.deleteSync}", sink: path, flow: [] }
  - { function: "shelljs.{cat,cd,cp,ls,mkdir,mv,rm,touch}", sink: { kind: path, at: arg(*) }, flow: [] }
  - { function: "{Bun.file,Bun.write,Deno.readFile,Deno.readTextFile,Deno.writeFile,Deno.writeTextFile,Deno.open,Deno.remove}", sink: path, flow: [] }
  - { function: "{glob{,.glob}{,.sync},glob.globSync,fast-glob{,.sync,.glob},archiver.{file,directory},adm-zip.{addLocalFile,addLocalFolder,extractAllTo,writeZip}}", sink: path, flow: [] }
  - { function: send, unless: { at: arg(2).root, is: present }, sink: { kind: path, at: arg(1) } }
  # sharp takes a file's name or its content.
  - { function: sharp, when: { at: arg(0), type: String }, sink: path }
  - { function: "{sharp,sharp.Sharp.{resize,rotate,extract,flatten,composite,toFormat,jpeg,png,webp,avif,withMetadata,clone}}", flow: [], returns: sharp.Sharp }
  - { function: sharp.Sharp.toFile, sink: path, flow: [] }
  - { function: "{xlsx.readFile,exceljs.Workbook.{xlsx,csv}.{readFile,writeFile}}", sink: path, flow: [] }
  - { function: xlsx.writeFile, sink: { kind: path, at: arg(1) }, flow: [] }
  - { function: "tar.{x,extract,c,create,t,list}", sink: [{ kind: path, at: arg(0).file }, { kind: path, at: arg(0).cwd }], flow: [] }
  - { function: "nodemailer.{createTransport,Transporter}.sendMail", sink: { kind: path, at: "arg(0).attachments[*].path" }, flow: [] }

  # Paths
  - { type: "{path.posix,path.win32,upath,pathe}", supertypes: path }
  - { function: path.dirname, returns: String }

  # The names inside an archive are chosen by whoever made it.
  - { function: "unzipper.Open.*", flow: { from: { new: unzipper.Entry }, to: "return.files[*]", carry: value } }
  - { function: "{unzipper,unzip,unzip-stream}.Parse", flow: [], returns: unzipper.Parse }
  - { function: unzipper.Parse.on, flow: { call: arg(1), with: [{ new: unzipper.Entry }], runs: later }, returns: unzipper.Parse }
  - { function: adm-zip.getEntries, flow: { from: { new: adm-zip.Entry }, to: "return[*]", carry: value }, returns: Array }
  - { function: adm-zip.forEach, flow: { call: arg(0), with: [{ new: adm-zip.Entry }], runs: maybe } }
  - { function: tar-stream.extract.on, when: { at: arg(0), equals: entry }, flow: { call: arg(1), with: [{ new: tar-stream.Header }], runs: later } }
  - field: "{unzipper.Entry.path,adm-zip.Entry.entryName,tar-stream.Header.name,tar-stream.Header.linkname}"
    source: { kind: user-input, message: the name of an entry in an archive }
    returns: String
