import { type Queryable, queryOne } from '../database/database.ts'
import { readLedger } from '../database/ledger.ts'
import { migrations } from '../database/migrations/index.ts'
import { epochMs, sql } from '../database/sql.ts'
import { type Backlog, readBacklogs } from '../delivery/backlog.ts'
import type { SecretName } from '../secrets/kept-secret.ts'

export interface ServerFacts {
  version: number
  /** A replica, or a primary whose transactions are read-only by default. */
  readOnly: boolean
  fsync: boolean
  /** Replicas that a commit does not wait for. Postgres hides their state from most roles. */
  lateReplicas: number
  replicas: number
  /** Whether `synchronous_standby_names` names any. */
  wantsStandby: boolean
  synchronousCommit: string
  triggersFire: boolean
  /** How far the database's clock is ahead of this machine's. */
  clockLeadMs: number
}

export interface InstallationFacts {
  /** For each secret, the fingerprints of the keys that it is kept under. `''` is for none. */
  secrets: Partial<Record<SecretName, string[]>>
  disabledTriggers: string[]
  hasAdmin: boolean
  hostUsers: boolean
  /** Those in which some browser's session gets no proof cookie. */
  unprotectedTenants: number
  /** The node that started last is an app, whose options are in its code. */
  library: boolean
  leaseCeilingMs: number
  housekeepingAgeMs: number
}

export interface Inspection {
  server: ServerFacts
  schema: { known: number; applied: number; oldestReader: number; edited: string[] }
  /** Only where this release can read the schema. */
  installation?: InstallationFacts
  backlogs?: Backlog[]
}

/** What `hallpass doctor` judges. It only reads, so it works on a replica and before any migration. */
export async function inspectDatabase(db: Queryable): Promise<Inspection> {
  const server = await inspectServer(db)
  const { applied, oldestReader, edited } = await readLedger(db, migrations)
  const schema = { known: migrations.length, applied, oldestReader, edited }
  const isReadable = schema.applied >= schema.known && schema.oldestReader <= schema.known
  if (!isReadable) return { server, schema }
  return { server, schema, installation: await inspectInstallation(db), backlogs: await readBacklogs(db) }
}

async function inspectServer(db: Queryable): Promise<ServerFacts> {
  const { now, ...facts } = await queryOne<Omit<ServerFacts, 'clockLeadMs'> & { now: number }>(
    db,
    sql`
      select current_setting('server_version_num')::int / 10000 as version,
        current_setting('transaction_read_only')::boolean as "readOnly",
        current_setting('fsync')::boolean as fsync,
        (
          select count(*)::int from pg_catalog.pg_stat_replication
          where current_setting('synchronous_standby_names') = '' or sync_state in ('async', 'potential')
        ) as "lateReplicas",
        (select count(*)::int from pg_catalog.pg_stat_replication) as replicas,
        current_setting('synchronous_standby_names') <> '' as "wantsStandby",
        current_setting('synchronous_commit') as "synchronousCommit",
        current_setting('session_replication_role') <> 'replica' as "triggersFire",
        ${epochMs(sql`clock_timestamp()`)} as now`,
  )
  return { ...facts, clockLeadMs: Math.round(now - Date.now()) }
}

function inspectInstallation(db: Queryable): Promise<InstallationFacts> {
  return queryOne(
    db,
    sql`
      select
        (
          select coalesce(json_object_agg(name, keys), '{}')
          from (select name, json_agg(wrapped_by) as keys from hallpass.secrets group by name) kept
        ) as secrets,
        array(
          select format('%s on hallpass.%s', tgname, relname)
          from pg_catalog.pg_trigger join pg_catalog.pg_class c on c.oid = tgrelid
          where relnamespace = 'hallpass'::regnamespace and not tgisinternal and tgenabled in ('D', 'R')
          order by 1
        ) as "disabledTriggers",
        exists (select from hallpass.users where active and all_tenants and 'admin' = any(roles)) as "hasAdmin",
        coalesce(options ->> 'users' = 'host', false) as "hostUsers",
        coalesce(options ->> 'startedBy' = 'library', options ->> 'users' = 'host', false) as library,
        (
          select count(*)::int from hallpass.tenants t
          where not exists (
            select from unnest(array[t.policy, options -> 'policy']) p
            where (p ->> 'cookie_rotation')::int > 0 or p ->> 'session_bind_device' = 'required'
          )
        ) as "unprotectedTenants",
        lease_ceiling_ms as "leaseCeilingMs",
        ${epochMs(sql`now() - housekeeping_at`)} as "housekeepingAgeMs"
      from hallpass.installation`,
  )
}
