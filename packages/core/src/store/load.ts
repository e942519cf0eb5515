import { HallpassError } from '@hallpass/contract'
import { hashSecret } from '../base/ids.ts'
import type { Grant } from '../credentials/grant.ts'
import { batched } from '../revocation/batch.ts'
import { changeOwner } from './change-owner.ts'
import { confirmOwner } from './claim.ts'
import { endEntry } from './end.ts'
import { anonymousLifetime, type EntryRow, readEntries, type Seen, seenIn } from './entry.ts'
import type { StoreCore } from './feature.ts'
import { describeOwner } from './owner.ts'

export interface Loaded {
  data: object
  /** `data` as it was read, whatever the app does to that. */
  json: string
  seen: Seen
  grant?: Grant
}

export interface Ended {
  /** Why its owner's session is over, if it had an owner. */
  refusal?: HallpassError
  /** The answer that gives the browser a new id in place of this one may still be on its way. */
  justReplaced?: boolean
}

/** Short, since a browser that lost that answer gets no session without an owner for this long. */
const handoverMs = 5000

export type OwnerOf = (data: unknown) => string | null

/** A touch moves the entry's expiry and not its data. Saved as it was, that cookie would cut the session short. */
function followRenewals({ cookie }: { cookie?: { expires?: unknown } }, row: EntryRow): void {
  if (typeof cookie?.expires !== 'string') return
  const expires = Date.now() + row.expires_at - row.now
  if (expires - Date.parse(cookie.expires) > 1000) cookie.expires = new Date(expires).toISOString()
}

/** Reads entries afresh, batched with concurrent reads. Only whether a session is live comes from the cache. */
export class EntryLoader {
  private readonly read: (sidHash: string) => Promise<EntryRow | undefined>

  constructor(private readonly core: StoreCore) {
    this.read = batched(async (sidHashes) => {
      const rows = await readEntries(core.db, sidHashes)
      return new Map(rows.map((row) => [row.sid_hash, row]))
    })
  }

  /** Undefined where there is no entry under the id, live or ended. */
  async load(sid: string, ownerOf: OwnerOf): Promise<Loaded | Ended | undefined> {
    const { core } = this
    if (!core.readiness.isReady) await core.readiness.wait()
    const row = await this.read(hashSecret(sid))
    if (row === undefined) return undefined
    if (row.session_id === null && row.expires_at <= row.now) return {}

    // An unclaimed session is kept out of the cache, where a request would find it with no roles or client.
    const afresh = row.unclaimed || row.data === null
    if (row.unclaimed && row.data !== null) await this.confirm(sid, row)
    const grant = row.session_id === null ? undefined : await this.sessionOf(row.session_id, afresh)
    const justReplaced = row.replaced_at !== null && row.now - row.replaced_at < handoverMs
    if (grant instanceof HallpassError) {
      // It may have been replaced since the entry was read.
      return {
        refusal: grant,
        justReplaced: row.data === null ? justReplaced : grant.details.reason === 'replaced',
      }
    }
    if (row.data === null) return { justReplaced }
    const data: object = JSON.parse(row.data)
    followRenewals(data, row)
    const seen = seenIn(row, grant?.policy.session_ttl ?? anonymousLifetime(core))
    const owner = ownerOf(data)
    if (owner !== row.owner) {
      return (await this.adopt(row, row.data, seen, owner)) ? this.load(sid, ownerOf) : {}
    }
    return { data, json: row.data, seen: row.unclaimed ? { ...seen, unclaimed: true } : seen, grant }
  }

  /** Whether what a request saw has ended since. A live session that has an owner costs no query. */
  async hasEnded({ sidHash, sessionId }: Seen): Promise<boolean> {
    if (sessionId !== null) return (await this.sessionOf(sessionId, false)) instanceof HallpassError
    return !(await this.read(sidHash))?.data
  }

  private async confirm(sid: string, { session_id: sessionId, owner }: EntryRow): Promise<void> {
    if (sessionId === null || owner === null) return
    const user = await describeOwner(this.core, owner)
    if (user) await confirmOwner(this.core, sessionId, user)
    else await endEntry(this.core, sid, { reason: 'revoked' })
  }

  private async sessionOf(id: string, afresh: boolean): Promise<Grant | HallpassError> {
    const { sessionLookup, authenticator } = this.core
    try {
      return await (afresh ? sessionLookup.byId(id) : authenticator.inspect('store', id))
    } catch (error) {
      if (error instanceof HallpassError && error.status === 401) return error
      throw error
    }
  }

  /** The data names an owner whom its writer did not see, as after an import with the wrong path. */
  private async adopt(row: EntryRow, data: string, seen: Seen, owner: string | null): Promise<boolean> {
    const lifetime = (row.expires_at - row.now) / 1000
    try {
      const change = { sidHash: row.sid_hash, data, owner, lifetime, seen, adopted: true }
      return (await changeOwner(this.core, change)) !== undefined
    } catch (error) {
      if (error instanceof HallpassError && error.status === 403) return false
      throw error
    }
  }
}
