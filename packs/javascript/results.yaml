# What a database, a cache or a remote service answers is not the key that it was asked for.
version: 1
models:
  # A client's type is often inferred from a schema, out of the scan's sight, but only query builders have these names.
  - function: { name: "{findFirst,findUnique}{,OrThrow}", modifier: library }
    source: stored-input
    flow: []
  - { function: { name: "{findMany,returning,executeTakeFirst,executeTakeFirstOrThrow}", modifier: library }, source: stored-input, flow: [] }

  # Drizzle
  - { function: "drizzle-orm.**.drizzle", flow: [], returns: drizzle-orm.Query }
  - { type: "drizzle-orm.**.*{Database,Transaction}", supertypes: drizzle-orm.Query }
  - { function: drizzle-orm.Query.transaction, flow: { call: arg(0), with: [{ new: drizzle-orm.Query }], to: return } }
  - function: >-
      drizzle-orm.Query.{select,selectDistinct,insert,update,delete,with,from,values,set,where,having,orderBy,groupBy,
      limit,offset,*Join,onConflictDo*,onDuplicateKeyUpdate,$dynamic,prepare}
    flow: []
    returns: drizzle-orm.Query
  - function: drizzle-orm.{eq,ne,gt,gte,lt,lte,like,ilike,notLike,notIlike,inArray,notInArray,between,notBetween,and,or,not}
    flow: []
  # A text that was found as a primary key is a name that the application chose. MySQL also finds `1/..` as 1.
  - { function: "drizzle-orm.{sqlite,pg}-core.{sqlite,pg}Table", flow: { from: arg(1), to: return, carry: fields } }
  - { function: "drizzle-orm.{sqlite,pg}-core.{text,varchar,char,uuid}", flow: [], returns: drizzle-orm.Column }
  - { function: "drizzle-orm.Column.{notNull,unique,$type,$default,$defaultFn,default,defaultRandom}", flow: { from: this, to: return, carry: value } }
  - { function: drizzle-orm.Column.primaryKey, flow: [], returns: drizzle-orm.PrimaryKey }
  - { type: drizzle-orm.PrimaryKey, supertypes: drizzle-orm.Column }
  - { function: drizzle-orm.eq, when: { at: arg(0), type: drizzle-orm.PrimaryKey }, view: { of: arg(1), kind: path } }
  - { function: drizzle-orm.and, view: { of: arg(*), kind: path } }
  - { function: { name: findFirst, modifier: library }, when: { at: arg(0).where, type: "drizzle-orm.{eq,and}" }, guard: { kind: path, at: arg(0).where } }

  # Kysely
  - { function: { name: "{selectFrom,insertInto,updateTable,deleteFrom,replaceInto,mergeInto,withRecursive}", modifier: library }, flow: [], returns: kysely.Query }
  - { type: "kysely.{Select,Insert,Update,Delete}QueryBuilder", supertypes: kysely.Query }
  - function: >-
      kysely.Query.{select,selectAll,distinct,distinctOn,where,whereRef,having,orderBy,groupBy,limit,offset,*Join,
      *JoinLateral,values,set,onConflict,union,unionAll,returningAll,forUpdate,$if,$call,$castTo,$narrowType,as}
    flow: []
    returns: kysely.Query
  - { function: "kysely.Query.{execute,stream}", source: stored-input, flow: [] }

  # Supabase, Firestore and the AWS SDK
  - { function: "@supabase/{supabase-js,ssr}.create{,Server,Browser}Client", flow: [], returns: "@supabase/supabase-js.SupabaseClient" }
  - { function: "@supabase/supabase-js.SupabaseClient.{from,rpc}", flow: [], returns: supabase.Query }
  - function: supabase.Query.{select,insert,upsert,update,delete,eq,neq,gt,gte,lt,lte,like,ilike,is,in,contains,match,order,limit,range,single,maybeSingle}
    flow: []
    returns: supabase.Query
  - { function: "firebase.firestore.{getDoc,getDocs,addDoc}", source: stored-input, flow: [] }
  - { function: "@aws-sdk/*.*Client.send", flow: [] }

  # A query's data is what its function returns, whatever its key.
  - function: "{@tanstack/{react,vue,solid,svelte}-query,react-query}.{use,create}{,Suspense}{,Infinite}Query"
    flow:
      - { call: arg(0).queryFn, with: [arg(0)], to: return.data }
      - { call: arg(1), to: return.data }
  - function: "{@tanstack/{react,vue,solid,svelte}-query,react-query}.{use,create}Mutation"
    flow: { from: arg(0).mutationFn, to: [return.mutate, return.mutateAsync], carry: value }
  - { function: "@tanstack/{react,vue,solid,svelte}-query.{query,infiniteQuery,mutation}Options", flow: { from: arg(0), to: return, carry: value } }
  # tRPC's clients make these for each procedure, whose input stays on the server.
  - function: { name: "{queryOptions,infiniteQueryOptions,use{,Suspense}{,Infinite}Query}", modifier: library, not: "@tanstack/*.*" }
    flow: []
  - { function: { name: useMutation, modifier: library, not: "{@tanstack/*,react-query}.*" }, flow: [], returns: remote.Mutation }
  - { function: "remote.Mutation.{mutate,mutateAsync}", flow: [] }
  - { function: "swr{,.immutable}", flow: [] }
  - { function: "swr{,.immutable}", when: { at: arg(1), is: function }, flow: { call: arg(1), with: [arg(0)], to: return.data } }
  - { function: "use{,Lazy}AsyncData", flow: { call: arg(*), to: return.data.value } }
  - { function: "{@apollo/client{,.react},urql}.use{,Lazy,Suspense}Query", flow: [] }

  # These escape the text that they are given.
  - { function: badge-maker.makeBadge, sanitize: html, returns: String }
  - { function: feed.Feed, sanitize: html }
  - { function: "{rss,sitemap.{SitemapStream,streamToPromise}}", sanitize: html }

  # Only the server can make a token that decrypts.
  - { function: "{{next-auth,@auth/core}.jwt.{decode,getToken},iron-session.unsealData,@hapi/iron.unseal}", flow: [] }
