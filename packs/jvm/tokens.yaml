# JSON Web Tokens. The key is chosen before the signature is checked, so what chooses it is anyone's to write.
models:
  - function: io.jsonwebtoken.SigningKeyResolver.{resolveSigningKey,resolveSigningKeyBytes}
    source: { kind: user-input, at: param(*) }
  - { type: io.jsonwebtoken.SigningKeyResolverAdapter, supertypes: io.jsonwebtoken.SigningKeyResolver }
  - { function: "io.jsonwebtoken.{Locator,LocatorAdapter}.locate", source: { kind: user-input, at: param(0) } }
  - function: com.auth0.jwt.interfaces.{RSA,ECDSA}KeyProvider.getPublicKeyById
    source: { kind: user-input, at: param(0) }
  - function: "{com.auth0.jwk.{JwkProviderBuilder,UrlJwkProvider},com.nimbusds.jose.jwk.source.{RemoteJWKSet,JWKSourceBuilder.create},org.jose4j.jwk.HttpsJwks}"
    sink: url-request
    flow: []
