import type { ServerResponse } from 'node:http'
import { disownCopy, endEntry, givePass, type OwnerOf, type Save, saveEntry } from '@hallpass/core'
import { isCrossOriginWrite } from '../csrf.ts'
import { crossOriginRefusal } from '../http/cross-origin.ts'
import { asRefusal } from '../http/refusal.ts'
import { assertNotImpersonating } from '../impersonation/no-sign-in.ts'
import type { Instance } from '../instance.ts'
import { answerProofs } from '../proofs/answer.ts'
import type { SessionRequest, Visit } from './bridge.ts'
import { HeldAnswer, hold } from './hold-answer.ts'
import type { Migration } from './migration.ts'
import { longestLifetime } from './old-store.ts'

/** Who is writing. There is no request where the app calls the store itself. */
export interface Holder {
  visit: Visit
  req: (SessionRequest & { res?: ServerResponse }) | undefined
}

interface WithCookie {
  cookie?: { expires?: Date | string | boolean | null; maxAge?: number | null }
}

/** What one `sessionStore()` was asked for. */
export interface Settings {
  ownerOf: OwnerOf
  maxBytes: number
  migration: Migration | undefined
  /** Under `merge`, the JSON that each session object was read with or last saved as. */
  bases: WeakMap<object, string> | undefined
}

/** Seconds, where the app's cookie names an end. */
function lifetimeOf({ cookie }: WithCookie): number | undefined {
  const { expires } = cookie ?? {}
  const left = expires && expires !== true ? new Date(expires).getTime() - Date.now() : cookie?.maxAge
  if (typeof left !== 'number' || Number.isNaN(left)) return undefined
  return Math.min(Math.max(left / 1000, 0), longestLifetime)
}

/** An app need not wait for one save before it starts the next, and each is judged by what the last one left. */
function inTurn(visit: Visit, write: () => Promise<void>): Promise<void> {
  const written = Promise.resolve(visit.writing).then(write)
  visit.writing = written.catch(() => {
    visit.failed = true
  })
  return written
}

/** Makes `req.auth` and the guards follow a sign-in or logout within its own request. */
async function identifyAgain(instance: Instance, { visit, req }: Holder): Promise<void> {
  visit.refusal = undefined
  if (!req) return
  const identity = await instance.identities.judge(req)
  instance.identities.replace(req, identity)
  if (identity.grant && req.res) answerProofs(instance, req, req.res, identity.grant)
}

async function write(
  instance: Instance,
  holder: Holder,
  session: object,
  given: Pick<Save, 'sid' | 'data' | 'owner' | 'lifetime'>,
  { ownerOf, maxBytes, migration, bases }: Settings,
): Promise<void> {
  const { core } = instance
  const { visit, req } = holder
  const { sid, owner } = given
  const signsIn = owner !== null && owner !== (visit.unmoved ?? visit.seen)?.owner
  if (
    signsIn &&
    req &&
    visit.observed &&
    isCrossOriginWrite(instance, req) &&
    !instance.csrfExempt.has(req)
  ) {
    throw crossOriginRefusal(req)
  }
  if (signsIn && req?.headers) await assertNotImpersonating(instance, req)
  if (migration && !(await migration.save(visit, sid, session, owner))) return
  // Only the app itself can save under an id that was neither read nor just generated.
  if (migration && !req && !visit.seen) await disownCopy(core, sid)

  const before = visit.seen
  const base = bases?.get(session)
  const merge = base === undefined ? undefined : { base, ownerOf }
  const connection = req && instance.connection(req)
  const client = connection && { ip: connection.ip, userAgent: connection.userAgent }
  const { checkedAt, vouched } = visit
  const seen = await saveEntry(core, { ...given, maxBytes, merge, client, seen: before, checkedAt, vouched })
  visit.dropped = seen ? undefined : sid
  if (seen === undefined) return
  bases?.set(session, given.data)
  visit.seen = seen
  visit.sid = sid
  if (!connection?.passive) visit.seen = (await core.store.renewals.renew(seen, given.lifetime)) ?? seen
  if (seen.sessionId === (before?.sessionId ?? null)) return
  if (before?.sessionId && before.sidHash === seen.sidHash) await migration?.forget(sid)
  if (req && seen.sessionId) givePass(req, { sessionId: seen.sessionId })
  await identifyAgain(instance, holder)
}

