import type { IncomingMessage, ServerResponse } from 'node:http'
import type { HallpassError } from '@hallpass/contract'
import type { Seen } from '@hallpass/core'
import type { Held } from './hold-answer.ts'

/** A request as express-session leaves it. */
export type SessionRequest = IncomingMessage & {
  session?: object | null
  sessionID?: string
  res?: ServerResponse
  sessionStore?: { generate?(req: object): void }
}

/** What one request, or one caller of `store.get`, has had to do with the store. */
export interface Visit {
  /** What it read or wrote last, and under which id. It outlasts a `regenerate`. */
  seen?: Seen
  sid?: string
  /** Why the session that its cookie names is not there. */
  refusal?: Promise<HallpassError>
  cameWithCookie?: boolean
  /** The session that its cookie names, where that was kept from it. It may well be live. */
  withheld?: { sid: string; sessionId: string }
  /** When it reached the store, which is before the app can have checked a password, or when it was vouched for. */
  checkedAt?: number
  /** The app has called `markChecked`. */
  vouched?: boolean
  /** `middleware()` has seen it, so the host has had its chance to exempt it from the origin check. */
  observed?: boolean
  /** Its last write, which the next one waits for. */
  writing?: Promise<unknown>
  /** Its answer, while so many saves and checks hold that back. */
  held?: Held
  /** The id under which its last save came too late. */
  dropped?: string
  /** Another request has replaced the cookie that it came with. */
  superseded?: boolean
  /** The id that it was the first to replace. */
  replaced?: string
  /** `dropLateCookie` is watching its answer. */
  watched?: boolean
  /** What it read or wrote last in the old store, in place of `seen`. A `regenerate` leaves only the owner. */
  unmoved?: { sid?: string; owner: string | null }
  /** It has been told that a write failed. */
  failed?: boolean
}

/** How the rest of the package sees an express-session session. It costs next to nothing where no store is in use. */
export class StoreBridge {
  inUse = false
  /** Set by `sessionStore({ returnTo })`. */
  onRequest: ((req: SessionRequest) => void) | undefined
  private readonly visits = new WeakMap<object, Visit>()

  constructor(private readonly warnOnce: (message: string) => void) {}

  visit(req: object): Visit {
    const known = this.known(req)
    if (known) return known
    const visit: Visit = { checkedAt: Date.now() }
    this.visits.set(req, visit)
    return visit
  }

  /** Called by `middleware()` on every request. */
  observe(req: IncomingMessage): void {
    if (this.inUse) this.visit(req).observed = true
    this.onRequest?.(req)
  }

  /** Only express-session can check its cookie's signature, and an upgrade does not pass it by itself. */
  expectSession(req: SessionRequest): void {
    if (this.inUse && req.sessionStore === undefined && req.headers.cookie?.includes('=s%3A')) {
      this.warnOnce(
        "authenticate() cannot read express-session's cookie. Run session() on the request first.",
      )
    }
  }

  /** What the authenticator's `store` channel takes, if the request's session has an owner. */
  credential(req: SessionRequest): string | undefined {
    const visit = this.known(req)
    if (visit === undefined || !req.session || visit.sid !== req.sessionID) return undefined
    return visit.seen?.sessionId ?? undefined
  }

  refusal(req: IncomingMessage): Promise<HallpassError> | undefined {
    return this.known(req)?.refusal
  }

  /** Whether the request came with the cookie of a stored session, owned or not. */
  holdsCookie(req: IncomingMessage): boolean {
    return this.known(req)?.cameWithCookie === true
  }

  /** The sessions that a logout or a new sign-in must end. */
  sessionIds(req: IncomingMessage): string[] {
    const id = this.credential(req) ?? this.known(req)?.withheld?.sessionId
    return id === undefined ? [] : [id]
  }

  /** Called once those have ended. The request goes on with an empty session, as after passport's logout. */
  signOut(req: SessionRequest): void {
    if (this.credential(req) !== undefined) req.sessionStore?.generate?.(req)
  }

  /** Leaves the browser the cookie of a withheld session. express-session sets none for a request with no id. */
  keepCookie(req: SessionRequest): void {
    if (this.known(req)?.withheld) req.sessionID = undefined
  }

  private known(req: object): Visit | undefined {
    return this.inUse ? this.visits.get(req) : undefined
  }
}
