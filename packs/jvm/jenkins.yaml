# Jenkins plug-ins, and Stapler, which routes their requests.
models:
  - { type: "org.kohsuke.stapler.StaplerRequest{,2}", supertypes: javax.servlet.http.HttpServletRequest }
  - { type: "org.kohsuke.stapler.StaplerResponse{,2}", supertypes: javax.servlet.http.HttpServletResponse }
  - { function: "org.kohsuke.stapler.Stapler.getCurrentRequest{,2}", returns: org.kohsuke.stapler.StaplerRequest }
  - { function: "org.kohsuke.stapler.Stapler.getCurrentResponse{,2}", returns: org.kohsuke.stapler.StaplerResponse }
  - function: org.kohsuke.stapler.StaplerRequest{,2}.{getRestOfPath,getOriginalRestOfPath,getSubmittedForm,getFileItem,getFileItem2,getReferer}
    source: user-input
  - { parameter: { annotated: "org.kohsuke.stapler.{QueryParameter,Header,json.JsonBody,json.SubmittedForm}" }, source: user-input }
  - { parameter: { owner: { annotated: org.kohsuke.stapler.bind.JavaScriptMethod } }, source: user-input }
  - { parameter: { position: 0, type: java.lang.String, owner: { name: "{getDynamic,doDynamic}" } }, source: { kind: user-input, confidence: medium, message: Stapler passes a part of the URL to a method of this name } }
  - field: { annotated: "org.kohsuke.args4j.{Argument,Option}", owner: { extends: hudson.cli.CLICommand } }
    source: user-input

  # Whoever may configure a job is not trusted with the controller. Settings of the whole system are an administrator's.
  - type: &configured
      extends:
        - hudson.{tasks.{Builder,Publisher,Recorder,Notifier,BuildWrapper},scm.SCM,triggers.Trigger,model.{AbstractDescribableImpl,Describable,JobProperty,*ParameterDefinition,ParameterValue},views.ListViewColumn}
        - jenkins.{tasks.Simple{BuildStep,BuildWrapper},scm.api.{SCMSource,SCMNavigator},model.OptionalJobProperty}
        - org.jenkinsci.plugins.workflow.steps.{Step,AbstractStepImpl}
    mode: singleton
  - parameter: &setting
      owner: { annotated: "org.kohsuke.stapler.DataBound{Constructor,Setter}", owner: *configured }
    source: { kind: user-input, confidence: medium, message: Whoever may configure a job chooses this }
    # To name a server or a pattern is what such settings are for.
    sanitize: { kind: [url-request, redirect, regex] }
  - { parameter: *setting, source: stored-input }
  - { function: "hudson.model.{AbstractBuild.getBuildVariables,StringParameterValue.getValue,Run.getDescription}", source: stored-input }
  - { function: "hudson.{EnvVars.expand,Util.{replaceMacro,fixEmpty,fixEmptyAndTrim,fixNull}}", flow: { from: arg(0), to: return }, returns: java.lang.String }
  - { function: "hudson.{Util.escape,Functions.{escape,htmlAttributeEscape}}", sanitize: { removes: "<>\"'" }, returns: java.lang.String }
  - { function: "hudson.{Util,Functions}.xmlEscape", sanitize: { removes: "<>" }, returns: java.lang.String }
  - { function: hudson.Util.rawEncode, sanitize: { only: "!$&'()*+,-.=@_%", removes: unencoded }, returns: java.lang.String }
  - { function: hudson.Util.fullEncode, sanitize: { only: "%", removes: unencoded }, returns: java.lang.String }
  - { function: hudson.Util.getDigestOf, flow: [], returns: java.lang.String }
  - { function: hudson.Util.isSafeToRedirectTo, guard: [{ kind: redirect, at: arg(0), when: true }, { removes: script-scheme, at: arg(0), when: true }] }

  # Responses
  - { function: "hudson.util.FormValidation.{ok,warning,error}WithMarkup", sink: html }
  - { function: "hudson.MarkupText{,.SubText}.{addMarkup,wrapBy,surroundWith,surroundWithLiteral}", sink: { kind: html, at: arg(*) } }
  - { function: "hudson.MarkupText{,.SubText}.{getText,group}", source: { kind: user-input, confidence: medium, message: A build chooses what its log holds } }
  - { function: hudson.util.FormValidation.respond, sink: { kind: html, at: arg(1) } }
  - { function: "{org.kohsuke.stapler,hudson.util}.HttpResponses.{html,literalHtml}", sink: html }
  - { function: "{{org.kohsuke.stapler,hudson.util}.HttpResponses.redirectTo,org.kohsuke.stapler.{HttpRedirect,StaplerResponse{,2}.sendRedirect2}}", sink: { kind: redirect, at: arg(-1) } }
  - { function: "org.kohsuke.stapler.StaplerResponse{,2}.serve{,Localized}File", sink: { kind: path, at: arg(1) }, when: { at: arg(1), type: java.net.URL } }

  # Processes
  - { type: "hudson.Launcher.{Local,Remote,Decorated}Launcher", supertypes: hudson.Launcher }
  - { function: "{hudson.FilePath,hudson.model.Node,jenkins.model.Jenkins}.createLauncher", flow: [], returns: hudson.Launcher }
  - { function: "hudson.Launcher.{launch,ProcStarter.*}", flow: [], returns: hudson.Launcher.ProcStarter }
  - { function: "hudson.{Launcher.ProcStarter.cmdAsSingleString,tasks.{Shell,BatchFile},Proc.LocalProc,slaves.CommandLauncher}", sink: command }
  - { function: hudson.Launcher.launch, sink: command, when: { at: arg(0), type: java.lang.String } }
  - function: hudson.util.ArgumentListBuilder
    flow: { from: arg(*), to: "return[last]", carry: value }
  - function: hudson.util.ArgumentListBuilder.{add,addQuoted,addMasked}
    flow: [{ from: arg(*), to: "this[last]", carry: value }, { from: this, to: return, carry: value }]
  - { function: "hudson.util.ArgumentListBuilder.{toList,toCommandArray,toWindowsCommand,clone}", flow: { from: this, to: return, carry: value } }
  - function: hudson.util.ArgumentListBuilder.addTokenized
    sink: { kind: argument, message: The text is split into arguments at its spaces }
    flow: { from: this, to: return, carry: value }

  # Files and scripts. A job may read its own workspace, so these matter only where the path can leave it.
  - { function: "hudson.FilePath.{child,sibling,absolutize,getParent,withSuffix}", returns: hudson.FilePath }
  - { function: "hudson.model.{AbstractBuild.getWorkspace,Node.getRootPath}", flow: [], returns: hudson.FilePath }
  - { function: "{hudson.model.{Run,Job,AbstractBuild,AbstractProject},jenkins.model.Jenkins}.getRootDir", flow: [], returns: java.io.File }
  - function: hudson.FilePath.{read,readToString,write,delete,deleteRecursive,deleteContents,mkdirs,copyTo,copyFrom,copyRecursiveTo,renameTo,unzipFrom,untarFrom,symlinkTo}
    sink: { kind: path, at: this, confidence: low, message: A job is usually free to name the files of its agent }
    flow: []
  - { function: hudson.FilePath.isDescendant, guard: { kind: path, at: arg(0), when: true } }
  - { function: "hudson.{XmlFile,util.{AtomicFileWriter,TextFile},Util.{loadFile,deleteRecursive,deleteFile,deleteContentsRecursive}}", sink: { kind: path, at: arg(*) }, flow: [] }
  - { function: hudson.util.RemotingDiagnostics.executeGroovy, sink: code }
  - { function: "hudson.ProxyConfiguration.{open,getInputStream,newHttpRequestBuilder}", sink: url-request, flow: [] }
