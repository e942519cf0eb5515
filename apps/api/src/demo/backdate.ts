import { type Core, queryOne, seconds, sql } from '@hallpass/core'

/** Does `work` through the product's own functions, and then moves what it wrote into the past. */
export async function backdate<T>(core: Core, minutes: number, work: () => Promise<T>): Promise<T> {
  const { since } = await queryOne<{ since: Date }>(core.db, sql`select clock_timestamp() as since`)
  const result = await work()
  const age = seconds(minutes * 60)
  await core.write((tx) =>
    tx.query(sql`
      with events as (update hallpass.audit_events set at = at - ${age} where at >= ${since}),
        tenants as (update hallpass.tenants set created_at = created_at - ${age} where created_at >= ${since}),
        roles as (update hallpass.roles set created_at = created_at - ${age} where created_at >= ${since}),
        users as (update hallpass.users set created_at = created_at - ${age} where created_at >= ${since}),
        keys as (update hallpass.keys set created_at = created_at - ${age} where created_at >= ${since})
      update hallpass.sessions
      set created_at = created_at - ${age}, authenticated_at = authenticated_at - ${age},
        last_active_at = last_active_at - ${age}, expires_at = expires_at - ${age}, revoked_at = revoked_at - ${age}
      where created_at >= ${since}`),
  )
  return result
}
