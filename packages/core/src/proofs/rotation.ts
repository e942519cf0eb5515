import { HallpassError } from '@hallpass/contract'
import { authorOf, visitor } from '../access/actor.ts'
import type { Auth } from '../access/auth.ts'
import type { Use } from '../credentials/grant.ts'
import type { Proof, Rotation } from '../credentials/protection.ts'
import { jsonb, sql } from '../database/sql.ts'
import type { Secrets } from '../secrets/secrets.ts'
import { endSessions } from '../sessions/end.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { clipUserAgent, describeClient } from '../sessions/user-agent.ts'
import { sign } from './signing.ts'

type Client = Pick<Use, 'ip' | 'userAgent'>

/** One client's requests within this span are taken to race, and get the same successor. */
const racingMs = 2000

export const generationOf = (id: string) => Number.parseInt(id, 10)

export const proofValue = (secrets: Secrets, sessionId: string, id: string) =>
  sign(secrets, 'rotating', sessionId, id)

/**
 * Issuing a proof writes nothing. Any other client, or the same one later, gets a different proof of the same
 * generation, and only the first to be used lives on. With one successor for all, two holders who take turns would
 * stay in step for ever. An honest browser that gets several keeps them all, since each has a name of its own.
 */
export function issueProof(
  secrets: Secrets,
  sessionId: string,
  generation: number,
  { ip, userAgent }: Client,
  dueForMs: number,
): Proof {
  const span = Math.floor(dueForMs / racingMs)
  const id = `${generation}-${sign(secrets, 'branch', sessionId, generation, ip, userAgent, span).slice(0, 8)}`
  return { id, value: proofValue(secrets, sessionId, id) }
}

export function holderOf({ ip, userAgent }: Client): Rotation['holder'] {
  return { ip, userAgent: clipUserAgent(userAgent) }
}

/** Answers whether it was the first of its generation. A row that is locked is left to the next request. */
export async function recordUse({ db }: Pick<SessionCore, 'db'>, sessionId: string, rotation: Rotation) {
  const written = await db.query(sql`
    update hallpass.sessions set rotation = ${jsonb(rotation)}
    where id = (
      select id from hallpass.sessions
      where id = ${sessionId} and coalesce((rotation ->> 'generation')::int, 0) < ${rotation.generation}
      for no key update skip locked
    )
    returning true`)
  return written.length > 0
}

function describe({ ip, userAgent }: Rotation['holder']) {
  const { browser, os } = describeClient(userAgent)
  return { ip, user_agent: userAgent, browser, os }
}

/** Nothing tells which of the two holders is the owner, so it ends for both. */
export async function endForTheft(
  core: Pick<SessionCore, 'config' | 'revoke'>,
  auth: Auth,
  sessionId: string,
  holders: Record<'older' | 'newer', Rotation['holder']>,
): Promise<never> {
  const { tenantId, user, impersonator } = auth
  const reason = 'cookie_reused'
  const actor = visitor(holders.older.ip)
  // An impersonation's cookies are copied from the admin's browser, which holds the admin's own as well.
  const stolen = impersonator ? [sessionId, impersonator.sessionId] : [sessionId]
  const owner = { tenantId: impersonator?.tenantId ?? tenantId, targetUserId: impersonator?.id ?? user.id }
  const details = {
    ...authorOf(auth).impersonation,
    session_id: sessionId,
    older: describe(holders.older),
    newer: describe(holders.newer),
  }
  await core.revoke(async (tx) => {
    if ((await endSessions(core, tx, { where: sql`s.id = any(${stolen}::text[])`, reason, actor })) === 0)
      return
    tx.audit({ action: 'session.theft_detected', actor, ...owner, details })
  })
  throw new HallpassError('session_revoked', undefined, { reason })
}
