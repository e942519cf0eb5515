import type { ServerResponse } from 'node:http'
import { endHandover, type OwnerOf } from '@hallpass/core'
import { setCookieLines } from '../http/late-answers.ts'
import type { Instance } from '../instance.ts'
import type { SessionRequest, Visit } from './bridge.ts'
import { HeldAnswer, hold } from './hold-answer.ts'

/** The `Set-Cookie` that express-session has added for this id. Only its value tells it from the app's others. */
function sessionCookie(res: ServerResponse, sid: string): string | undefined {
  return setCookieLines(res).find((line) => line.includes(`=${encodeURIComponent(`s:${sid}.`)}`))
}

async function isOutdated({ core }: Instance, visit: Visit, sid: string, ownerNow: () => string | null) {
  const wasSaving = visit.held !== undefined
  await visit.writing
  const { seen, superseded, dropped, vouched } = visit
  if (dropped === sid) return true
  if (seen && visit.sid === sid) {
    if (superseded && seen.owner === null) return true
    // A save that was not dropped has just found it live.
    return !wasSaving && core.store.entries.hasEnded(seen)
  }
  // It is not saved here yet. Only a sign-in is worth more than the cookie that another request has set.
  if (!superseded) return false
  const owner = ownerNow()
  return owner === null || (owner === seen?.owner && !vouched)
}

/**
 * A browser keeps the cookie that arrives last. So an answer must not set one whose session has ended meanwhile, or an
 * empty session in place of the one that a parallel request has just set. Whether it would is known only after a
 * query, and express-session writes its header synchronously. So the answer is held, and the header is taken out of it.
 */
export function dropLateCookie(instance: Instance, req: SessionRequest, ownerOf: OwnerOf): void {
  const { res } = req
  const visit = instance.store.visit(req)
  if (!res || visit.watched) return
  visit.watched = true

  /** Gives the `Set-Cookie` to take out. */
  async function judge(sid: string | undefined, cookie: string | undefined): Promise<string | undefined> {
    const ownerNow = () => ownerOf(JSON.parse(JSON.stringify(req.session)))
    if (sid && cookie && !(await isOutdated(instance, visit, sid, ownerNow))) return undefined
    // As after passport's `logout` and then `destroy`, which leave the browser its old cookie.
    if (visit.replaced) await endHandover(instance.core, visit.replaced)
    return cookie
  }

  function check(res: ServerResponse): void {
    const sid = req.sessionID
    const cookie = sid && sessionCookie(res, sid)
    if (!cookie && !visit.replaced) return
    const judging = judge(sid, cookie)
    const { answer, release } = hold(visit, () => HeldAnswer.of(res))
    judging
      .then((unwanted) => unwanted && answer?.dropCookie(unwanted))
      // An outage must not cost anyone their cookie.
      .catch(() => {})
      .finally(release)
  }

  // `onHeaders` would run this before express-session's own listener.
  const { writeHead } = res
  res.writeHead = (...given: unknown[]) => {
    const result = Reflect.apply(writeHead, res, given)
    check(res)
    return result
  }
}
