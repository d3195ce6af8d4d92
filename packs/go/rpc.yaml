# gRPC, Connect, go-restful and AWS Lambda.
models:
  # The request of a method of a service: one that embeds or implements a generated `…Server`.
  - parameter:
      modifier: pointer
      position: { "<=": 1 }
      # A service's helpers take the program's own types.
      not: { type: { module: { regex: "(^|/)(store|storage|models?|entity|entities|domain|db|database|repo|repository|config)$" } } }
      owner:
        modifier: exported
        count: { parameters: 2 }
        extends: { name: "Unimplemented*Server" }
    source: user-input
  # With the generated code in the scan or not, a unary method has this shape.
  - parameter:
      position: 1
      modifier: pointer
      type: { name: "*Request", module: { regex: "(pb|proto|grpc)(/|$|v\\d)" } }
      owner:
        modifier: exported
        count: { parameters: 2 }
        parameter: { position: 0, type: context.Context }
        owner: { name: { regex: "(?i)(server|service|handler)$" } }
    source: user-input
  - function: { name: Recv, owner: { name: { regex: "^\\w+_\\w+Server$|StreamingServer$" } } }
    source: { kind: user-input, at: "return[0]" }
  - { function: google.golang.org/grpc.ServerStream.RecvMsg, source: { kind: user-input, at: arg(0) } }
  - { function: google.golang.org/grpc/metadata.FromIncomingContext, source: { kind: user-input, at: "return[0]" } }
  - { function: google.golang.org/grpc/metadata.ValueFromIncomingContext, source: user-input }

  - parameter: { position: 1, type: "{connectrpc.com/connect,github.com/bufbuild/connect-go}.Request" }
    source: user-input

  - function: "github.com/emicklei/go-restful{,/v3}.Request.{PathParameter,QueryParameter,HeaderParameter}"
    source: user-input
    returns: builtin.string
  - function: "github.com/emicklei/go-restful{,/v3}.Request.{PathParameters,QueryParameters,BodyParameter}"
    source: user-input
  - { function: "github.com/emicklei/go-restful{,/v3}.Request.ReadEntity", source: { kind: user-input, at: arg(0) } }
  - { field: "github.com/emicklei/go-restful{,/v3}.Request.Request", returns: net/http.Request }

  - field: github.com/aws/aws-lambda-go/events.{APIGatewayProxy,APIGatewayV2HTTP,ALBTargetGroup,LambdaFunctionURL}Request.{Body,Path,RawPath,RawQueryString,Cookies,PathParameters,{,MultiValue}{Headers,QueryStringParameters}}
    source: user-input
