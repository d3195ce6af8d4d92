# GraphQL servers. A resolver's arguments come from the client's query.
version: 1
models:
  - function: "{@apollo/server.ApolloServer,apollo-server.ApolloServer,apollo-server-*.ApolloServer,graphql-yoga.createSchema,graphql-yoga.GraphQLServer,@graphql-tools/schema.makeExecutableSchema,graphql-tools.makeExecutableSchema}"
    flow: { call: "arg(0).resolvers[*][*]", with: [{}, { source: user-input }, {}], runs: later }
  - function: "{express-graphql,express-graphql.graphqlHTTP,koa-graphql.graphqlHTTP,graphql-http.**.createHandler}"
    flow: { call: "arg(0).rootValue[*]", with: [{ source: user-input }, { new: express.Request }], runs: later }
  # A field of a schema that is built in code: `resolve(parent, args)`.
  - { parameter: { position: 1, name: args, owner: { name: resolve } }, source: user-input }
