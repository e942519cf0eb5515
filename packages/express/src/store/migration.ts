import {
  adoptCopy,
  type Core,
  disownCopy,
  type Ended,
  type Loaded,
  mayStay,
  noteMove,
  type OwnerOf,
  seenEnded,
} from '@hallpass/core'
import type { Visit } from './bridge.ts'
import type { OldStore } from './old-store.ts'

/** A session that the old store still serves, under `adopt: false`. */
export interface Unmoved {
  data: object
  json: string
  owner: string | null
}

/**
 * `migrateFrom`. A session has one home at a time: the old store until Hallpass knows its id, and Hallpass from then on.
 * Nodes with `adopt: false` follow a session to either home, so they can serve beside old nodes, and then beside new ones.
 */
export class Migration {
  private noted: { at: number; since: Promise<number> } | undefined

  constructor(
    private readonly core: Core,
    readonly old: OldStore,
    private readonly ownerOf: OwnerOf,
    private readonly adopts: boolean,
  ) {
    // If this fails, the first request that needs it tries again.
    void this.since()
  }

  /** For an id that has no entry. The old copy stays where it is, since old nodes may still serve it. */
  async load(sid: string): Promise<Loaded | Unmoved | Ended | undefined> {
    const { core, ownerOf } = this
    const copy = await this.old.read(sid)
    if (copy) {
      const data: object = JSON.parse(copy.data)
      const owner = ownerOf(data)
      if (!this.adopts && (await this.mayStay(sid, owner))) return { data, json: copy.data, owner }
      await adoptCopy(core, await this.since(), { ...copy, sid, owner })
    }
    // Even with no copy: another node may just have moved the session.
    return core.store.entries.load(sid, ownerOf)
  }

  /** Follows the end of a session here. Access does not depend on the old store: deleting its copy only tells old nodes. */
  async forget(sid: string): Promise<void> {
    // Asked first, so that ending ids which never were in the old store leaves nothing behind for good.
    const copy = await this.old.read(sid).catch(() => 'unknown' as const)
    if (copy === undefined) return
    await disownCopy(this.core, sid)
    const deleting = this.tolerate(this.old.destroy(sid))
    if (copy !== 'unknown') await deleting
  }

  clear(): Promise<void> {
    return this.tolerate(this.old.clear())
  }

  /** A session that the request read from the old store may have been moved or revoked since. */
  async catchUp(visit: Visit): Promise<void> {
    const { sid, owner = null } = visit.unmoved ?? {}
    if (sid === undefined || (await this.mayStay(sid, owner))) return
    const found = await this.core.store.entries.load(sid, this.ownerOf)
    const seen = found && 'seen' in found && found.seen.owner === owner ? found.seen : seenEnded(sid, owner)
    Object.assign(visit, { seen, sid, unmoved: undefined })
  }

  /** Saves a session that belongs in the old store. Answers whether Hallpass must save it, instead or as well. */
  async save(visit: Visit, sid: string, session: object, owner: string | null): Promise<boolean> {
    const isHere = () => visit.seen && (visit.sid === sid || (owner !== null && visit.seen.owner === owner))
    if (this.adopts || isHere()) return true
    // Written before the check. A node that moves the session at this moment then gets this data, or is noticed.
    await this.old.write(sid, session)
    await this.catchUp(visit)
    if (isHere()) return true

    const before = visit.unmoved
    const keepsOwner = before?.owner === owner && !visit.vouched
    // Such a node may hold a copy that still has the owner, so a logout must be on record here.
    const signsOut = before?.sid === sid && before.owner !== null && before.owner !== owner
    if (!signsOut && ((keepsOwner && before.sid === sid) || (await this.mayStay(sid, owner)))) {
      visit.unmoved = { sid, owner }
      return false
    }
    await disownCopy(this.core, sid)
    // A new id is no way out of a revocation.
    if (keepsOwner && owner !== null) {
      visit.dropped = sid
      return false
    }
    visit.unmoved = undefined
    return true
  }

  /** The time from which revocations count. Asking again each day tells Hallpass that the move goes on. */
  private since(): Promise<number> {
    if (this.noted && Date.now() - this.noted.at < 86_400_000) return this.noted.since
    const since = noteMove(this.core)
    this.noted = { at: Date.now(), since }
    since.catch(() => {
      this.noted = undefined
    })
    return since
  }

  private async mayStay(sid: string, owner: string | null): Promise<boolean> {
    return mayStay(this.core, await this.since(), sid, owner)
  }

  private tolerate(deleting: Promise<unknown>): Promise<void> {
    const message = 'Could not delete from the old session store. Only nodes that still use it are affected.'
    return deleting.then(
      () => {},
      (err) => this.core.logger.warn({ err }, message),
    )
  }
}
