# The Windows API. Each function that takes text has an ANSI and a wide form.
models:
  # Input
  - { function: "{,w,_t}WinMain", source: { kind: local-input, at: param(2) } }
  - { function: "{GetCommandLine,GetEnvironmentStrings}{,A,W}", source: local-input, flow: [] }
  - { function: "{GetEnvironmentVariable,ReadConsole,GetWindowText}{,A,W}", source: { kind: local-input, at: arg(1) }, flow: [] }
  - { function: "ReadFile{,Ex}", source: { kind: local-input, at: arg(1) }, flow: [] }
  - { function: "_{,w}dupenv_s", source: { kind: local-input, at: arg(0) }, flow: [] }
  - { function: "GetDlgItemText{,A,W}", source: { kind: local-input, at: arg(2) }, flow: [] }
  - { function: "GetPrivateProfileString{,A,W}", source: { kind: local-input, at: arg(3) }, flow: [] }
  - { function: "RegQueryValueEx{,A,W}", source: { kind: local-input, at: arg(4) }, flow: [] }
  - { function: "RegGetValue{,A,W}", source: { kind: local-input, at: arg(5) }, flow: [] }
  - { function: GetClipboardData, source: local-input, flow: [] }
  - { function: "{WSARecv,WSARecvFrom,InternetReadFile,WinHttpReadData}", source: { kind: user-input, at: arg(1) }, flow: [] }

  # Commands
  - { function: WinExec, sink: command, flow: [] }
  - { function: "CreateProcess{,A,W}", sink: { kind: command, at: [arg(0), arg(1)] }, flow: [] }
  - { function: "CreateProcessAsUser{,A,W}", sink: { kind: command, at: [arg(1), arg(2)] }, flow: [] }
  - { function: CreateProcessWithTokenW, sink: { kind: command, at: [arg(2), arg(3)] }, flow: [] }
  - { function: CreateProcessWithLogonW, sink: { kind: command, at: [arg(4), arg(5)] }, flow: [] }
  - { function: "ShellExecute{,A,W}", sink: { kind: command, at: [arg(2), arg(3)] }, flow: [] }
  - { function: "ShellExecuteEx{,A,W}", sink: { kind: command, at: [arg(0).lpFile, arg(0).lpParameters] }, flow: [] }

  # Files
  - function: "{{CreateFile,DeleteFile,CreateDirectory,RemoveDirectory,SetCurrentDirectory,SetFileAttributes,FindFirstFile}{,A,W},CreateFile2}"
    sink: path
    flow: []
  - function: "{CopyFile,CopyFileEx,MoveFile,MoveFileEx,ReplaceFile,CreateHardLink,CreateSymbolicLink}{,A,W}"
    sink: { kind: path, at: [arg(0), arg(1)] }
    flow: []
  - { function: "PathFindFileName{,A,W}", flow: { from: arg(0), to: return }, sanitize: path }
  - { function: "PathCombine{,A,W}", flow: [{ from: arg(1..), to: arg(0) }, { from: arg(0), to: return, carry: value }] }
  - { function: "PathAppend{,A,W}", flow: { from: arg(1), to: arg(0) } }
  - { function: "GetFullPathName{,A,W}", flow: { from: arg(0), to: arg(2), replace: true } }
  - { function: "_{,w}fullpath", flow: [{ from: arg(1), to: arg(0), replace: true }, { from: arg(1), to: return }], mark: normalized }

  # Libraries, environment and host
  - { function: "{LoadLibrary,LoadLibraryEx,SetDllDirectory,AddDllDirectory}{,A,W}", sink: library-path, flow: [] }
  - { function: "SetEnvironmentVariable{,A,W}", sink: { kind: environment, at: [arg(0), arg(1)] }, flow: [] }
  - { function: "SetComputerName{,A,W}", sink: host-identity, flow: [] }
  - { function: "SetComputerNameEx{,A,W}", sink: { kind: host-identity, at: arg(1) }, flow: [] }

  # Strings and memory
  - { function: "StringC{ch,b}Copy{,N}{,A,W}", flow: { from: arg(2), to: arg(0), replace: true } }
  - { function: "StringC{ch,b}Cat{,N}{,A,W}", flow: { from: arg(2), to: arg(0) } }
  - function: "StringC{ch,b}{,V}Printf{,A,W}"
    sink: { kind: format-string, at: arg(2) }
    flow: { from: arg(2..), to: arg(0), replace: true }
  - function: "w{,v}sprintf{,A,W}"
    sink: { kind: format-string, at: arg(1) }
    flow: { from: arg(1..), to: arg(0), replace: true }
  - { function: _tprintf, sink: format-string, flow: [] }
  - { function: "{MultiByteToWideChar,WideCharToMultiByte}", flow: { from: arg(2), to: arg(4), replace: true } }
  - { function: "ExpandEnvironmentStrings{,A,W}", flow: { from: arg(0), to: arg(1), replace: true } }
  - { function: "{HeapAlloc,LocalAlloc,GlobalAlloc,VirtualAlloc,CoTaskMemAlloc,CloseHandle,WriteFile}", flow: [] }

  # Threads
  - { function: "{CreateThread,_beginthreadex}", flow: { call: arg(2), with: [arg(3)] } }
  - { function: _beginthread, flow: { call: arg(0), with: [arg(2)] } }
  - { function: "{ExitProcess,ExitThread}", flow: { throw: true } }
