import { HallpassError } from '@hallpass/contract'
import { decodeTime, isValid, ulid } from 'ulid'
import * as z from 'zod'
import { keyIdPrefix, type PinnedKey } from './key-material.ts'
import type { Keyring } from './keyring.ts'
import type { TokensConfig } from './options.ts'

export interface Bearer {
  sid: string
  sessionId: string
  clientId: string | null
  user: { id: string; email: string | null; emailVerified: boolean; roles: readonly string[] }
  tenantId: string
  tenantScope: 'all' | readonly string[]
  permissions: readonly string[]
  /** Whether a password change or an enrolment must come first. */
  pending: boolean
}

const checkedClaims = z.object({
  sid: z.string(),
  sub: z.string(),
  iss: z.string(),
  jti: z.string(),
  iat: z.number(),
  exp: z.number(),
  nbf: z.number().optional(),
  client_id: z.string().optional(),
})

export type Claims = z.output<typeof checkedClaims>

const type = 'at+jwt'
/** A service that only checks signatures refuses this audience, as our guards refuse the session. */
const pendingAudience = 'urn:hallpass:pending'
/** Past this, a token would not fit in the 8 kB that proxies allow a header. */
const mostClaimBytes = 4096

// Never from a request: the Host header is the caller's to choose.
const issuerOf = ({ tokens, publicUrl }: TokensConfig) => tokens.issuer ?? publicUrl ?? 'hallpass'
export const audienceOf = ({ tokens }: TokensConfig) => tokens.audience ?? 'hallpass'

const ownStart = Buffer.from(`{"kid":"${keyIdPrefix}`).toString('base64url')

/** Tells our tokens from the host's other JWTs by the key's id, which we write first to make this quick. */
export function looksLikeAccessToken(bearer: string): boolean {
  if (bearer.startsWith(ownStart)) return true
  if (!bearer.startsWith('eyJ')) return false
  return Buffer.from(bearer.slice(0, bearer.indexOf('.')), 'base64url').includes(`"${keyIdPrefix}`)
}

export async function signWith(key: PinnedKey, header: object, payload: string): Promise<string> {
  const { CompactSign } = await import('jose')
  return new CompactSign(Buffer.from(payload))
    .setProtectedHeader({ ...header, alg: key.algorithm })
    .sign(key.key)
}

/** `now` is the database's time in milliseconds, and `lifetime` is in seconds. */
export function signAccessToken(
  config: TokensConfig,
  key: PinnedKey,
  bearer: Bearer,
  now: number,
  lifetime: number,
) {
  const { user, pending } = bearer
  const iat = Math.floor(now / 1000)
  const claims = {
    iss: issuerOf(config),
    aud: pending ? pendingAudience : audienceOf(config),
    sub: user.id,
    sid: bearer.sid,
    session_id: bearer.sessionId,
    iat,
    exp: iat + lifetime,
    jti: ulid(now),
    client_id: bearer.clientId ?? 'hallpass',
    tenant_id: bearer.tenantId,
    email: user.email,
    email_verified: user.emailVerified,
  }
  const rights = {
    tenant_scope: bearer.tenantScope,
    roles: pending ? [] : user.roles,
    permissions: pending ? [] : bearer.permissions,
  }
  const whole = JSON.stringify({ ...claims, ...rights })
  const payload = Buffer.byteLength(whole) > mostClaimBytes ? JSON.stringify(claims) : whole
  return signWith(key, { kid: key.id, typ: type }, payload)
}

/** Checks all but the times, which are for the database's clock to judge. */
export async function verifyAccessToken(config: TokensConfig, keyring: Keyring, token: string) {
  const { decodeProtectedHeader, jwtVerify } = await import('jose')
  const { kid } = await orInvalid(async () => decodeProtectedHeader(token))
  const key = typeof kid === 'string' && isCanonical(token) && (await keyring.find(kid))
  if (!key) throw new HallpassError('invalid_token')
  return orInvalid(async () => {
    const { payload } = await jwtVerify(token, key.key, {
      algorithms: [key.algorithm],
      typ: type,
      issuer: issuerOf(config),
      audience: [audienceOf(config), pendingAudience],
      clockTolerance: Number.MAX_SAFE_INTEGER,
    })
    return { claims: checkedClaims.parse(payload), kid: key.id }
  })
}

function orInvalid<Result>(check: () => Promise<Result>): Promise<Result> {
  return check().catch(() => Promise.reject(new HallpassError('invalid_token')))
}

/** Base64 can spell one signature in several ways, and each would take a place in the cache. */
function isCanonical(token: string): boolean {
  const signature = token.slice(token.lastIndexOf('.') + 1)
  return Buffer.from(signature, 'base64url').toString('base64url') === signature
}

/** In milliseconds. `iat` and `exp` are rounded down, so `jti` supplies the rest, or a 1 s token could be born dead. */
export function lifeOf({ iat, exp, jti }: Claims): { issuedAt: number; expiresAt: number } {
  const fraction = isValid(jti) && jti < '8' ? decodeTime(jti) % 1000 : 0
  return { issuedAt: iat * 1000 + fraction, expiresAt: exp * 1000 + fraction }
}
