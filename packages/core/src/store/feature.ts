import type { Feature, SessionCore } from '../sessions/feature.ts'
import { claimSession } from './claim.ts'
import { cutOffMatching, pruneCutoffs } from './cutoffs.ts'
import { pruneEntries } from './end.ts'
import type { Client, Seen } from './entry.ts'
import { EntryLoader } from './load.ts'
import { Renewals } from './renewals.ts'

export interface StoreCore extends SessionCore {
  readonly store: Store
}

export interface Store extends Feature {
  /** Tells an unclaimed session of its client. A read of it waits for that, and reports a failure. */
  claim(seen: Seen, client: Client): void
  entries: EntryLoader
  renewals: Renewals
}

export function createStore(core: StoreCore): Store {
  const renewals = new Renewals(core)
  const claims = new Map<string, Promise<void>>()

  async function read(sessionId: string) {
    await claims.get(sessionId)
    return core.sessionLookup.byId(sessionId)
  }

  return {
    entries: new EntryLoader(core),
    renewals,

    // express-session has checked the cookie, so what stands for it is the id of the session that its entry names.
    credentials: [{ channel: 'store', recognises: () => true, read }],
    personalData: { tables: ['store_entries'] },
    onBulkRevoke: cutOffMatching,

    claim({ sessionId, unclaimed }, client) {
      if (sessionId === null || !unclaimed || claims.has(sessionId)) return
      const claim = claimSession(core, sessionId, client)
      claims.set(sessionId, claim)
      claim
        .catch((err) => core.logger.warn({ err }, "Could not record an imported session's client"))
        .finally(() => claims.delete(sessionId))
    },

    chores: [() => pruneEntries(core), () => pruneCutoffs(core.db)],

    async close() {
      await Promise.allSettled([renewals.flush(), ...claims.values()])
    },
  }
}
