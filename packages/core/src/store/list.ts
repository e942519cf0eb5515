import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { isLive } from '../sessions/state.ts'
import type { StoreCore } from './feature.ts'

type Needs = Pick<StoreCore, 'db' | 'config' | 'secrets' | 'readiness'>

const slow = { timeoutMs: 60_000 }

const liveEntries = (core: Needs) => sql`
  from hallpass.store_entries e
  left join hallpass.sessions s on s.id = e.session_id
  left join hallpass.tenants t on t.id = s.tenant_id
  where e.data is not null and coalesce(e.expires_at > clock_timestamp(), ${isLive(core)})`

export async function listEntries(core: Needs): Promise<unknown[]> {
  await core.readiness.wait()
  const rows = await core.db.query<{ data: string }>(sql`select e.data ${liveEntries(core)}`, slow)
  return rows.map((row) => JSON.parse(row.data))
}

export async function countEntries(core: Needs): Promise<number> {
  await core.readiness.wait()
  return (await queryOne<{ count: number }>(core.db, sql`select count(*) ${liveEntries(core)}`, slow)).count
}