export async function save(
  instance: Instance,
  holder: Holder,
  sid: string,
  session: WithCookie,
  settings: Settings,
): Promise<void> {
  const { visit, req } = holder
  const data = JSON.stringify(session)
  // As the next request will read it: a model or an ObjectId has become plain by then.
  const owner = settings.ownerOf(JSON.parse(data))
  const held = hold(visit, () => (req?.res?.headersSent === false ? HeldAnswer.of(req.res) : undefined))
  try {
    await inTurn(visit, async () => {
      // express-session saves again as the answer to a failed save goes out, which must not undo that answer.
      if (visit.failed && req?.res?.headersSent) return
      await write(instance, holder, session, { sid, data, owner, lifetime: lifetimeOf(session) }, settings)
    })
  } catch (error) {
    // An app that waits for the save has not answered yet, and does so itself.
    if (req?.res?.headersSent) await held.answer?.replace(asRefusal(instance.core, error))
    throw error
  } finally {
    held.release()
  }
}

/** Gives a promise only where the request has to wait. */
export function touch(
  instance: Instance,
  { visit, req }: Holder,
  sid: string,
  session: WithCookie,
  { ownerOf, migration }: Settings,
): Promise<void> | undefined {
  // An open tab's polling must not keep a session alive.
  if (req && instance.connection(req).passive) return undefined
  const { entries, renewals } = instance.core.store
  const lifetime = lifetimeOf(session)
  if (visit.seen && visit.sid === sid) return renewals.renew(visit.seen, lifetime)?.then(() => {})
  if (visit.unmoved?.sid === sid) return migration?.old.touch(sid, session).then(() => {})
  return entries.load(sid, ownerOf).then(async (found) => {
    if (found === undefined) await migration?.old.touch(sid, session)
    else if ('seen' in found) await renewals.renew(found.seen, lifetime)
  })
}

async function endHeld(instance: Instance, visit: Visit, req: SessionRequest, { migration }: Settings) {
  const { core } = instance
  // A sign-in or logout ends what the browser held, which a thief may have bound.
  if (visit.withheld) {
    await endEntry(core, visit.withheld.sid, { reason: 'revoked' })
    await migration?.forget(visit.withheld.sid)
    visit.withheld = undefined
  }
  await migration?.catchUp(visit)
  const { seen, unmoved } = visit
  const sid = unmoved?.sid ?? (seen && visit.sid)
  // An id that this request made and never saved has nothing to end.
  if (sid === undefined || sid !== req.sessionID) return false
  const anonymous = (unmoved ?? seen)?.owner === null
  const ip = req.socket ? instance.connection(req).ip : undefined
  const { regenerated, superseded } = await endEntry(core, sid, { reason: 'replaced', ip, seen, anonymous })
  if (superseded) visit.superseded = true
  else visit.replaced ??= sid
  if (unmoved) visit.unmoved = { owner: unmoved.owner }
  else if (seen && regenerated) visit.seen = { ...seen, regenerated }
  await migration?.forget(sid)
  return !anonymous
}

/** As with any store, the request gets its new id even where the old one could not be ended. */
export function endForNewId(
  instance: Instance,
  req: SessionRequest,
  generate: () => void,
  settings: Settings,
): Promise<void> {
  const visit = instance.store.visit(req)
  return inTurn(visit, async () => {
    const hadOwner = await endHeld(instance, visit, req, settings).finally(generate)
    if (hadOwner) await identifyAgain(instance, { visit, req: req.socket ? req : undefined })
  })
}
