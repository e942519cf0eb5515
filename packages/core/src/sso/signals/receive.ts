import { HallpassError, hasCode } from '@hallpass/contract'
import { type Checked, system } from '../../access/actor.ts'
import { rightsOf } from '../../accounts/authority.ts'
import { blockUser } from '../../accounts/update.ts'
import { type Sql, sql } from '../../database/sql.ts'
import type { Transaction } from '../../revocation/commit.ts'
import { endSessions, endUserSessions } from '../../sessions/end.ts'
import { getUser } from '../../users/find.ts'
import type { User } from '../../users/user.ts'
import { describe } from '../failures.ts'
import type { SsoCore } from '../feature.ts'
import { type Mark, setMarks, useOnce } from '../marks.ts'
import type { OidcProvider, Provider } from '../provider.ts'
import { isWithin } from '../providers/authority.ts'
import { getEnabledProvider, getProvider } from '../providers/table.ts'
import { readSubject, type Subject, sessionOnly } from './subjects.ts'
import type { SignalToken } from './token.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'db' | 'features' | 'write' | 'revoke' | 'revokeAs'>

const base = 'https://schemas.openid.net/secevent'

/** Any other event, such as a stream's verification, is acknowledged and changes nothing. */
const signals = new Map([
  [`${base}/caep/event-type/session-revoked`, 'session-revoked'],
  [`${base}/caep/event-type/credential-change`, 'credential-change'],
  [`${base}/risc/event-type/sessions-revoked`, 'sessions-revoked'],
  [`${base}/risc/event-type/account-disabled`, 'account-disabled'],
])

interface Signal {
  name: string
  jti: string
  subject: Subject
  provider: Provider
  actor: Checked
}

const endingOf = ({ actor, provider }: Signal) =>
  ({ reason: 'provider_logout', actor, details: { provider: provider.id } }) as const

function endOwnSessions(core: Needs, tx: Transaction, signal: Signal, which: Sql) {
  const where = sql`s.id in (
    select session_id from hallpass.provider_sessions where provider_id = ${signal.provider.id} and ${which})`
  return endSessions(core, tx, { ...endingOf(signal), where })
}

/** Answers false for the last admin of all tenants, whom nobody can block. */
function tryToBlock(core: Needs, tx: Transaction, actor: Checked, user: User): Promise<boolean> {
  return blockUser(core, tx, actor, user).then(
    () => true,
    (error) => (hasCode(error, 'conflict') ? false : Promise.reject(error)),
  )
}

async function applyToUser(core: Needs, tx: Transaction, signal: Signal, userId: string): Promise<void> {
  const { name, jti, provider, actor } = signal
  const user = await getUser(tx, system, userId, { lock: true })
  const details = { provider: provider.id, signal: name, jti }
  tx.audit({ action: 'provider.signal', actor, tenantId: user.tenantId, targetUserId: userId, details })

  // Of someone whom it could not sign in, a provider can take back only what it gave.
  const isItsUser =
    user.tenantId === provider.tenant_id && isWithin(provider.ceiling, await rightsOf(core, tx, user))
  if (!isItsUser) await endOwnSessions(core, tx, signal, sql`s.user_id = ${userId}`)
  else if (!(name === 'account-disabled' && user.active && (await tryToBlock(core, tx, actor, user)))) {
    await endUserSessions(core, tx, { ...endingOf(signal), userId })
  }
}

async function apply(core: Needs, tx: Transaction, signal: Signal): Promise<void> {
  const { id } = signal.provider
  const { identity, subjects } = signal.subject
  const providerSessions = signal.name === 'session-revoked' ? signal.subject.providerSessions : []
  const found = await tx.query<{ user_id: string; subject: string }>(sql`
    select i.user_id, i.subject from hallpass.identities i join hallpass.users u on u.id = i.user_id
    where i.provider_id = ${id} and ${identity}
    order by i.user_id`)
  await setMarks(tx, [
    ...[...subjects, ...found.map(({ subject }) => subject)].map((each): Mark => ['subject out', id, each]),
    ...providerSessions.map((each): Mark => ['session out', id, each]),
  ])
  for (const userId of new Set(found.map((row) => row.user_id))) await applyToUser(core, tx, signal, userId)
  if (providerSessions.length > 0) {
    await endOwnSessions(core, tx, signal, sql`provider_session = any(${providerSessions}::text[])`)
  }
}

/** The Shared Signals Framework has a receiver discard an event with a critical member that it cannot act on. */
async function subjectOf(provider: OidcProvider, { iss, issuer }: SignalToken, name: string, given: unknown) {
  const whole = readSubject(given, issuer, iss)
  if (whole?.ignored.length === 0) return whole
  const refusal = (why: string) => new HallpassError('invalid_request', `sub_id: ${why}`)
  if (!whole) throw refusal('must name a user or a session, as iss_sub, email or opaque')

  const critical = await (await import('./token.ts')).criticalMembers(provider, iss)
  const isOneSession = name === 'session-revoked' && critical.includes('session')
  const subject = (isOneSession && readSubject(sessionOnly(given), issuer, iss)) || whole
  const unknown = subject.ignored.find((member) => critical.includes(member))
  if (unknown === undefined) return subject
  throw refusal(`the member ${describe(unknown)} is critical, and Hallpass cannot act on it`)
}

/** A push from a provider's Shared Signals stream. It returns once what it asks for holds on every node. */
export async function receiveSignal(
  core: Needs,
  id: string,
  token: string,
  ip: string | null,
): Promise<void> {
  const checked = await getEnabledProvider(core, id)
  if (checked.type !== 'oidc' || !checked.signals) throw new HallpassError('not_found', 'No such provider')
  const { readSignalToken, signalLifetimeSeconds } = await import('./token.ts')
  const signed = await readSignalToken(checked, token)
  const { jti, sub_id, events } = signed

  const wanted: Pick<Signal, 'name' | 'subject'>[] = []
  for (const [type, event] of Object.entries(events)) {
    const name = signals.get(type)
    if (name) wanted.push({ name, subject: await subjectOf(checked, signed, name, sub_id ?? event.subject) })
  }

  await core.revoke(async (tx) => {
    // A sign-in that is under way either commits first, and ends here, or waits and then sees the marks.
    const provider = await getProvider(core, tx, system, id, { lock: true })
    if (provider.revision !== checked.revision) {
      throw new HallpassError('store_unavailable', 'The provider has just been changed. Send this again.')
    }
    if (!(await useOnce(tx, ['signal', id, jti], signalLifetimeSeconds))) return
    // The provider's ceiling limits it, in `applyToUser`.
    const actor = { ...system, ip }
    for (const each of wanted) await apply(core, tx, { ...each, jti, provider, actor })
  })
}
