import { HallpassError, hasCode } from '@hallpass/contract'
import { withDeadline } from '../base/deadline.ts'
import { hashSecret } from '../base/ids.ts'
import type { Grant } from '../credentials/grant.ts'
import { sql } from '../database/sql.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { lifeOf, looksLikeAccessToken, verifyAccessToken } from './access-token.ts'
import { issueFirstTokens, reissueTokens } from './issue.ts'
import { Keyring } from './keyring.ts'
import type { TokensConfig } from './options.ts'
import { forgetSuccessors } from './refresh.ts'
import { readRefreshToken } from './refresh-token.ts'
import { Signer } from './signer.ts'
import { pruneSigningKeys } from './signing-keys.ts'
import { createSlider } from './sliding.ts'

interface HeldTokens {
  accessToken?: string
  refreshToken?: string
}

export interface TokensCore extends SessionCore {
  readonly config: TokensConfig
  readonly tokens: Tokens
}

export interface Tokens extends Feature {
  readonly signer: Signer
  readonly keyring: Keyring
  /** For a logout: the sessions that these tokens were issued for, even if they have run out. */
  sessionIdsOf(tokens: HeldTokens): Promise<string[]>
  /** Under `sliding_tokens`, a fresh token for one that is past half its life. */
  slide(grant: Grant, token: string): Promise<string | undefined> | undefined
}

export function createTokens(core: TokensCore): Tokens {
  const signer = new Signer(core)
  const keyring = new Keyring(core, signer.configured)
  return {
    signer,
    keyring,
    credentials: [
      {
        channel: 'bearer',
        recognises: looksLikeAccessToken,
        // A sync, the keys and the session are three waits, and an outage must be answered within five seconds.
        read: (token) => (core.db.embedded ? read(core, token) : withDeadline(read(core, token), 4500)),
      },
    ],
    issuer: {
      issue: (tx, started) => issueFirstTokens(core, tx, started),
      reissue: (tx, session, lifetime) => reissueTokens(core, tx, session, lifetime),
    },
    personalData: { tables: ['refresh_tokens'] },
    sessionIdsOf: (tokens) => sessionIdsOf(core, tokens),
    slide: createSlider(core),
    start: () => signer.start(),
    chores: [() => forgetSuccessors(core), () => pruneSigningKeys(core)],
  }
}

async function read(
  core: Pick<TokensCore, 'config' | 'tokens' | 'sessionLookup' | 'internals'>,
  token: string,
): Promise<Grant> {
  const { claims } = await verifyAccessToken(core.config, core.tokens.keyring, token)
  const grant = await core.sessionLookup.bySid(claims.sid, 'token')
  if (claims.sub !== grant.auth.user.id || (claims.nbf ?? 0) * 1000 > grant.asOf) {
    throw new HallpassError('invalid_token')
  }
  // The database's clock stamped it and judges it, so the nodes' clocks need not agree.
  const { issuedAt, expiresAt } = lifeOf(claims)
  const aged = core.internals.agedSince?.(issuedAt) ?? 0
  const life = { issuedAt: issuedAt - aged, expiresAt: expiresAt - aged }
  if (life.expiresAt <= grant.asOf) throw new HallpassError('token_expired')
  return grant.forToken(life)
}

async function sessionIdsOf(
  core: Pick<TokensCore, 'config' | 'tokens' | 'secrets' | 'db'>,
  held: HeldTokens,
) {
  const { accessToken, refreshToken } = held
  const sids = [refreshToken && readRefreshToken(core.secrets, refreshToken)?.sid]
  try {
    if (accessToken)
      sids.push((await verifyAccessToken(core.config, core.tokens.keyring, accessToken)).claims.sid)
  } catch (error) {
    if (!hasCode(error, 'invalid_token')) throw error
  }
  const hashes = sids.flatMap((sid) => (sid ? hashSecret(sid) : []))
  if (hashes.length === 0) return []
  const rows = await core.db.query<{ id: string }>(sql`
    select id from hallpass.sessions where kind = 'token' and sid_hash = any(${hashes}::text[])`)
  return rows.map(({ id }) => id)
}
