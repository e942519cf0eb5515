import { system } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { type SignedIn, type SignIn, startSession } from '../sessions/start.ts'
import { isLive } from '../sessions/state.ts'
import { getUser } from '../users/find.ts'
import type { Assertion } from './claims.ts'
import { refused } from './failures.ts'
import type { SsoCore } from './feature.ts'
import type { Flow } from './flow.ts'
import { requireAdmissible } from './identities.ts'
import { idTokenContext } from './logout.ts'
import { isMarkedSince, type Mark } from './marks.ts'
import type { Provider } from './provider.ts'
import { selectProviders } from './providers/table.ts'
import { isTrustedWithMfa } from './second-factor.ts'

/** What a session keeps of the provider's answer. It is plain JSON, so it can wait for a second factor. */
export interface Vouched {
  providerId: string
  revision: string
  /** What a logout names the person, and the provider's own session, by. */
  subject: string
  providerSession: string | null
  idToken: string | null
  /** The provider is trusted with the second factor, and its answer shows one where it must. */
  mfa: boolean
  /** For the audit event. */
  warning?: string
  /** These three are in milliseconds. */
  authenticatedAt: number
  notAfter: number | null
  startedAt: number
}

export function vouchedBy(
  core: Pick<SsoCore, 'config'>,
  provider: Provider,
  { startedAt }: Flow,
  assertion: Assertion,
): Vouched {
  const { mfa_values: wanted, max_age: maxAge } = provider
  const { authenticatedAt, methods, sessionEnd } = assertion
  const showsMfa = wanted.length === 0 || wanted.some((value) => methods.includes(value))
  const ends = [sessionEnd, maxAge && authenticatedAt + maxAge * 1000].filter((end) => end !== null)
  return {
    providerId: provider.id,
    revision: provider.revision,
    subject: assertion.logoutSubject,
    providerSession: assertion.providerSession,
    idToken: provider.type === 'oidc' && provider.logout_at_provider ? assertion.idToken : null,
    mfa: showsMfa && isTrustedWithMfa(core, provider),
    warning: assertion.warning,
    authenticatedAt,
    notAfter: ends.length > 0 ? Math.min(...ends) : null,
    startedAt,
  }
}

/** Checks that the provider's word still stands. A change or a logout that comes later waits for `tx`. */
export async function holdProvider(core: Pick<SsoCore, 'secrets'>, tx: Queryable, vouched: Vouched) {
  const { providerId, revision, subject, providerSession, notAfter } = vouched
  if (notAfter !== null && notAfter <= Date.now()) {
    throw refused(
      'stale_authentication',
      'The provider did not confirm that you signed in there recently enough. Start again.',
    )
  }
  const where = sql`p.id = ${providerId} and p.revision = ${revision} and p.enabled`
  const [provider] = await selectProviders(core, tx, where, sql`for share`)
  if (provider === undefined)
    throw refused('provider_changed', 'This way in has just been changed. Start again.')

  const marks: Mark[] = [['subject out', providerId, subject]]
  if (providerSession !== null) marks.push(['session out', providerId, providerSession])
  if (await isMarkedSince(tx, marks, vouched.startedAt)) {
    throw refused('signed_out', 'You were signed out at the provider meanwhile. Start again.')
  }
  return provider
}

type UserSignIn = Pick<SignIn, 'userId' | 'request' | 'details'>

export async function startProviderSession(
  core: Pick<SsoCore, 'config' | 'secrets' | 'features'>,
  tx: Transaction,
  provider: Provider,
  vouched: Vouched,
  signIn: UserSignIn,
): Promise<SignedIn> {
  const { subject, providerSession, idToken, authenticatedAt, notAfter } = vouched
  const signedIn = await startSession(core, tx, {
    ...signIn,
    method: provider.type,
    providerMfa: vouched.mfa,
    authenticatedAt: new Date(authenticatedAt),
    notAfter: notAfter === null ? undefined : new Date(notAfter),
    details: { ...signIn.details, provider: provider.id, warning: vouched.warning },
  })
  const { id } = signedIn.session
  await tx.query(sql`
    insert into hallpass.provider_sessions (session_id, provider_id, subject, provider_session, id_token)
    values (
      ${id}, ${provider.id}, ${subject}, ${providerSession}, ${idToken && core.secrets.seal(idToken, idTokenContext(id))}
    )`)
  return signedIn
}

const vouchedContext = (userId: string) => `vouched:${userId}`

export function sealVouched({ secrets }: Pick<SsoCore, 'secrets'>, userId: string, vouched: Vouched): string {
  return secrets.seal(JSON.stringify(vouched), vouchedContext(userId))
}

/** Goes on with a sign-in that waited for the user's own second factor. */
export async function resumeProviderSignIn(
  core: Pick<SsoCore, 'config' | 'secrets' | 'features'>,
  tx: Transaction,
  sealed: string,
  signIn: UserSignIn,
): Promise<SignedIn> {
  const vouched: Vouched = JSON.parse(core.secrets.unseal(sealed, vouchedContext(signIn.userId)))
  const provider = await holdProvider(core, tx, vouched)
  await requireAdmissible(core, tx, provider, await getUser(tx, system, signIn.userId))
  return startProviderSession(core, tx, provider, vouched, signIn)
}

/** Whether a live session stands for the same user and the same session at the provider. */
export async function isSameSignIn(
  core: Pick<SsoCore, 'config' | 'secrets'>,
  tx: Queryable,
  sessionId: string,
  userId: string,
  { providerId, subject, providerSession }: Vouched,
): Promise<boolean> {
  const found = await tx.query(sql`
    select from hallpass.provider_sessions p
    join hallpass.sessions s on s.id = p.session_id
    join hallpass.tenants t on t.id = s.tenant_id
    where s.id = ${sessionId} and s.user_id = ${userId} and ${isLive(core)}
      and p.provider_id = ${providerId} and p.subject = ${subject}
      and p.provider_session is not distinct from ${providerSession}::text`)
  return found.length > 0
}
