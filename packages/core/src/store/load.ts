import { HallpassError } from '@hallpass/contract'
import { hashSecret } from '../base/ids.ts'
import type { Grant } from '../credentials/grant.ts'
import { batched } from '../revocation/batch.ts'
import { changeOwner } from './change-owner.ts'
import { endEntry } from './end.ts'
import { anonymousLifetime, type EntryRow, readEntries, type Seen, seenIn } from './entry.ts'
import type { StoreCore } from './feature.ts'
import { describeOwner } from './owner.ts'

export interface Loaded {
  data: object
  seen: Seen
  grant?: Grant
}

/** The entry had an owner, whose session is over. */
export interface Ended {
  refusal: HallpassError
}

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

  async load(sid: string, ownerOf: OwnerOf): Promise<Loaded | Ended | undefined> {
    const { core } = this
    if (!core.readiness.isReady) await core.readiness.wait()
    const row = await this.read(hashSecret(sid))
    if (row === undefined || (row.session_id === null && row.expires_at <= row.now)) return undefined

    // An unclaimed session is kept out of the cache, where a request would find it with no roles or client.
    const afresh = row.unclaimed || row.data === null
    const grant = row.session_id === null ? undefined : await this.sessionOf(row.session_id, afresh)
    if (grant && 'refusal' in grant) return grant
    if (row.data === null) return undefined
    const data: object = JSON.parse(row.data)
    followRenewals(data, row)
    const seen = seenIn(row, grant?.policy.session_ttl ?? anonymousLifetime(core))
    const owner = ownerOf(data)
    if (owner !== row.owner) {
      return (await this.adopt(row, row.data, seen, owner)) ? this.load(sid, ownerOf) : undefined
    }
    if (owner === null || !row.unclaimed) return { data, seen, grant }

    const unclaimed = await describeOwner(core, owner)
    if (unclaimed) return { data, seen: { ...seen, unclaimed }, grant }
    await endEntry(core, sid, { reason: 'revoked' })
    return undefined
  }

  private async sessionOf(id: string, afresh: boolean): Promise<Grant | Ended> {
    const { sessionLookup, authenticator } = this.core
    try {
      return await (afresh ? sessionLookup.byId(id) : authenticator.inspect('store', id))
    } catch (error) {
      if (error instanceof HallpassError && error.status === 401) return { refusal: error }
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
