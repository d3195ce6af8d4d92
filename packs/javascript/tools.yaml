# Packages that run programs, git, code or expressions, or that open files, on what they are given.
version: 1
extend:
  - { sources: file-name, rules: xss }
models:
  # Processes
  - { type: "{mz.child_process,child-process-promise,promisify-child-process,child-process-es6-promise}", supertypes: child_process }
  - { function: "{{sudo-prompt,@vscode/sudo-prompt}.exec,node-cmd.{run,runSync,get},sync-exec,exec-sh,exec-sh.promise,await-exec,spawn-command,@actions/exec.{exec,getExecOutput},ssh-exec,shelljs.ShellString.exec}", sink: command, flow: [] }
  - { function: "{node-powershell.{addCommand,PowerShell.invoke},vscode.window.createTerminal.sendText,node-pty.spawn.write,node-ssh.NodeSSH.exec}", sink: command, flow: [] }
  - { function: "{tinyexec.{x,exec},nano-spawn,spawn-sync,@expo/spawn-async,@npmcli/promise-spawn,foreground-child,python-shell.PythonShell.run}", sink: { kind: command, words: [arg(0), "...arg(1)"] }, flow: [] }
  # The first is a global of `shelljs/global`.
  - { function: "{exec,execa.shell,execa.shellSync}", sink: { kind: command, shallow: true }, flow: [] }
  - { function: "{sprintf-js.sprintf,sprintf.sprintf,sprintf,printf,format-util}", flow: { format: [arg(0), arg(1..)], to: return }, returns: String }
  - { function: "{python-shell.PythonShell.runString,vm2.NodeVM.runFile}", sink: code, flow: [] }
  - { function: "{zx.$,execa.$,Bun.$,bun.$}", sink: { kind: command, shallow: true }, flow: [] }
  - { function: "dockerode.{createContainer,getContainer.exec}", sink: { kind: command, at: "arg(0).Cmd[0]" }, flow: [] }
  - { function: "fluent-ffmpeg{,.input}", sink: { kind: path, shallow: true } }
  - { function: "fluent-ffmpeg.{inputOptions,outputOptions,addOption,addOptions}", sink: argument }

  # git. An address or a name that starts with a dash is an option, and some options run a program.
  - { function: "simple-git{,.simpleGit,.promise,.gitP}", sink: { kind: path, shallow: true }, flow: [], returns: simple-git.SimpleGit }
  - { function: "simple-git.SimpleGit.{clone,mirror,fetch,pull,push,listRemote,diff,show,submoduleAdd}", sink: { kind: argument, at: arg(0) }, flow: [] }
  - { function: simple-git.SimpleGit.raw, when: { at: arg(0), type: Array }, sink: { kind: command, words: [{ constant: git }, "...arg(0)"] }, flow: [] }
  - { function: simple-git.SimpleGit.raw, unless: { at: arg(0), type: Array }, sink: { kind: command, words: [{ constant: git }, arg(*)] }, flow: [] }
  - { function: "simple-git.SimpleGit.{fetch,pull,push}", sink: { kind: argument, at: arg(1), shallow: true } }
  - { function: "simple-git.SimpleGit.{clone,mirror}", sink: { kind: path, at: arg(1), shallow: true } }
  - { function: "simple-git.SimpleGit.{cwd,env,init}", flow: [], returns: simple-git.SimpleGit }
  - { function: "isomorphic-git.{clone,fetch,pull,push}", sink: [{ kind: url-request, at: arg(0).url }, { kind: path, at: arg(0).dir }], flow: [] }
  - { function: "{nodegit.Clone{,.clone},git-clone{,.promise},download-git-repo}", sink: [{ kind: url-request, at: arg(0) }, { kind: path, at: arg(1) }], flow: [] }

  # Code and expressions
  - { function: "{isolated-vm.Isolate.compileScript{,Sync},require-from-string,module._compile,coffeescript.{eval,run},coffee-script.{eval,run}}", sink: code }
  - { function: "jsonpath.{query,value,nodes,paths,apply}", sink: { kind: code, at: arg(1) } }
  - { function: "{static-eval,vm-browserify.runIn*}", sink: code }
  - { function: jsonpath-plus.JSONPath, pinned: { jsonpath-plus: "10.3.0" }, sink: [{ kind: code, at: arg(0).path }, { kind: code, shallow: true }] }
  - { function: "mathjs.{eval,compile}", pinned: { mathjs: "3.17.0" }, sink: code }
  - { function: "{angular-expressions.compile,expr-eval.Parser.{evaluate,parse}}", sink: { kind: code, at: arg(0), shallow: true } }
  - { function: "puppeteer.Page.{evaluateOnNewDocument,addInitScript,waitForFunction}", sink: { kind: code, shallow: true } }
  - { function: puppeteer.Page.addScriptTag, sink: [{ kind: code, at: arg(0).content }, { kind: url-request, at: arg(0).url }] }
  - { function: puppeteer.Page.setContent, sink: html, flow: [] }
  - { function: "puppeteer.Page.{pdf,screenshot}", sink: { kind: path, at: arg(0).path }, flow: [] }
  - { function: "{jsdom.JSDOM.fromURL,selenium-webdriver.{WebDriver,Builder.**.build}.get,nightmare.goto,phantom.create.createPage.open}", sink: url-request, flow: [] }
  - { function: jsdom.JSDOM, when: { at: arg(1).runScripts, equals: dangerously }, sink: code }
  - { function: "{html-pdf.create,wkhtmltopdf}", sink: html, flow: [] }
  - { function: "{Handlebars.compile,Mustache.render,Hogan.compile,doT.template,dustjs-linkedin.renderSource,squirrelly.render,velocityjs.render,vue.compile,Vue.compile}", sink: template, flow: [], returns: template.Output }

  # The front end calls this for `globalThis[name](…)`.
  - { function: Reflect.callGlobal, sink: reflection, flow: [] }

  # Regular expressions. A literal is constant, so only the constructor can be given input.
  - { function: "{RegExp,xregexp}", unless: { at: arg(0), type: RegExp }, sink: { kind: regex, shallow: true } }
  - { function: "String.{match,matchAll,search}", unless: { at: arg(0), type: RegExp }, sink: { kind: regex, shallow: true } }
  - { function: "{escape-string-regexp,escape-regexp,regexp.escape,RegExp.escape,lodash.escapeRegExp,lodash.escaperegexp,xregexp.escape,regex-escape}", sanitize: regex, returns: String }
  # They pass `(a|a)*$`, so they guard nothing.
  - { function: "{safe-regex,safe-regex2}", returns: Boolean }

  # Files
  - { function: "{pify,thenify-all,promisify-node,es6-promisify.promisify,thenify}", flow: { from: arg(0), to: return, carry: value } }
  - { function: "fs.{readFile,readdir,writeFile,appendFile,unlink,rmdir,mkdir,stat,lstat,open}Async", sink: path, flow: [] }
  - { function: "{make-dir{,.sync,.makeDirectory,.makeDirectorySync},jsonfile.{readFile,writeFile}{,Sync},write-file-atomic{,.sync},load-json-file{,.sync,.loadJsonFile},write-json-file{,.sync,.writeJsonFile},trash,globby{,.sync,.globby},tinyglobby.glob,chokidar.watch,line-reader.eachLine,recursive-readdir,klaw,klaw-sync,fs-jetpack.{read,write,remove,list}{,Async},serve-static,express.static,jimp.{,Jimp.}read,gm}", sink: { kind: path, shallow: true }, flow: [] }
  - { function: "{ncp,ncp.ncp,mv,cpy,cp-file,move-file,copy-dir.sync}", sink: [{ kind: path, at: arg(0) }, { kind: path, at: arg(1) }], flow: [] }
  - { function: "{decompress,download}", sink: { kind: path, at: arg(1), shallow: true } }
  - { function: "{tar-fs.{extract,pack},adm-zip,node-7z.{extract,extractFull,add},extract-zip,yauzl.open,unzipper.Open.file}", sink: { kind: path, shallow: true } }
  - { function: "{extract-zip,unzipper.Extract}", sink: [{ kind: path, at: arg(1).dir }, { kind: path, at: arg(0).path }] }
  - { function: "{tmp.{file,dir,tmpName}{,Sync}}", sink: [{ kind: path, at: arg(0).dir }, { kind: path, at: arg(0).name }], flow: [] }
  - { function: "{Deno.{readFileSync,readTextFileSync,writeFileSync,writeTextFileSync,readDir,mkdir,stat,create,removeSync}}", sink: path, flow: [] }

  # Whoever can upload or commit a file chooses its name.
  - { function: fs.readdirSync, returns: Array }
  - { function: "fs.{,promises.}readdir{,Sync}", mark: listing }
  - { function: Array.includes, when: { at: this, marked: listing }, guard: { kind: path, at: arg(0), when: true } }
  - { function: "fs.{readdir,readdirSync,opendir,opendirSync}", source: { kind: file-name, message: the names in a folder } }
  - { function: "{glob{,.glob}{,.sync},glob.globSync,fast-glob{,.sync,.glob},globby{,.sync,.globby},recursive-readdir,klaw-sync,fs.readdirAsync}", source: { kind: file-name, message: the names in a folder } }
  - { function: "{fs.readdir,glob,recursive-readdir}", flow: { call: arg(-1), with: [{}, { source: file-name }], runs: later } }

  # The names inside an archive are chosen by whoever made it.
  - { function: "yauzl.{open,fromBuffer,fromFd}", when: { at: arg(1).decodeStrings, equals: false }, flow: { call: arg(-1), with: [{}, { new: archive.Entries }], runs: later } }
  - { function: "{tar.{Parse,Parser,t,list},node-stream-zip,compressing.*.UncompressStream}", returns: archive.Entries }
  - { function: archive.Entries.on, when: { at: arg(0), equals: entry }, flow: { call: arg(1), with: [{ new: archive.Entry }], runs: later } }
  - { function: "archive.Entries.on", flow: { from: this, to: return, carry: value } }
  - { function: "tar.{t,list}", flow: { call: [arg(0).onentry, arg(0).onReadEntry], with: [{ new: archive.Entry }], runs: later } }
  - { function: "{archive.Reader,archive.Entries.entries,js-untar,@zip.js/zip.js.ZipReader.getEntries}", flow: { from: { new: archive.Entry }, to: "return[*]", carry: value }, returns: Array }
  - { function: "decompress-{tar,targz,tarbz2,tarxz,unzip}", flow: [], returns: archive.Reader }
  # JSZip has taken `..` out of names since 3.8.
  - { function: "jszip.{loadAsync,load}", pinned: &old-jszip { jszip: "3.8.0" }, source: { kind: archive-entry, at: ["return.files[keys]", "return.files[*].name"] }, returns: jszip.Loaded }
  - { function: jszip.Loaded.forEach, pinned: *old-jszip, flow: { call: arg(0), with: [{ source: archive-entry }, { new: archive.Entry }], runs: maybe } }
  - { function: "{fflate.unzipSync,uzip.parse}", source: { kind: archive-entry, at: "return[keys]" }, flow: [] }
  - { function: Symbol.asyncIterator, when: { at: arg(0), type: unzipper.Parse }, flow: { from: { new: unzipper.Entry }, to: "return[*]", carry: value } }
  - { field: "archive.Entry.{name,path,fileName,filename,linkname,linkpath}", source: { kind: archive-entry, message: the name of an entry in an archive }, returns: String }
