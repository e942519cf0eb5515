import { HallpassError } from '@hallpass/contract'
import type { Config } from '@hallpass/core'
import type { Connection } from './connection.ts'

export const trustProxyAdvice =
  "Behind a proxy, set 'trust proxy' (TRUST_PROXY) and have it send X-Forwarded-Proto."

export function lacksTls({ requireTls }: Pick<Config, 'requireTls'>, connection: Connection): boolean {
  return requireTls && !connection.secure && !connection.local
}

export function tlsRequired(): HallpassError {
  return new HallpassError(
    'tls_required',
    `HTTPS is required, and this request came over HTTP. ${trustProxyAdvice} ` +
      'To allow plain HTTP, set requireTls (REQUIRE_TLS) to false.',
  )
}

/** The same page over HTTPS. Undefined where a proxy has most likely ended TLS already, and it would loop. */
export function httpsUrl(
  { publicUrl }: Pick<Config, 'publicUrl'>,
  connection: Connection,
): string | undefined {
  if (connection.viaUntrustedProxy || !connection.url.startsWith('/')) return undefined
  if (publicUrl?.startsWith('https:')) return new URL(publicUrl).origin + connection.url
  const origin = `https://${connection.host ?? ''}`
  return URL.canParse(origin) ? `https://${new URL(origin).hostname}${connection.url}` : undefined
}
