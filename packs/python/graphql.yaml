# GraphQL servers: graphene, Strawberry and Ariadne. A resolver's arguments come from the client.
version: 1
models:
  - { type: "graphene.{,**.}{ObjectType,Interface,Mutation,ClientIDMutation}", supertypes: graphene.Resolvable }
  - { type: "{graphene_django,graphene_sqlalchemy}.{,types.}*ObjectType", supertypes: graphene.Resolvable }
  - parameter:
      owner: { name: "{resolve_*,mutate,mutate_and_get_payload}", extends: graphene.Resolvable, parameter: { name: &info "{info,_info}" } }
      not: &fixed { name: "{info,_info,root,_root,parent,_parent,self,cls,obj,_}" }
      position: { ">=": 1 }
    source: user-input
    sanitize: nosql
  - parameter:
      owner: { annotated: "{strawberry.{field,mutation,subscription},ariadne.{Query,Mutation,Object,Subscription}Type.field}" }
      not: *fixed
    source: user-input
    sanitize: nosql
  - { parameter: { name: *info, owner: { extends: graphene.Resolvable } }, returns: graphene.ResolveInfo }
  - { field: graphene.ResolveInfo.context, returns: django.http.HttpRequest }
  - { field: graphene.ResolveInfo.variable_values, source: user-input }
