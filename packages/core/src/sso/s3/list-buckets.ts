import { randomBytes } from 'node:crypto'
import { AwsV4Signer } from 'aws4fetch'
import { providerUnavailable } from '../failures.ts'
import { type Bounds, boundedFetch, boundsFor } from '../network/bounded-fetch.ts'
import type { S3Options } from '../options.ts'

export interface S3Keys {
  accessKey: string
  secretKey: string
}

type Endpoint = Pick<S3Options, 'endpoint' | 'region'>

/** Errors that come with a 400 and are the keys' fault. Any other 400, such as a wrong region, is ours. */
const credentialErrors = ['InvalidAccessKeyId', 'InvalidToken', 'ExpiredToken', 'SignatureDoesNotMatch']

async function listBuckets(s3: Endpoint, keys: S3Keys, bounds: Bounds): Promise<boolean> {
  const signer = new AwsV4Signer({
    url: s3.endpoint,
    service: 's3',
    region: s3.region,
    accessKeyId: keys.accessKey,
    secretAccessKey: keys.secretKey,
  })
  const { url, headers } = await signer.sign()
  const answer = await boundedFetch(url, { headers: Object.fromEntries(headers), truncate: true }, bounds)
  if (answer.status === 200 && /<(\w+:)?ListAllMyBucketsResult[\s>/]/.test(answer.body)) return true

  const code = /<Code>(\w{1,100})<\/Code>/.exec(answer.body)?.[1]
  if (code === 'RequestTimeTooSkewed') {
    throw providerUnavailable(`The clocks of this server and of ${url.origin} are too far apart.`)
  }
  const isRefusal = [401, 403].includes(answer.status) && code !== undefined
  if (isRefusal || (answer.status === 400 && credentialErrors.includes(code ?? ''))) return false
  throw providerUnavailable(
    `${url.origin} responded to ListBuckets with status ${answer.status} and ${code ?? 'no S3 document'}. Check the S3 endpoint and region.`,
  )
}

/** Whether the endpoint takes these keys. It throws where the endpoint cannot say. */
export async function endpointAccepts(s3: Endpoint, keys: S3Keys): Promise<boolean> {
  const bounds = boundsFor(new URL(s3.endpoint).origin)
  if (!(await listBuckets(s3, keys, bounds))) return false
  // A server with authentication off, or one that takes a bad signature as anonymous, lists buckets for
  // anyone. Its yes means something only if it says no to the same key with a wrong secret.
  const wrongKeys = { accessKey: keys.accessKey, secretKey: randomBytes(30).toString('base64') }
  if (await listBuckets(s3, wrongKeys, bounds)) {
    throw providerUnavailable(`${s3.endpoint} accepts any secret key. Turn on authentication there.`)
  }
  return true
}
