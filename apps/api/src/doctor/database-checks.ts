import { restMs } from '@hallpass/core'
import { counted } from '../text/terminal.ts'
import { type Check, failed, needsDatabase, needsSchema, ok, skipped, warning } from './check.ts'

const minute = 60_000

export const databaseChecks: Check[] = [
  {
    number: 2,
    name: 'Database',
    run({ values, server, unreachable }) {
      if (unreachable)
        return failed(unreachable, 'Check DATABASE_URL or DATA_DIR, and that the database is up.')
      if (!values.DATABASE_URL || !server) {
        return warning(
          'The embedded database serves one process, and a power cut can damage it.',
          'For production, set DATABASE_URL. "hallpass move --to URL" copies your data there.',
        )
      }
      if (server.version < 13)
        return failed(`This is Postgres ${server.version}.`, 'Upgrade to Postgres 13 or later.')
      return ok(`Postgres ${server.version} answers.`)
    },
  },
  {
    number: 3,
    name: 'Primary',
    run({ server }) {
      if (!server) return needsDatabase
      if (!server.readOnly) return ok('The database accepts writes.')
      return failed(
        'The database is a replica, or is set to read-only.',
        'Point DATABASE_URL at the primary, and not at a proxy that sends reads to replicas.',
      )
    },
  },
  {
    number: 4,
    name: 'Durability',
    run({ values, server }) {
      if (!values.DATABASE_URL) return skipped('It applies only to Postgres.')
      if (!server) return needsDatabase
      if (!server.fsync) {
        return warning(
          'fsync is off, so a power cut can undo a revocation.',
          'Set fsync = on in postgresql.conf.',
        )
      }
      if (server.wantsStandby && server.replicas === 0) {
        return failed(
          'No synchronous standby is connected, so no revocation can finish.',
          'Bring the standby back, or empty synchronous_standby_names.',
        )
      }
      if (server.wantsStandby && !['on', 'remote_apply'].includes(server.synchronousCommit)) {
        return warning(
          `synchronous_commit is ${server.synchronousCommit}. This release's revocations wait for the standby anyway, but a failover can undo one made in SQL or by an older node.`,
          'Set synchronous_commit = on.',
        )
      }
      if (server.lateReplicas === 0) return ok('Commits reach the disk, and no replica is known to lag.')
      return warning(
        `A commit does not wait for ${counted(server.lateReplicas, 'replica')}, so a failover can undo a revocation.`,
        'Promote only a standby that synchronous_standby_names makes commits wait for, or run "hallpass sessions revoke --all" after each failover.',
      )
    },
  },
  {
    number: 5,
    name: 'Schema',
    run({ schema }) {
      if (!schema) return needsDatabase
      const { known, applied, oldestReader, edited = [] } = schema
      const versions = `The schema is at version ${applied}, and this release knows ${known}.`
      if (oldestReader > known) return failed(`${versions} It cannot run on it.`, 'Upgrade Hallpass.')
      if (edited.length > 0) {
        return failed(
          `It was migrated by a build with other migrations: ${edited.join(', ')}.`,
          'Run that build, or restore a backup from before it.',
        )
      }
      if (applied > known) return warning(versions, 'Finish the upgrade: this node is on an older release.')
      if (applied < known)
        return warning(versions, 'Start your app or the server, or run "hallpass migrate".')
      return ok(`It is up to date, at version ${applied}.`)
    },
  },
  {
    number: 6,
    name: 'Triggers',
    run({ server, installation }) {
      if (!server || !installation) return needsSchema
      const consequence = 'so a revocation may not reach the caches'
      if (!server.triggersFire) {
        return failed(
          `session_replication_role is "replica", ${consequence}.`,
          'Reset session_replication_role for this role and database.',
        )
      }
      if (installation.disabledTriggers.length === 0) return ok('All are enabled.')
      return failed(
        `Some are disabled, ${consequence}: ${installation.disabledTriggers.join(', ')}.`,
        'Run "alter table hallpass.TABLE enable trigger user" for each table, then restart every node.',
      )
    },
  },
  {
    number: 7,
    name: 'Lease',
    run({ values, installation }) {
      if (!installation) return needsSchema
      const wanted = values.LEASE_MS ?? 100
      const waits = `A revocation waits ${installation.leaseCeilingMs} ms`
      if (installation.library) return skipped(`${waits}. Doctor cannot see your app's leaseMs.`)
      if (installation.leaseCeilingMs <= wanted) return ok(`${waits}.`)
      return warning(
        `${waits}, because a node once started with that lease. This one has ${wanted} ms.`,
        `Stop the nodes with a longer lease, then run "update hallpass.installation set lease_ceiling_ms = ${wanted}".`,
      )
    },
  },
  {
    number: 8,
    name: 'Clock',
    run({ server }) {
      if (!server) return needsDatabase
      const seconds = Math.round(Math.abs(server.clockLeadMs) / 1000)
      if (seconds <= 5) return ok("It agrees with the database's.")
      return warning(
        `It is ${seconds} s from the database's. Sessions are not affected, but single sign-on and S3 keys may fail.`,
        'Run NTP on both machines.',
      )
    },
  },
  {
    number: 9,
    name: 'Housekeeping',
    run({ installation }) {
      if (!installation) return needsSchema
      if (installation.housekeepingAgeMs < restMs + 15 * minute)
        return ok('Background cleanup is not overdue.')
      return warning(
        `Background cleanup last ran ${counted(Math.round(installation.housekeepingAgeMs / minute), 'minute')} ago, so old rows are piling up.`,
        'Keep a node running: background cleanup runs once a minute, or hourly when nodes are idle. If one is running, read its log.',
      )
    },
  },
]
