import { HallpassError, type Policy } from '@hallpass/contract'
import type { Auth } from '../access/auth.ts'
import { ownCopy } from '../base/shared-text.ts'
import type { Use } from '../credentials/grant.ts'
import type { Proof, Protection, ProtectionRow, Rotation } from '../credentials/protection.ts'
import { sql } from '../database/sql.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { deviceProofEnd, registrationMs } from './device.ts'
import { givePass, type Pass, passOf } from './pass.ts'
import { endForTheft, generationOf, holderOf, issueProof, proofValue, recordUse } from './rotation.ts'
import { deviceMark, proofMark, shownIn } from './shown.ts'
import { isSame } from './signing.ts'

export interface Surroundings {
  core: Pick<SessionCore, 'db' | 'config' | 'secrets' | 'revoke' | 'lease' | 'clock'>
  /** Runs a write that no request waits for, unless the same one is under way. */
  behind(what: string, write: () => Promise<unknown>): void
}

/** Under `required`, the longest that a new session works while its browser makes a key. */
const bindingMs = 10_000

const refusals = {
  device_proof_missing:
    'This session is bound to a device, and its proof is missing. Reload, or sign in again.',
  device_unbound:
    'Sessions must be bound to a device here, and this one is not. Sign in with a browser that can.',
  proof_lapsed: "This request's proof cookie is too old. Connect again.",
  proof_missing: "This session's proof cookie is missing. Send all of the site's cookies, or sign in again.",
}

function refuse(reason: keyof typeof refusals): Promise<never> {
  return Promise.reject(new HallpassError('device_proof_required', refusals[reason], { reason }))
}

/**
 * Judges proofs from what is cached, with no query. That may be a lease behind the row, which can only let a thief
 * in for so much longer: a proof that is old here is old there too, and one that is newer than ours is taken.
 */
export class ProtectedSession implements Protection {
  private readonly id: string
  private readonly createdAt: number
  /** Since when it could have been bound. A regenerate does not move this. */
  private readonly bindableSince: number
  /** How far the database's clock was ahead of ours when the row arrived. */
  private readonly lead: number
  private readonly deviceId: string | null
  /** Null also while the policy has binding off. */
  private readonly boundAt: number | null
  private asked: boolean
  private rotation: Rotation | null
  /** The last proof that was found to be good, which spares the next request its signature. */
  private known: (Proof & { end: number }) | undefined

  constructor(
    private readonly around: Surroundings,
    private readonly auth: Auth,
    private readonly policy: Policy,
    row: ProtectionRow,
  ) {
    this.id = auth.session?.id ?? ''
    this.createdAt = row.created_at
    this.bindableSince = row.device_bound_at ?? row.created_at
    this.lead = row.now - around.core.clock()
    this.deviceId = row.device_id
    this.boundAt = policy.session_bind_device === 'off' || row.device_id === null ? null : row.device_bound_at
    this.asked = row.device_asked
    this.rotation = row.rotation
  }

  demand(use: Use): Promise<never> | undefined {
    const now = this.now()
    const ageMs = now - this.createdAt
    if (this.boundAt !== null) {
      // This proof expires by itself and raises no alarm, so it is judged each time.
      if (this.showsDeviceProof(use, now - this.boundAt)) return this.letIn(use, ageMs)
      // The browser registers beside its other requests, which have left without a proof.
      if (now >= this.boundAt + this.settlingMs) return refuse('device_proof_missing')
    } else if (now >= this.mustBindBy) {
      return refuse('device_unbound')
    }
    const pass = passOf(use.message)
    if (pass?.sessionId === this.id) {
      return now < this.lapsesAt(this.createdAt + (pass.ageMs ?? 0)) ? undefined : refuse('proof_lapsed')
    }
    return this.policy.cookie_rotation === 0 ? this.letIn(use, ageMs) : this.demandNewest(use, ageMs)
  }

  lapsesAt(since: number): number {
    const { device_proof_ttl, cookie_rotation, cookie_rotation_grace } = this.policy
    if (this.boundAt !== null) return since + device_proof_ttl * 1000
    if (cookie_rotation === 0) return this.mustBindBy
    return Math.min(this.mustBindBy, since + (cookie_rotation + cookie_rotation_grace) * 1000)
  }

  get mayBind(): boolean {
    return this.policy.session_bind_device !== 'off' && this.deviceId === null
  }

  /** True once, and only soon after the sign-in. Each time that a browser is asked, it makes a new key. */
  takeTurnToAsk(): boolean {
    if (this.asked || !this.mayBind) return false
    this.asked = true
    // A reauthentication does not count, since the next request could be a copy's. Its own answer asks.
    const signedInAt = Math.min(this.bindableSince, this.auth.session?.authenticatedAt.getTime() ?? 0)
    if (this.now() - signedInAt > registrationMs) return false
    const { core, behind } = this.around
    behind(`${this.id} asked`, () =>
      core.db.query(sql`update hallpass.sessions set device_asked = true where id = ${this.id}`),
    )
    return true
  }

