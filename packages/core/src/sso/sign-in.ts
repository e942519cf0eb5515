import { HallpassError } from '@hallpass/contract'
import { type Actor, sessionOf, visitor } from '../access/actor.ts'
import { type Queryable, queryOne } from '../database/database.ts'
import { epochMs, sql } from '../database/sql.ts'
import { issueChallenge } from '../factors/challenge.ts'
import { markReauthenticated } from '../sessions/reauthenticated.ts'
import type { SignedIn, SignInRequest } from '../sessions/start.ts'
import { type Assertion, clockToleranceSeconds } from './claims.ts'
import { flowExpired, refused } from './failures.ts'
import type { SsoCore } from './feature.ts'
import { type Destination, type Flow, flowLifetimeSeconds, newChallenge } from './flow.ts'
import { admitUser, findIdentity } from './identities.ts'
import { useOnce } from './marks.ts'
import type { Provider, ProviderUrls } from './provider.ts'
import { owesSecondFactor } from './second-factor.ts'
import { holdProvider, isSameSignIn, sealVouched, startProviderSession, vouchedBy } from './sessions.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'db' | 'write' | 'writeAs' | 'features'>

async function databaseNow(db: Queryable): Promise<number> {
  return (await queryOne<{ now: number }>(db, sql`select ${epochMs(sql`clock_timestamp()`)} as now`)).now
}

/** Gives where to send the browser, and the flow for it to keep. Nothing is stored. */
export async function beginFlow(
  { db }: Pick<SsoCore, 'db'>,
  provider: Provider,
  urls: ProviderUrls,
  { forceLogin, ...given }: Pick<Flow, 'next' | 'sessionId' | 'forceLogin' | 'isRetry'>,
): Promise<{ destination: Destination; flow: Flow }> {
  if (forceLogin && given.sessionId === null) throw new HallpassError('unauthenticated')
  const flow = { ...newChallenge(forceLogin), ...given, startedAt: await databaseNow(db) }
  const destination =
    provider.type === 'oidc'
      ? await (await import('./oidc/sign-in.ts')).authorizationRequest(provider, urls, flow)
      : await (await import('./saml/sign-in.ts')).authorizationRequest(provider, urls, flow)
  return { destination, flow }
}

export async function interruptionOf({ type }: Provider, answer: URLSearchParams) {
  const protocol = await (type === 'oidc' ? import('./oidc/sign-in.ts') : import('./saml/sign-in.ts'))
  return protocol.interruptionOf(answer)
}

/** An answer is tied to one flow by its nonce, so using the flow up makes it work once across all nodes. */
export async function verifyAnswer(
  { db, logger }: Pick<SsoCore, 'db' | 'logger'>,
  provider: Provider,
  urls: ProviderUrls,
  flow: Flow,
  answer: URLSearchParams,
): Promise<Assertion> {
  if ((await databaseNow(db)) - flow.startedAt > flowLifetimeSeconds * 1000) throw flowExpired()
  const assertion =
    provider.type === 'oidc'
      ? await (await import('./oidc/sign-in.ts')).redeemCode(provider, urls, flow, answer)
      : await (await import('./saml/sign-in.ts')).readResponse(provider, urls, flow, answer)
  if (!(await useOnce(db, ['flow', provider.id, flow.state]))) throw flowExpired()
  if (assertion.warning) logger.warn({ provider: provider.id }, assertion.warning)
  return assertion
}

export interface Proved {
  provider: Provider
  flow: Flow
  assertion: Assertion
}

/**
 * Gives the new session, or the `mfa_required` that the user must answer first. It gives null where another tab
 * has meanwhile finished the same sign-in, and `heldSessionId` is its session.
 */
export function finishSignIn(
  core: Needs,
  { provider, flow, assertion }: Proved,
  request: SignInRequest,
  heldSessionId: string | null,
): Promise<SignedIn | HallpassError | null> {
  return core.write(async (tx) => {
    const vouched = vouchedBy(core, provider, flow, assertion)
    await holdProvider(core, tx, vouched)
    const userId = await admitUser(core, tx, visitor(request.ip), provider, assertion)
    // Replacing that session would sign the other tab out as it lands.
    const isNewer = heldSessionId !== null && heldSessionId !== flow.sessionId
    if (isNewer && (await isSameSignIn(core, tx, heldSessionId, userId, vouched))) return null
    if (!vouched.mfa && (await owesSecondFactor(core, tx, userId))) {
      const account = { id: userId, tenantId: provider.tenant_id }
      return issueChallenge(tx, account, request, sealVouched(core, userId, vouched))
    }
    return startProviderSession(core, tx, provider, vouched, { userId, request })
  })
}

/** Makes the actor's session count as a recent sign-in, if the provider has just authenticated its user. */
export function finishReauthentication(core: Needs, actor: Actor, { provider, flow, assertion }: Proved) {
  const { user, session } = sessionOf(actor)
  if (session.id !== flow.sessionId) throw flowExpired()
  if (assertion.authenticatedAt < flow.startedAt - clockToleranceSeconds * 1000) {
    throw refused('stale_authentication', 'The provider did not confirm that you have just signed in again.')
  }
  return core.writeAs(actor, async (tx, actor) => {
    const vouched = vouchedBy(core, provider, flow, assertion)
    await holdProvider(core, tx, vouched)
    if ((await findIdentity(tx, provider, assertion))?.userId !== user.id) {
      throw refused('other_user', 'That is not the account that you are signed in with here.')
    }
    await admitUser(core, tx, actor, provider, assertion)
    return markReauthenticated(core, tx, actor, provider.type, { complete: vouched.mfa })
  })
}
