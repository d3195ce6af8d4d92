# GraphQL servers: graphene, Strawberry and Ariadne. A resolver's arguments come from the client.
version: 1
models:
  - { type: "graphene.{,**.}{ObjectType,Interface,Mutation,ClientIDMutation}", supertypes: graphene.Resolvable }
  - { type: "{graphene_django,graphene_sqlalchemy}.{,types.}*ObjectType", supertypes: graphene.Resolvable }
  - parameter:
      owner: { name: "{resolve_*,mutate,mutate_and_get_payload}", extends: graphene.Resolvable, parameter: { name: &info "{info,_info}" } }
      not: [&fixed { name: "{info,_info,root,_root,parent,_parent,self,cls,obj,_}" }, { modifier: injected }]
      position: { ">=": 1 }
    source: user-input
    sanitize: nosql
  - parameter:
      owner: { annotated: "strawberry.{field,mutation,subscription}" }
      not: *fixed
    source: user-input
    sanitize: nosql
  # Ariadne passes the parent and `info` by position, and the arguments by name.
  - parameter:
      owner: { annotated: "ariadne.{Query,Mutation,Object,Interface,Subscription}Type.{field,source}" }
      not: *fixed
      any: [{ position: { ">=": 2 } }, { modifier: rest-named }, { owner: { parameter: { position: 0, modifier: rest } }, position: 1 }]
    source: user-input
    sanitize: nosql
  - function: "ariadne.{Query,Mutation,Object,Interface,Subscription}Type.set_{field,source}"
    flow: { call: arg(-1), with: [{}, {}], rest: { source: user-input }, runs: later }
  - { parameter: { name: *info, owner: { extends: graphene.Resolvable } }, returns: graphene.ResolveInfo }
  - { field: graphene.ResolveInfo.context, returns: django.http.HttpRequest }
  - { field: graphene.ResolveInfo.variable_values, source: user-input }
