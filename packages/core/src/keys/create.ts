import { HallpassError, id, invalidField, keyFields, parseInput } from '@hallpass/contract'
import * as z from 'zod'
import { type Actor, type Checked, inScope, soleTenant } from '../access/actor.ts'
import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { defaultTenantName, tenantIdOf } from '../tenants/find.ts'
import type { KeysCore } from './feature.ts'
import { isLiveKey } from './filter.ts'
import { checkedExpiry, issueKey, lockOwner, requirePersonalKeys } from './issue.ts'
import type { IssuedKey, KeyScope } from './key.ts'
import { defaultPrefixes } from './token.ts'

type Needs = Pick<KeysCore, 'config' | 'writeAs'>

export interface NewPersonalKey {
  kind: 'personal'
  userId: string
  name: string
  /** `read` by default. */
  scope?: KeyScope
  /** At most a year from now. */
  expiresAt: Date
}

export interface NewMachineKey {
  kind: 'agent' | 'collector'
  /** The host or collector. */
  subject: string
  /** A collector's token begins with `hallpass_<prefix>_`. */
  prefix?: string
  /** An id or a name. */
  tenantId?: string
  name?: string
  /** `write` by default. */
  scope?: KeyScope
  permissions?: readonly string[]
}

const mostForAUser = 100

const personalKey = z.strictObject({
  kind: z.literal('personal'),
  userId: id,
  name: keyFields.name,
  scope: keyFields.scope.default('read'),
  expiresAt: z.date(),
})

const machineKey = z.strictObject({
  kind: z.enum(['agent', 'collector']),
  subject: keyFields.subject,
  prefix: keyFields.prefix.optional(),
  tenantId: id.optional(),
  name: keyFields.name.optional(),
  scope: keyFields.scope.default('write'),
  permissions: keyFields.permissions.default([]),
})

const newKey = z.discriminatedUnion('kind', [personalKey, machineKey])

export async function createKey(
  core: Needs,
  actor: Actor,
  input: NewPersonalKey | NewMachineKey,
): Promise<IssuedKey> {
  const wanted = parseInput(newKey, input)
  const isPersonal = wanted.kind === 'personal'
  if (isPersonal) requirePersonalKeys(core.config)
  return core.writeAs(actor, async (tx, actor) => {
    return isPersonal ? createPersonal(tx, actor, wanted) : createForMachine(tx, actor, wanted)
  })
}

async function createPersonal(tx: Transaction, actor: Checked, wanted: z.output<typeof personalKey>) {
  const owner = await lockOwner(tx, actor, wanted.userId)
  const expiresAt = await checkedExpiry(tx, wanted.expiresAt)
  const { count } = await queryOne<{ count: number }>(
    tx,
    sql`select count(*) from hallpass.keys k where k.user_id = ${owner.id} and ${isLiveKey}`,
  )
  if (count >= mostForAUser) {
    throw new HallpassError(
      'conflict',
      `A user can have ${mostForAUser} active API keys. Revoke one first.`,
      {
        reason: 'too_many_keys',
      },
    )
  }
  return issueKey(tx, actor, {
    ...wanted,
    expiresAt,
    tenantId: owner.tenantId,
    prefix: defaultPrefixes.personal,
    subject: null,
    permissions: null,
  })
}

/** The actor's own tenant, unless they administer just one other. */
const usualTenant = (actor: Checked) => soleTenant(actor) ?? actor.auth?.tenantId ?? defaultTenantName

async function createForMachine(tx: Transaction, actor: Checked, wanted: z.output<typeof machineKey>) {
  if (wanted.kind === 'agent' && wanted.prefix !== undefined) {
    throw invalidField('prefix', "is for collectors: an agent's token always begins with hallpass_agent_")
  }
  const [tenant] = await tx.query<{ id: string }>(sql`
    select t.id from hallpass.tenants t
    where t.id = ${tenantIdOf(wanted.tenantId ?? usualTenant(actor))} and ${inScope(actor, sql`t.id`)}
    for key share`)
  if (tenant === undefined) throw new HallpassError('not_found', 'No such tenant')
  return issueKey(tx, actor, {
    ...wanted,
    tenantId: tenant.id,
    name: wanted.name ?? null,
    prefix: wanted.prefix ?? defaultPrefixes[wanted.kind],
    permissions: [...new Set(wanted.permissions)],
    userId: null,
    expiresAt: null,
  })
}
