import type { Checked } from '../access/actor.ts'
import { sql } from '../database/sql.ts'
import type { AuditEntry, GivenDetails } from '../events/record.ts'
import type { KeyKind } from './key.ts'

/** What every event says of its key, from `hallpass.keys k`. */
export const auditedColumns = sql`k.id, k.kind, k.tenant_id, k.user_id, k.name, k.subject`

export interface AuditedKey {
  id: string
  kind: KeyKind
  tenant_id: string
  user_id: string | null
  name: string | null
  subject: string | null
}

/** What each verb adds to the key's own details. */
type Added = {
  create: Omit<GivenDetails<'api_key.create'>, 'key_id' | 'kind'>
  revoke: { reason?: string }
  flag: Omit<GivenDetails<'key.flag'>, 'key_id' | 'kind'>
  dismiss_flag: Added['flag']
}

export function keyEvent<Verb extends keyof Added>(
  verb: Verb,
  key: AuditedKey,
  actor: Checked,
  details: Added[Verb],
): AuditEntry {
  const family = key.kind === 'agent' ? 'agent_token' : 'api_key'
  // One name for every kind, so that one listener hears every sign of theft.
  const action =
    verb === 'create' || verb === 'revoke' ? (`${family}.${verb}` as const) : (`key.${verb}` as const)
  return {
    action,
    actor,
    tenantId: key.tenant_id,
    targetUserId: key.user_id,
    details: {
      key_id: key.id,
      kind: key.kind,
      name: key.name ?? undefined,
      subject: key.subject ?? undefined,
      ...details,
    },
  } as AuditEntry
}
