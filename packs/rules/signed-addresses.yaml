# A storage service's signed address has that service's host, and the object's key is encoded in it.
version: 1
models:
  - function:
      - "{boto3,aioboto3}.**.generate_presigned_url"
      - "{google.cloud.storage.**.generate_signed_url,minio.Minio.presigned_{get,put}_object}"
      - "{@aws-sdk/s3-request-presigner.getSignedUrl,aws-sdk.S3.getSignedUrl{,Promise},minio.Client.presigned{Get,Put}Object}"
      - "{com.amazonaws.services.s3.AmazonS3.generatePresignedUrl,software.amazon.awssdk.services.s3.presigner.S3Presigner.presign*,io.minio.MinioClient.getPresignedObjectUrl}"
      - "github.com/{minio/minio-go/v7.Client.Presigned{Get,Put}Object,aws/aws-sdk-go-v2/service/s3.{,New}PresignClient.Presign*}"
    sanitize: [redirect, url-request]
  - function: { modifier: unmodelled, name: { regex: "(?i)^(get|create|generate)?_?pre_?sign(ed)?_?(get_?|put_?)?(object_?)?ur[il]$" } }
    sanitize: [redirect, url-request]
  # So has the page of a payment session.
  - function:
      - "stripe.{,Stripe.,default.}{checkout,billingPortal}.sessions.create"
      - "{stripe.{checkout,billing_portal}.Session,com.stripe.model.{checkout,billingportal}.Session}.create"
    sanitize: [redirect, url-request]
  # An OAuth client starts the address of the consent page with the provider's own, and encodes the rest in its query.
  - { function: golang.org/x/oauth2.Config.AuthCodeURL, flow: { from: this.Endpoint.AuthURL, to: return } }
  - function: { modifier: unmodelled, name: { regex: "(?i)^(get|create|generate|build)?_?auth(orization|orize|_?code)?_?(request_?)?ur[il]$" } }
    sanitize: [redirect, url-request]
