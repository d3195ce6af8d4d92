# Servlets, JSP, WebSocket endpoints and uploads, under both `javax` and `jakarta`.
models:
  # One name serves both namespaces in the models below.
  - { type: "{jakarta.servlet.ServletRequest,{javax,jakarta}.servlet.{ServletRequestWrapper,http.HttpServletRequest}}", supertypes: javax.servlet.ServletRequest }
  - { type: "{jakarta.servlet.ServletResponse,{javax,jakarta}.servlet.{ServletResponseWrapper,http.HttpServletResponse}}", supertypes: javax.servlet.ServletResponse }
  - { type: "{javax,jakarta}.servlet.http.HttpServletRequestWrapper", supertypes: javax.servlet.http.HttpServletRequest }
  - { type: "{javax,jakarta}.servlet.http.HttpServletResponseWrapper", supertypes: javax.servlet.http.HttpServletResponse }
  - { type: "{javax,jakarta}.servlet.{Servlet,GenericServlet,Filter,http.HttpServlet,http.HttpFilter}", mode: singleton }

  - function: javax.servlet.ServletRequest.{getParameter,getHeader,getQueryString,getRequestURI,getPathInfo,getPathTranslated,getServletPath,getRequestedSessionId,getContentType}
    source: user-input
    flow: []
    returns: java.lang.String
  - { function: javax.servlet.ServletRequest.getRequestURL, source: user-input, returns: java.lang.StringBuffer }
  # These begin with this server's own address or a slash.
  - { function: "javax.servlet.ServletRequest.{getRequestURI,getRequestURL,getServletPath}", sanitize: { kind: url-request, removes: foreign-address } }
  - { function: javax.servlet.ServletRequest.getRequestURL, sanitize: redirect }
  - { function: "javax.servlet.ServletRequest.{getParameterValues,getCookies}", source: user-input, flow: [], returns: java.lang.Array }
  - { function: "javax.servlet.ServletRequest.{getParameterNames,getHeaders,getHeaderNames}", source: user-input, flow: [], returns: java.util.Enumeration }
  - { function: javax.servlet.ServletRequest.getParameterMap, source: user-input, returns: java.util.Map }
  - { function: javax.servlet.ServletRequest.getInputStream, source: user-input, returns: java.io.InputStream }
  - { function: javax.servlet.ServletRequest.getReader, source: user-input, returns: java.io.BufferedReader }
  - { function: javax.servlet.ServletRequest.getPart, source: user-input, flow: [], returns: javax.servlet.http.Part }
  - { function: javax.servlet.ServletRequest.getParts, flow: { from: { new: javax.servlet.http.Part, source: user-input }, to: "return[*]", carry: value }, returns: java.util.Collection }
  - { function: "javax.servlet.ServletRequest.{getContextPath,getMethod,getScheme,getRemoteAddr,getRemoteUser}", flow: [], returns: java.lang.String }
  - { function: "{javax,jakarta}.servlet.http.Part.write", sink: path }
  - { function: "{javax,jakarta}.servlet.http.{Cookie.getValue,Cookie.getName,Part.getSubmittedFileName}", returns: java.lang.String }
  - { function: "{javax,jakarta}.servlet.http.Cookie.setValue", flow: { from: arg(0), to: this.value } }

  - { function: javax.servlet.ServletRequest.getSession, flow: { from: this.session, to: return, carry: value }, returns: javax.servlet.http.HttpSession }
  - { function: "{javax,jakarta}.servlet.http.HttpSession.{setAttribute,putValue}", sink: { kind: session, at: arg(*) } }
  - function: "{javax,jakarta}.servlet.{ServletRequest,http.HttpSession}.{setAttribute,putValue}"
    flow: { from: arg(1), to: "this[arg(0)]", carry: value }
  - function: "{javax,jakarta}.servlet.{ServletRequest,http.HttpSession}.{getAttribute,getValue}"
    flow: { from: "this[arg(0)]", to: return, carry: value }
  # The container and Spring keep parts of the request's address, and the message of an error, in attributes.
  - function: javax.servlet.ServletRequest.getAttribute
    when: { at: arg(0), matches: '^(javax|jakarta)\.servlet\.\w+\.(request_uri|path_info|servlet_path|query_string|message)$|HandlerMapping\.(pathWithin|uriTemplate|matrix)' }
    source: user-input
    sanitize: { kind: url-request, removes: foreign-address }
  - field: "{javax,jakarta}.servlet.RequestDispatcher.{{FORWARD,INCLUDE,ERROR}_{REQUEST_URI,PATH_INFO,SERVLET_PATH,QUERY_STRING},ERROR_MESSAGE}"
    flow: { from: { constant: javax.servlet.forward.request_uri }, to: return, carry: value, replace: true }
  - field: org.springframework.web.servlet.HandlerMapping.{PATH_WITHIN_HANDLER_MAPPING,URI_TEMPLATE_VARIABLES,MATRIX_VARIABLES}_ATTRIBUTE
    flow: { from: { constant: HandlerMapping.pathWithinHandlerMapping }, to: return, carry: value, replace: true }
  - function: "{javax,jakarta}.servlet.{ServletRequest,ServletConfig,GenericServlet,http.HttpServlet,http.HttpSession}.getServletContext"
    flow: []
    returns: javax.servlet.ServletContext
  - { function: "{javax,jakarta}.servlet.ServletContext.{getResource,getResourceAsStream,getResourcePaths}", sink: { kind: path, context: path-appended }, flow: [] }
  - { function: "{javax,jakarta}.servlet.{ServletRequest,ServletContext}.getRequestDispatcher", sink: path, flow: [] }
  - { function: "{javax,jakarta}.servlet.ServletContext.getRealPath", returns: java.lang.String }
  - { function: "{javax,jakarta}.servlet.{ServletContext,GenericServlet,http.HttpServlet}.log", sink: log }

  - { function: javax.servlet.ServletResponse.sendRedirect, sink: redirect }
  - function: javax.servlet.ServletResponse.{setHeader,addHeader}
    sink: { kind: redirect, at: arg(1) }
    when: { at: arg(0), matches: { regex: "(?i)^location$" } }
  - { function: "javax.servlet.ServletResponse.{encodeURL,encodeRedirectURL}", flow: { from: arg(0), to: return, carry: value } }
  # What is written counts as a page unless the response was given another content type.
  - { function: javax.servlet.ServletResponse.setContentType, flow: { from: arg(0), to: this.contentType, carry: value } }
  - function: javax.servlet.ServletResponse.{setHeader,addHeader}
    flow: { from: arg(1), to: this.contentType, carry: value }
    when: { at: arg(0), matches: { regex: "(?i)^content-type$" } }
  # A browser saves an attachment, whatever its type.
  - function: javax.servlet.ServletResponse.{setHeader,addHeader}
    flow: { from: { constant: application/octet-stream }, to: this.contentType, carry: value }
    when: [{ at: arg(0), matches: "(?i)^content-disposition$" }, { at: arg(1), matches: ^attachment }]
  - function: javax.servlet.ServletResponse.{getWriter,getOutputStream}
    flow: { from: this, to: return.response, carry: value }
    returns: javax.servlet.PageWriter
    unless: &not-a-page
      at: this.contentType
      matches: &inert-type { regex: "(?i)^(text/(plain|csv|css|javascript|json|event-stream)|application/([a-w]|x-|zip)|image/[^s]|audio/|video/)" }
  - { function: "javax.servlet.ServletResponse.{getWriter,getOutputStream}", flow: [], returns: java.io.PrintWriter, when: *not-a-page }
  - { type: javax.servlet.PageWriter, supertypes: [java.io.PrintWriter, java.io.OutputStream, javax.servlet.ServletOutputStream, jakarta.servlet.ServletOutputStream] }
  - function: java.io.{PrintWriter,PrintStream,BufferedWriter,OutputStreamWriter,BufferedOutputStream}
    returns: javax.servlet.PageWriter
    when: { at: arg(0), type: javax.servlet.PageWriter }
  - { function: "{javax.servlet.PageWriter,{javax,jakarta}.servlet.jsp.JspWriter}.{print,println,write,append}", sink: html, unless: &typed-later { at: this.response.contentType, matches: *inert-type } }
  - { function: "javax.servlet.PageWriter.{printf,format}", sink: { kind: html, at: arg(*) }, unless: *typed-later }
  - { function: org.apache.commons.io.IOUtils.write, sink: html, when: [{ at: arg(0), type: java.lang.String }, { at: arg(1), type: javax.servlet.PageWriter }] }
  - { function: org.apache.commons.io.IOUtils.copy, sink: html, when: [{ at: arg(0), type: java.io.StringReader }, { at: arg(1), type: javax.servlet.PageWriter }] }
  - { function: "java.lang.{Throwable,Exception,RuntimeException}.printStackTrace", sink: { kind: html, at: this }, when: { at: arg(0), type: javax.servlet.PageWriter } }
  - { function: "{javax,jakarta}.servlet.jsp.{PageContext,JspContext}.getOut", returns: javax.servlet.jsp.JspWriter }
  - { function: "{javax,jakarta}.servlet.jsp.PageContext.getRequest", returns: javax.servlet.ServletRequest }

  - { field: "{org.springframework.http.MediaType.APPLICATION_JSON{,_UTF8}_VALUE,{javax,jakarta}.ws.rs.core.MediaType.APPLICATION_JSON}", flow: { from: { constant: application/json }, to: return, carry: value, replace: true } }
  - { field: "{org.springframework.http.MediaType.TEXT_PLAIN_VALUE,{javax,jakarta}.ws.rs.core.MediaType.TEXT_PLAIN}", flow: { from: { constant: text/plain }, to: return, carry: value, replace: true } }
  - { field: "{org.springframework.http.MediaType.{APPLICATION_{OCTET_STREAM,PDF},IMAGE_*,TEXT_EVENT_STREAM}_VALUE,{javax,jakarta}.ws.rs.core.MediaType.APPLICATION_OCTET_STREAM}", flow: { from: { constant: application/octet-stream }, to: return, carry: value, replace: true } }
  - { field: "{org.springframework.http.MediaType.TEXT_HTML_VALUE,{javax,jakarta}.ws.rs.core.MediaType.TEXT_HTML}", flow: { from: { constant: text/html }, to: return, carry: value, replace: true } }
  - { field: "{org.springframework.http,com.google.common.net,org.apache.http,{javax,jakarta}.ws.rs.core}.HttpHeaders.LOCATION", flow: { from: { constant: Location }, to: return, carry: value, replace: true } }
  - { field: "{org.springframework.http,com.google.common.net,org.apache.http}.HttpHeaders.REFERER", flow: { from: { constant: Referer }, to: return, carry: value, replace: true } }
  - { field: "{org.springframework.http,com.google.common.net}.HttpHeaders.ORIGIN", flow: { from: { constant: Origin }, to: return, carry: value, replace: true } }
  - { field: "{org.springframework.http,com.google.common.net,org.apache.http,{javax,jakarta}.ws.rs.core}.HttpHeaders.CONTENT_TYPE", flow: { from: { constant: Content-Type }, to: return, carry: value, replace: true } }

  - function: org.apache.commons.fileupload{,2.jakarta,2.javax}.{servlet.,}{,Jakarta,Javax}ServletFileUpload.{parseRequest,parseParameterMap,getItemIterator}
    source: user-input
  - { function: org.apache.commons.fileupload.FileItem.write, sink: path }
  - parameter:
      owner: { annotated: "{javax,jakarta}.websocket.OnMessage" }
      not: { type: "{javax,jakarta}.websocket.Session" }
    source: user-input
  - { parameter: { annotated: "{javax,jakarta}.websocket.server.PathParam" }, source: user-input }
  - { function: "{javax,jakarta}.faces.context.FacesContext.getCurrentInstance", returns: javax.faces.context.FacesContext }
  - { function: "{javax,jakarta}.faces.context.FacesContext.getExternalContext", returns: javax.faces.context.ExternalContext }
  - { function: "{javax,jakarta}.faces.context.ExternalContext.getRequest{Parameter,ParameterValues,Header,Cookie}Map", source: user-input, returns: java.util.Map }
  - { function: "{javax,jakarta}.faces.context.ExternalContext.redirect", sink: redirect }
  - { function: "{javax,jakarta}.faces.context.FacesContext.getResponseWriter", flow: [], returns: javax.faces.context.ResponseWriter }
  - { function: "{javax,jakarta}.faces.context.ResponseWriter.{write,append}", sink: html }
  - { function: "{javax,jakarta}.faces.component.{UIInput,EditableValueHolder}.getSubmittedValue", source: user-input }
