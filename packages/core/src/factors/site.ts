import { isIP } from 'node:net'
import { HallpassError } from '@hallpass/contract'
import type { FactorsConfig } from './options.ts'

/** Where the user's browser is. */
export interface Site {
  /** Null where it is reached by its address. */
  domain: string | null
  /** Those from which a passkey's answer is taken. */
  origins: string[]
}

export function siteAt(config: Pick<FactorsConfig, 'trustedOrigins'>, url: string): Site {
  if (!URL.canParse(url)) return { domain: null, origins: [] }
  const { hostname, origin } = new URL(url)
  const isAddress = isIP(hostname) !== 0 || hostname.startsWith('[')
  return { domain: isAddress ? null : hostname, origins: [origin, ...config.trustedOrigins] }
}

/** WebAuthn's relying party id. */
export function passkeyDomain({ domain }: Site): string {
  if (domain !== null) return domain
  throw new HallpassError(
    'invalid_request',
    'Passkeys need a domain name, and this site has an IP address. Use localhost, or set publicUrl (PUBLIC_URL).',
  )
}
