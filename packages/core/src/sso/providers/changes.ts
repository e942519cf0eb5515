import { isDeepStrictEqual } from 'node:util'
import type { Checked } from '../../access/actor.ts'
import { sql } from '../../database/sql.ts'
import type { Transaction } from '../../revocation/commit.ts'
import { endSessions } from '../../sessions/end.ts'
import type { SsoCore } from '../feature.ts'
import type { Provider } from '../provider.ts'
import { type ProviderDraft, saveProvider } from './table.ts'

/** Ending every session of a large company can take a while. */
export const bulk = { timeoutMs: 300_000 }

export function changedFields(before: Provider, after: object): string[] {
  return Object.entries(after)
    .filter(([field, value]) => !isDeepStrictEqual(value, Reflect.get(before, field)))
    .map(([field]) => field)
}

export function endProviderSessions(
  core: Pick<SsoCore, 'config'>,
  tx: Transaction,
  actor: Checked,
  id: string,
) {
  const where = sql`s.id in (select session_id from hallpass.provider_sessions where provider_id = ${id})`
  return endSessions(core, tx, { where, reason: 'provider_removed', actor, details: { provider: id } })
}

/** What every event says of its provider, with the details of its own action. */
export function providerEvent<More extends object>(
  actor: Checked,
  { id, type, tenant_id: tenantId }: ProviderDraft,
  more: More,
) {
  return { actor, tenantId, details: { provider: id, type, ...more } }
}

/** Stores a change to a locked provider, and ends the sessions that it would no longer vouch for. */
export async function applyChange(
  core: Pick<SsoCore, 'config' | 'secrets'>,
  tx: Transaction,
  actor: Checked,
  before: Provider,
  after: ProviderDraft,
): Promise<void> {
  const changed = changedFields(before, after)
  if (changed.length === 0) return
  await saveProvider(core, tx, after, { replace: true })
  tx.audit({ action: 'provider.update', ...providerEvent(actor, after, { changed }) })

  const isAnother = changed.some((field) => ['type', 'issuer', 'tenant_id'].includes(field))
  const trustsLess = before.trust_mfa && (!after.trust_mfa || changed.includes('mfa_values'))
  const endsSooner = (after.max_age ?? Infinity) < (before.max_age ?? Infinity)
  if (!after.enabled || isAnother || trustsLess || endsSooner) {
    await endProviderSessions(core, tx, actor, before.id)
  }
}
