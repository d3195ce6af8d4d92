# Django and Django REST framework.
version: 1
models:
  - type: >-
      {django.http.request.HttpRequest, django.core.handlers.{wsgi.WSGIRequest,asgi.ASGIRequest}, rest_framework.request.Request}
    supertypes: django.http.HttpRequest
  - field: "{django.http.HttpRequest.{GET,POST,COOKIES,headers},rest_framework.request.Request.query_params}"
    source: user-input
    sanitize: nosql
    returns: web.Parameters
  - { field: django.http.HttpRequest.body, source: user-input }
  # Django keeps only the base name of an upload.
  - { field: django.http.HttpRequest.FILES, source: user-input, sanitize: path }
  - { field: rest_framework.request.Request.data, source: user-input, returns: json.Value }
  - { field: rest_framework.request.Request.stream, source: user-input }
  - { function: "django.http.HttpRequest.{read,readline,readlines}", source: user-input, flow: [] }
  - function: "{json.load,rest_framework.parsers.*Parser.parse}"
    source: user-input
    when: { at: arg(0), type: django.http.HttpRequest }
  # `META` also holds the server's own variables.
  - { function: django.http.Meta.get, flow: [] }
  - function: django.http.Meta.get
    source: user-input
    when: { at: arg(0), matches: "^(HTTP_|QUERY_STRING|PATH_INFO|CONTENT_TYPE)" }
  - { field: django.http.HttpRequest.META, returns: django.http.Meta }
  - { field: { name: "{HTTP_*,QUERY_STRING,PATH_INFO,CONTENT_TYPE}", qualified: "django.http.Meta.*" }, source: user-input }
  # These lead back to the same site, unless they start with `//`.
  - { field: "django.http.HttpRequest.{path,path_info}", source: user-input, sanitize: { kind: [nosql, url-request], removes: foreign-address }, returns: str }
  - { function: "django.http.HttpRequest.get_full_path{,_info}", source: user-input, sanitize: { kind: [nosql, url-request], removes: foreign-address }, flow: [], returns: str }
  - { function: django.http.HttpRequest.build_absolute_uri, flow: { from: arg(0|location), to: return }, returns: str }
  - { field: django.http.HttpRequest.session, returns: web.Session }

  # Captures are text, unless the pattern converts them or allows only word characters.
  - function: &route "django.{urls,conf.urls}.{path,re_path,url}"
    flow:
      - { call: { new: django.urls.segment }, to: temp(1) }
      - { captures: '(^|[^P])<(str:)?{$name}>|\(\?P<{$name}>\[\^/\.?\]\+\)', in: arg(0|route), from: temp(1), to: temp(0) }
      - { captures: "<(int|uuid|slug):{$name}>", in: arg(0|route), from: {}, to: temp(0) }
      - { call: arg(1|view), with: [{ new: django.http.HttpRequest }, "**temp(0)"], rest: { source: user-input }, runs: later }
    when: { at: arg(0|route), matches: &free-capture "(^|[^P])<((str|path):)?\\w+>|\\((\\?P<\\w+>)?(\\.|\\[\\^|\\\\S)" }
  - function: *route
    flow: { call: arg(1|view), with: [{ new: django.http.HttpRequest }], rest: { new: int }, runs: later }
    unless: { at: arg(0|route), matches: *free-capture }
  # A path is decoded before it is matched, so a segment holds no slash.
  - { function: django.urls.segment, source: user-input, sanitize: { removes: / }, flow: [], returns: str }
  - function: { annotated: rest_framework.decorators.api_view }
    source: { kind: user-input, at: param(0).data }

  - type: "{django.views.{,**.}*View,django.contrib.auth.views.*View,rest_framework.{views,generics,viewsets}.{*View,*ViewSet}}"
    supertypes: django.View
  - { field: django.View.request, returns: rest_framework.request.Request }
  - { field: "django.{View,http.HttpRequest.resolver_match}.{kwargs,args}", source: user-input, sanitize: nosql }
  - parameter:
      position: { ">=": 1 }
      not: { name: "{format,pk}" }
      owner:
        extends: django.View
        any:
          - name: "{get,post,put,patch,delete,head,options,dispatch,list,create,retrieve,update,partial_update,destroy}"
          - annotated: rest_framework.decorators.action
    source: user-input
    sanitize: nosql
  # A router's lookup is any text, whereas a `pk` in `urlpatterns` is nearly always converted.
  # An identifier is one segment of the path, whichever converter its route has.
  - parameter: { name: "{,*_}{id,pk,slug,uuid}", owner: { extends: django.View, name: "{get,post,put,patch,delete,head}" } }
    sanitize: { removes: / }
  - { parameter: { name: pk, owner: { extends: "rest_framework.viewsets.*ViewSet" } }, source: user-input, sanitize: [nosql, path] }
  - { parameter: { name: form, owner: { name: "form_{valid,invalid}" } }, returns: django.forms.BaseForm }
  - function: { name: "get_{success,redirect}_url", extends: django.View }
    sink: { kind: redirect, at: returned }
  - type: "django.views.generic.{,*.}{Template,List,Detail,Form,Create,Update,Delete}View"
    flow:
      - { call: return, method: get_context_data, to: temp(0) }
      - { call: { named: template, at: return.template_name }, with: [temp(0)] }
  # A mixin calls it through `super()` with no base that says whose it is.
  - { function: [django.View.get_context_data, { name: get_context_data, modifier: library }], flow: { from: "**arg(*)", to: return, carry: fields }, returns: dict }

  - { type: "django.{forms.{,forms.,models.}{Form,ModelForm},contrib.auth.forms.*Form}", supertypes: django.forms.BaseForm }
  # A bound form renders its fields escaped.
  - { function: "django.{forms.{,forms.,models.}{Form,ModelForm},contrib.auth.forms.*Form}", flow: [] }
  - { field: django.forms.BaseForm.data, source: user-input, sanitize: nosql, returns: dict }
  # Validated data keeps the class of its form, so that each key meets the model of the field that declares it.
  - { field: django.forms.BaseForm.cleaned_data, source: user-input, sanitize: nosql, flow: &validated { from: this, to: return, carry: value } }
  - { field: rest_framework.BaseSerializer.validated_data, source: user-input, flow: *validated }
  - { type: "{django.forms.BaseForm,rest_framework.BaseSerializer}", supertypes: dict }
  - field:
      annotated: >-
        {django.forms{,.fields,.models}, rest_framework.{serializers,fields,relations}}.{{,Big}Integer, Float, Decimal, {,Null}Boolean,
        Date, Time, {,Split}DateTime, Duration, UUID, Slug, FilePath, {,Typed,Model}{,Multiple}Choice, {PrimaryKey,Slug}Related}Field
    sanitize: all
  - field: { annotated: "{django.forms,rest_framework.serializers}.{Generic,}IPAddressField" }
    sanitize: [sql, nosql, command, code, path, html, ldap, xpath, template]
  - { field: { annotated: "rest_framework.{serializers,fields}.{Char,Email,URL,Regex}Field" }, sanitize: nosql }
  - { type: "rest_framework.serializers.*Serializer", supertypes: rest_framework.BaseSerializer }
  - { field: rest_framework.BaseSerializer.initial_data, source: user-input, returns: dict }
  - { parameter: { name: serializer, owner: { name: "perform_{create,update}" } }, returns: rest_framework.BaseSerializer }
  - { parameter: { name: validated_data, owner: { extends: rest_framework.BaseSerializer } }, source: user-input, returns: dict }
  - { parameter: { position: 0, owner: { name: "validate{,_*}", extends: rest_framework.BaseSerializer } }, source: user-input }
  - { field: rest_framework.BaseSerializer.context, returns: rest_framework.Context }
  - { field: rest_framework.Context.request, returns: rest_framework.request.Request }
  - { function: rest_framework.Context.get, returns: rest_framework.request.Request, when: { at: arg(0), equals: request } }
  - { function: "{django.forms.BaseForm,rest_framework.BaseSerializer}.{save,is_valid}", flow: [] }

  # The ORM binds its arguments, and its rows come from the database.
  - { type: "django.{db.models,contrib.postgres.fields}.{*Field,ForeignKey}", mode: descriptor }
  - { field: "**.{objects,_default_manager}", returns: django.db.models.QuerySet }
  - { parameter: { name: "{queryset,qs}", not: { type: { qualified: "**" } } }, returns: django.db.models.QuerySet }
  - { function: "django.View.{get,filter}_queryset", flow: [], returns: django.db.models.QuerySet }
  - { type: "django.db.models.{Manager,Manager.from_queryset,manager.{Base,}Manager,query.QuerySet}", supertypes: django.db.models.QuerySet }
  - function: >-
      django.db.models.QuerySet.{all, none, filter, exclude, annotate, alias, order_by, reverse, distinct, values, values_list,
      union, intersection, difference, select_related, prefetch_related, select_for_update, defer, only, using, extra, raw,
      get_queryset, db_manager, iterator, __getslice__}
    flow: []
    returns: django.db.models.QuerySet
  - function: >-
      {django.db.models.QuerySet.{,a}{get, first, last, earliest, latest, get_or_create, update_or_create, bulk_create,
      bulk_update, in_bulk, count, exists, aggregate, update, delete, create_user}, django.shortcuts.get_{object,list}_or_404,
      django.db.models.{Q,F,Value}, django.core.paginator.Paginator.{page,get_page}}
    flow: []
  # The same on a related manager, whose type nothing declares.
  - function: "?.{filter,exclude,select_related,prefetch_related,annotate,values_list,order_by,using}"
    flow: []
    returns: django.db.models.QuerySet
  - { function: django.db.models.QuerySet.raw, sink: { kind: sql, at: arg(0|raw_query) } }
  - { function: django.db.models.QuerySet.extra, sink: { kind: sql, at: [arg(0|select), arg(1|where), arg(3|tables), arg(4|order_by)] } }
  - { function: "django.db.models.{,expressions.}RawSQL", sink: { kind: sql, at: arg(0|sql) }, flow: [] }
  - { function: "django.db.models.{,expressions.}Func", sink: { kind: sql, at: [arg(function), arg(template)] }, flow: [] }

  - function: &response "django.http.{,response.}{HttpResponse,HttpResponse{BadRequest,NotFound,Forbidden,ServerError,Gone},StreamingHttpResponse}"
    flow: []
  - function: *response
    sink: &content { kind: html, at: [arg(0|content), arg(streaming_content)] }
    unless: [{ at: ['return["Content-Type"]', 'return.headers["Content-Type"]'], becomes: "^(text/(plain|csv|css|javascript|calendar)|application/([a-w]|x-|zip)|image/[^s]|audio/|video/)" }, { at: arg(1|content_type), is: present }, { at: ['arg(headers)["Content-Type"]', 'arg(headers)["content-type"]'], matches: "^(text/(plain|csv)|application/json)" }]
  - { function: *response, sink: *content, when: { at: arg(1|content_type), matches: html } }
  - { function: *response, mark: html, unless: { at: arg(1|content_type), is: present } }
  - { function: django.http.HttpResponse.write, sink: html, flow: [], when: { at: this, marked: html } }
  - { field: django.http.HttpResponse.content, sink: html, when: { at: this, marked: html } }
  - { type: django.http.HttpResponse, supertypes: web.ResponseHeaders }
  - { field: django.http.HttpResponse.headers, returns: web.ResponseHeaders }
  - { function: "{django.http.{,response.}{JsonResponse,FileResponse},rest_framework.response.Response}", flow: [] }
  - function: "{django.http.{,response.}HttpResponse{Permanent,}Redirect,django.shortcuts.redirect}"
    sink: { kind: redirect, at: [arg(0|redirect_to), arg(to)], shallow: true }
    flow: []
  - { function: "django.{urls,shortcuts}.{reverse,reverse_lazy}", flow: [], returns: str }
  # Projects with other frameworks copy the first.
  - { function: [{ name: url_has_allowed_host_and_scheme }, django.utils.http.is_safe_url], guard: [{ kind: redirect, at: arg(0|url), when: true }, { removes: script-scheme, at: arg(0|url), when: true }], flow: [] }
  # A row's own page.
  - { function: { name: get_absolute_url, modifier: library }, flow: [], returns: str }
  - { function: "django.core.validators.{validate_slug,validate_integer,validate_ipv4_address}", guard: { at: arg(0), when: returns } }
  - { function: django.views.static.serve, sink: { kind: path, at: arg(2|document_root) }, flow: [] }
  - { function: "django.core.files.storage.{default_storage,FileSystemStorage}.*", flow: [] }
  - { function: django.core.files.storage.FileSystemStorage, sink: { kind: path, at: arg(0|location) } }
  # Only the server can have signed it.
  - { function: "{django.core.signing.{loads,*Signer.unsign},itsdangerous.*.{loads,unsign}}", flow: [] }
  - { function: django.core.management.call_command, sink: command, flow: [] }
  - { function: django.utils.module_loading.import_string, flow: { from: { named: class, at: arg(0) }, to: return, carry: value } }

  - { function: "django.utils.{safestring.{mark_safe,SafeString},html.{mark_safe,format_html}}", sink: html, flow: [], returns: str }
  - { function: django.utils.html.format_html_join, sink: { kind: html, at: arg(1|format_string) }, flow: [], returns: str }
  - function: "django.{utils.html.{escape,conditional_escape,escapejs},template.defaultfilters.{escape,force_escape}}"
    sanitize: { removes: "<>\"'" }
    flow: { from: arg(0), to: return }
    returns: str
  - { function: django.utils.html.escapejs, sanitize: { removes: "&=;`\r\n" } }
  - { function: django.utils.html.json_script, sanitize: html, flow: { from: arg(0), to: return }, returns: str }
  - function: django.shortcuts.render
    flow: { call: { named: template, at: arg(1|template_name) }, with: [arg(2|context)] }
  - function: django.template.response.TemplateResponse
    flow: { call: { named: template, at: arg(1|template) }, with: [arg(2|context)] }
  - function: "django.{template.loader.render_to_string,shortcuts.render_to_response}"
    flow: { call: { named: template, at: arg(0|template_name) }, with: [arg(1|context)] }
  - { function: django.template.loader.get_template, flow: { from: { named: template, at: arg(0) }, to: return.template, carry: value }, returns: jinja2.LoadedTemplate }

  - function: { name: "{receive,receive_json}", extends: "channels.generic.websocket.*Consumer" }
    source: { kind: user-input, at: param(*) }