  private letIn({ message }: Use, ageMs: number): undefined {
    return givePass(message, { sessionId: this.id, ageMs })
  }

  private get settlingMs(): number {
    return Math.min(this.policy.cookie_rotation_grace, this.policy.device_proof_ttl) * 1000
  }

  private get mustBindBy(): number {
    if (this.policy.session_bind_device !== 'required') return Number.POSITIVE_INFINITY
    return this.bindableSince + Math.min(bindingMs, this.settlingMs)
  }

  /** A jump of our clock makes the lease's time late until its next sync, and the row's if it came after the read. */
  private now(): number {
    const { lease, clock } = this.around.core
    const now = clock()
    return Math.min(now + this.lead, lease.databaseTime(now))
  }

  private showsDeviceProof({ message }: Use, boundForMs: number): boolean {
    for (const { id, value } of shownIn(message.headers.cookie, deviceMark)) {
      if (id !== this.deviceId) continue
      if (this.known?.id !== id || !isSame(value, this.known.value)) {
        const end = deviceProofEnd(this.around.core.secrets, id, value)
        if (end === undefined) continue
        this.known = { id, value: ownCopy(value), end }
      }
      if (boundForMs < this.known.end) return true
    }
    return false
  }

  private isOurs({ id, value }: Proof): boolean {
    if (this.known?.id === id && id !== this.deviceId) return isSame(value, this.known.value)
    const expected = proofValue(this.around.core.secrets, this.id, id)
    if (id === this.rotation?.id) this.known = { id: this.rotation.id, value: expected, end: 0 }
    return isSame(value, expected)
  }

  /** A request with no proof is of generation 0, as is a session that has yet to use one. */
  private demandNewest(use: Use, ageMs: number): Promise<never> | undefined {
    const { rotation, policy } = this
    const shown = shownIn(use.message.headers.cookie, proofMark)
    let newest = ''
    let generation = 0
    for (const proof of shown) {
      const isCurrent = proof.id === rotation?.id
      const its = isCurrent ? rotation.generation : generationOf(proof.id)
      const isBetter = its > generation || (its === generation && isCurrent)
      if (!isBetter || !this.isOurs(proof)) continue
      newest = isCurrent ? rotation.id : proof.id
      generation = its
    }

    if (generation > (rotation?.generation ?? 0)) {
      this.noteFirstUse(newest, use, ageMs)
    } else if (rotation === null || newest === rotation.id) {
      return givePass(use.message, this.passForNewest(use, shown, ageMs))
    } else if (generation === 0 && rotation.fromStart) {
      // Such a copy is of no use, so the owner need not lose the session for it.
      return refuse('proof_missing')
    } else {
      const replacedAt = rotation.uses[Math.max(rotation.generation - generation - 1, 0)]
      if (replacedAt === undefined || ageMs >= replacedAt + policy.cookie_rotation_grace * 1000) {
        const holders = { older: holderOf(use), newer: rotation.holder }
        return endForTheft(this.around.core, this.auth, this.id, holders)
      }
    }
    // One in its grace gets no successor, or a thief would catch up.
    return this.letIn(use, ageMs)
  }

  private passForNewest(use: Use, shown: Proof[], ageMs: number): Pass {
    const { rotation, id: sessionId } = this
    const dueForMs = rotation ? ageMs - (rotation.uses[0] ?? 0) - this.policy.cookie_rotation * 1000 : ageMs
    if (dueForMs < 0 && shown.length === 1) return { sessionId, ageMs }
    const spent = shown.map(({ id }) => id).filter((id) => id !== rotation?.id)
    if (dueForMs < 0) return { sessionId, ageMs, spent }
    const generation = (rotation?.generation ?? 0) + 1
    const successor = issueProof(this.around.core.secrets, sessionId, generation, use, dueForMs)
    return { sessionId, ageMs, spent, successor }
  }

  /** If the write is lost, the older proof only lasts until the next request repeats it. */
  private noteFirstUse(id: string, use: Use, ageMs: number): void {
    const { core, behind } = this.around
    const inGrace = (at: number) => ageMs < at + this.policy.cookie_rotation_grace * 1000
    const generation = generationOf(id)
    // Any that this node has missed count as used only now, which errs on the side of no alarm.
    const unseen = Array<number>(generation - (this.rotation?.generation ?? 0)).fill(Math.ceil(ageMs))
    const next: Rotation = {
      id: ownCopy(id),
      generation,
      uses: [...unseen, ...(this.rotation?.uses.filter(inGrace) ?? [])],
      fromStart: this.rotation?.fromStart ?? false,
      holder: holderOf(use),
    }
    behind(`${this.id} ${next.generation}`, async () => {
      if (await recordUse(core, this.id, next)) this.rotation = next
    })
  }
}
