# Commands, files and the input of a local program.
models:
  # No shell reads the arguments, so the program decides which of them are dangerous.
  - function: "{os/exec.Command,golang.org/x/sys/execabs.Command,k8s.io/utils/exec.{Interface,New}.Command,github.com/go-cmd/cmd.NewCmd,github.com/magefile/mage/sh.{Run,RunV,Output}}"
    sink: { kind: command, words: [arg(*)] }
    flow: []
  - { function: "{os/exec,golang.org/x/sys/execabs,k8s.io/utils/exec.{Interface,New}}.CommandContext", sink: { kind: command, words: [arg(1..)] }, flow: [] }
  - { function: "{os/exec,golang.org/x/sys/execabs}.Command{,Context}", returns: os/exec.Cmd }
  - { function: "{os.StartProcess,syscall.{Exec,ForkExec,StartProcess}}", sink: [command, { kind: command, words: ["...arg(1)"] }], flow: [] }
  - { field: os/exec.Cmd.Path, sink: command }
  - function: golang.org/x/crypto/ssh.Client.NewSession
    returns: [golang.org/x/crypto/ssh.Session, builtin.error]
  - { function: golang.org/x/crypto/ssh.Dial, flow: [], returns: [golang.org/x/crypto/ssh.Client, builtin.error] }
  - { function: "golang.org/x/crypto/ssh.Session.{Run,Start,Output,CombinedOutput}", sink: command, flow: [] }
  - function: "{github.com/alessio/shellescape,al.essio.dev/pkg/shellescape}.{Quote,QuoteCommand}"
    sanitize: { escapes: shell-word }
  - { function: github.com/kballard/go-shellquote.Join, sanitize: { escapes: shell-word } }
  - { function: plugin.Open, sink: code }

  - { function: "os.{Open,OpenFile,Create}", sink: path, flow: [], returns: [os.File, builtin.error] }
  - function: "{os.{ReadFile,WriteFile,ReadDir,Remove,RemoveAll,Mkdir,MkdirAll,Chdir,Chmod,Chown,Lchown,Chtimes,Truncate,Readlink,DirFS,CopyFS,OpenRoot,OpenInRoot,CreateTemp,MkdirTemp},io/ioutil.{ReadFile,WriteFile,ReadDir,TempFile,TempDir},path/filepath.{Walk,WalkDir,Glob},archive/zip.OpenReader}"
    sink: path
    flow: []
  - { function: "{os.CreateTemp,io/ioutil.TempFile}", returns: [os.File, builtin.error] }
  - { function: os.File.Name, flow: [], returns: builtin.string }
  - { function: "os.{Rename,Link,Symlink}", sink: { kind: path, at: arg(*) }, flow: [] }
  - { function: "os.{Stat,Lstat}", flow: [] }
  - { function: &afero "github.com/spf13/afero.{ReadFile,WriteFile,ReadDir,Walk}", when: &disk { at: arg(0), type: "github.com/spf13/afero.{OsFs,NewOsFs}" }, sink: { kind: path, at: arg(1) }, flow: [] }
  - { function: *afero, unless: *disk, sink: { kind: path, at: arg(1), confidence: low, message: this file system may be confined to one folder }, flow: [] }

  - { function: "{path,path/filepath}.{Dir,ToSlash,FromSlash}", returns: builtin.string }

  - { field: os.Args, source: local-input }
  - { field: os.Stdin, source: local-input, returns: os.File }
  - { function: "os.{Getenv,ExpandEnv}", source: local-input, flow: [], returns: builtin.string }
  - { function: os.LookupEnv, source: { kind: local-input, at: "return[0]" }, flow: [], returns: [builtin.string, builtin.bool] }
  - { function: "{os.Environ,flag.{,FlagSet.}{Arg,Args,String}}", source: local-input }
  - { function: "flag.{,FlagSet.}StringVar", source: { kind: local-input, at: arg(0) } }
  - { function: "fmt.{Scan,Scanln,Scanf}", source: { kind: local-input, at: arg(*) } }
  - { function: "{os.{ReadFile,Open},io/ioutil.ReadFile}", source: { kind: local-input, at: "return[0]" } }
  # What a program prints is not the folder that it ran in.
  - { function: "os/exec.Cmd.{Output,CombinedOutput,Run,Start,Wait,StdoutPipe,StderrPipe}", flow: [] }
  # These file systems refuse a name that climbs, and a file's content is not its name.
  - { function: "{embed.FS.{Open,ReadFile,ReadDir},io/fs.{FS.Open,ReadFile,ReadDir,Stat,Sub}}", flow: [] }
