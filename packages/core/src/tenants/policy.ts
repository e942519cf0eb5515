import {
  defaultPolicy,
  invalidField,
  type Policy,
  type PolicyChanges,
  type PolicySource,
} from '@hallpass/contract'
import type { Actor, Viewer } from '../access/actor.ts'
import type { ModelCore } from '../access/model.ts'
import type { Queryable } from '../database/database.ts'
import { empty, jsonb, sql } from '../database/sql.ts'
import { effectivePolicy, floorsOf } from './effective-policy.ts'
import { isTenant, noSuchTenant } from './list.ts'

type Needs = Pick<ModelCore, 'config' | 'internals'>

export interface DescribedPolicy {
  policy: Policy
  sources: Record<keyof Policy, PolicySource>
  inherited: Policy
  floors: Partial<Policy>
}

const policyKeys = Object.keys(defaultPolicy) as (keyof Policy)[]

function describe({ config, internals }: Needs, stored: Partial<Policy>): DescribedPolicy {
  const policy = effectivePolicy(config.policy, stored)
  function sourceOf(key: keyof Policy): PolicySource {
    // A stored value that a later floor overrules is not the one in force.
    if (stored[key] === policy[key]) return 'tenant'
    return key in config.policy ? (internals.policySources?.[key] ?? 'option') : 'default'
  }
  return {
    policy,
    sources: Object.fromEntries(policyKeys.map((key) => [key, sourceOf(key)])) as DescribedPolicy['sources'],
    inherited: effectivePolicy(config.policy, {}),
    floors: floorsOf(config.policy),
  }
}

async function readStored(db: Queryable, actor: Viewer, idOrName: string, { lock = false } = {}) {
  const [tenant] = await db.query<{ id: string; stored: Partial<Policy> }>(sql`
    select t.id, t.policy as stored from hallpass.tenants t
    where ${isTenant(actor, idOrName)}
    ${lock ? sql`for no key update` : empty}`)
  if (tenant === undefined) throw noSuchTenant()
  return tenant
}

export async function getPolicy(core: Needs & Pick<ModelCore, 'db'>, actor: Viewer, idOrName: string) {
  return describe(core, (await readStored(core.db, actor, idOrName)).stored)
}

/** A key that is sent with the value that it already has goes on following the operator's. */
function withChanges(operator: Partial<Policy>, stored: Partial<Policy>, changes: PolicyChanges) {
  const current = effectivePolicy(operator, stored)
  const next: Partial<Policy> = { ...stored }
  for (const key of policyKeys) {
    const value = changes[key]
    if (value === null) delete next[key]
    if (value === null || value === undefined) continue
    if (effectivePolicy(operator, { [key]: value })[key] !== value) {
      const bound = typeof value === 'string' ? 'at least' : 'from 1 to'
      const allowed = typeof value === 'boolean' ? 'must stay on' : `must be ${bound} ${operator[key]}`
      throw invalidField(key, `${allowed}, because the operator has set that for every tenant`)
    }
    if (value !== current[key]) Object.assign(next, { [key]: value })
  }
  return next
}

export function updatePolicy(
  core: Needs & Pick<ModelCore, 'revokeAs'>,
  actor: Actor,
  idOrName: string,
  changes: PolicyChanges,
): Promise<DescribedPolicy> {
  const operator = core.config.policy
  return core.revokeAs(
    actor,
    async (tx, actor) => {
      const { id, stored } = await readStored(tx, actor, idOrName, { lock: true })
      const next = withChanges(operator, stored, changes)
      const changed = policyKeys.filter((key) => stored[key] !== next[key])
      if (changed.length === 0) return describe(core, stored)

      // A trigger first ends what timed out under the old policy, so that a looser one revives nothing.
      await tx.query(sql`update hallpass.tenants set policy = ${jsonb(next)} where id = ${id}`)

      const before = effectivePolicy(operator, stored)
      const after = describe(core, next)
      const details = {
        changes: Object.fromEntries(
          changed.map((key) => [key, { from: before[key], to: after.policy[key] }]),
        ),
      }
      tx.audit({ action: 'policy.update', actor, tenantId: id, details })
      return after
    },
    { timeoutMs: 120_000, allowKeys: true },
  )
}
