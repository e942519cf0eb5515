import type { ServerResponse } from 'node:http'
import { endEntry, givePass, type OwnerOf, type Save, saveEntry } from '@hallpass/core'
import { isCrossOriginWrite } from '../csrf.ts'
import { crossOriginRefusal } from '../http/cross-origin.ts'
import { asRefusal } from '../http/refusal.ts'
import { assertNotImpersonating } from '../impersonation/no-sign-in.ts'
import type { Instance } from '../instance.ts'
import { answerProofs } from '../proofs/answer.ts'
import type { SessionRequest, Visit } from './bridge.ts'
import { HeldAnswer } from './hold-answer.ts'

/** Who is writing. There is no request where the app calls the store itself. */
export interface Holder {
  visit: Visit
  req: (SessionRequest & { res?: ServerResponse }) | undefined
}

interface WithCookie {
  cookie?: { expires?: Date | string | boolean | null; maxAge?: number | null }
}

const longestLifetime = 100 * 365 * 86_400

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
  given: Pick<Save, 'sid' | 'data' | 'owner' | 'lifetime' | 'maxBytes'>,
): Promise<void> {
  const { core } = instance
  const { visit, req } = holder
  const before = visit.seen
  const signsIn = given.owner !== null && given.owner !== before?.owner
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
  const connection = req && instance.connection(req)
  const client = connection && { ip: connection.ip, userAgent: connection.userAgent }
  const { checkedAt, vouched } = visit
  const seen = await saveEntry(core, { ...given, client, seen: before, checkedAt, vouched })
  if (seen === undefined) return
  visit.seen = seen
  visit.sid = given.sid
  if (!connection?.passive) visit.seen = (await core.store.renewals.renew(seen, given.lifetime)) ?? seen
  if (seen.sessionId === (before?.sessionId ?? null)) return
  if (req && seen.sessionId) givePass(req, { sessionId: seen.sessionId })
  await identifyAgain(instance, holder)
}

export async function save(
  instance: Instance,
  holder: Holder,
  sid: string,
  session: WithCookie,
  { ownerOf, maxBytes }: { ownerOf: OwnerOf; maxBytes: number },
): Promise<void> {
  const { visit, req } = holder
  const data = JSON.stringify(session)
  // As the next request will read it: a model or an ObjectId has become plain by then.
  const owner = ownerOf(JSON.parse(data))
  visit.held ??= { answer: HeldAnswer.of(req?.res), saves: 0 }
  const { held } = visit
  held.saves++
  try {
    await inTurn(visit, async () => {
      // express-session saves again as the answer to a failed save goes out, which must not undo that answer.
      if (visit.failed && req?.res?.headersSent) return
      await write(instance, holder, { sid, data, owner, lifetime: lifetimeOf(session), maxBytes })
    })
  } catch (error) {
    // An app that waits for the save has not answered yet, and does so itself.
    if (req?.res?.headersSent) await held.answer?.replace(asRefusal(instance.core, error))
    throw error
  } finally {
    if (--held.saves === 0) {
      visit.held = undefined
      held.answer?.release()
    }
  }
}

/** Gives a promise only where the request has to wait. */
export function touch(
  instance: Instance,
  { visit, req }: Holder,
  sid: string,
  session: WithCookie,
  ownerOf: OwnerOf,
): Promise<void> | undefined {
  // An open tab's polling must not keep a session alive.
  if (req && instance.connection(req).passive) return undefined
  const { entries, renewals } = instance.core.store
  const lifetime = lifetimeOf(session)
  if (visit.seen && visit.sid === sid) return renewals.renew(visit.seen, lifetime)?.then(() => {})
  return entries.load(sid, ownerOf).then(async (found) => {
    if (found && 'seen' in found) await renewals.renew(found.seen, lifetime)
  })
}

/** As with any store, the request gets its new id even where the old one could not be ended. */
export function endForNewId(instance: Instance, req: SessionRequest, generate: () => void): Promise<void> {
  const visit = instance.store.visit(req)
  const holder = { visit, req: req.socket ? req : undefined }
  return inTurn(visit, async () => {
    const { seen, sid, withheld } = visit
    // A sign-in or logout ends what the browser held, which a thief may have bound.
    if (withheld) {
      await endEntry(instance.core, withheld.sid, { reason: 'revoked' }).catch((error) => {
        generate()
        throw error
      })
      visit.withheld = undefined
    }
    // An id that this request made and never saved has nothing to end.
    if (seen === undefined || sid === undefined || sid !== req.sessionID) return generate()
    const anonymous = seen.sessionId === null
    const ip = holder.req && instance.connection(req).ip
    const ended = await endEntry(instance.core, sid, { reason: 'replaced', ip, seen, anonymous }).finally(
      generate,
    )
    if (ended) visit.seen = { ...seen, regenerated: true }
    if (!anonymous) await identifyAgain(instance, holder)
  })
}
