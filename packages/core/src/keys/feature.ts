import type { Source } from '../credentials/kind.ts'
import { anyRow } from '../database/database.ts'
import { everyPage } from '../database/paging.ts'
import { sql } from '../database/sql.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { listKeys } from './list.ts'
import { KeyLookup } from './lookup.ts'
import type { KeysConfig } from './options.ts'
import { endKeys, pruneKeys } from './revoke.ts'
import { Usage } from './usage.ts'

export interface KeysCore extends SessionCore {
  readonly config: KeysConfig
}

export interface Keys extends Feature {
  /** Writes the uses that were noted, without waiting until they are due. */
  flush(): Promise<void>
}

const arrivals = [
  { kind: 'personal', channel: 'bearer' },
  { kind: 'agent', channel: 'agent', header: 'x-agent-token' },
  { kind: 'collector', channel: 'collector', header: 'x-api-key' },
] as const

export function createKeys(core: KeysCore): Keys {
  const lookup = new KeyLookup(core)
  const usage = new Usage(core)
  const source: Source = {
    byId: (id) => lookup.byId(id),
    hold: (tx, id) => lookup.hold(tx, id),
    note({ auth }, use) {
      if (auth.key) usage.note(auth.key.id, use)
    },
  }

  return {
    credentials: arrivals.map(({ kind, ...arrival }) => ({
      ...arrival,
      recognises: (value) => value.startsWith('hallpass_'),
      read: (value) => lookup.byToken(kind, value),
      standalone: { via: `${kind}_key`, source },
    })),
    personalData: {
      tables: ['keys', 'key_usage'],
      async export(viewer, userId) {
        const pages = await everyPage((page) =>
          listKeys(core, viewer, { ...page, userId, includeEnded: true }),
        )
        return { keys: pages.flatMap((page) => page.keys) }
      },
    },
    async onAccessLost(tx, { users, actor, everything }) {
      const owned = sql`k.user_id in (select u.id from hallpass.users u where ${users})`
      if (everything) await endKeys(tx, actor, owned, 'revoked')
    },
    keepsTenant: async (db, id) =>
      (await anyRow(db, sql`hallpass.keys where tenant_id = ${id} and revoked_at is null`)) &&
      'active API keys',
    flush: () => usage.flush(),
    chores: [() => pruneKeys(core)],
    close: () => usage.close(),
  }
}
