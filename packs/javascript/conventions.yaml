# Names that must be known before the code is linked.
conventions:
  - means: kept-global
    name: "{Array, Buffer, Date, Headers, JSON, Map, Object, Promise, Request, Response, Set, URL, URLSearchParams, WebSocket,
      XMLHttpRequest, console, crypto, document, eval, fetch, localStorage, location, name, navigator, onmessage, open,
      process, require, sessionStorage, setInterval, setTimeout, window}"
  - { name: "{$,jQuery}", means: kept-global }

  - { name: "{express,koa,fastify,hono,next,@nestjs/core,@hapi/hapi}", means: application }

  - means: server-framework
    with: { family: javascript }
    name: "{express, koa, fastify, hono, @nestjs/common, next, @hapi/hapi, restify, h3, elysia, polka, sails, egg,
      @adonisjs/core, @feathersjs/feathers, @loopback/rest, @sveltejs/kit, @remix-run/node, @trpc/server, @apollo/server,
      apollo-server, graphql-yoga, type-graphql, routing-controllers, tsoa, socket.io, @grpc/grpc-js, aws-lambda,
      firebase-functions, @azure/functions, @modelcontextprotocol/sdk, fastmcp, @tinyhttp/app, hyper-express, itty-router,
      moleculer-web, @tsed/common, @midwayjs/core, @connectrpc/connect}"
