import type { IncomingMessage, ServerResponse } from 'node:http'
import { isImpersonationCookie, type SessionCookie } from '@hallpass/core'
import { appendCookie, cookieValues, type Placement } from '../http/cookies.ts'
import type { Instance } from '../instance.ts'

// While an admin views as a user, the session cookie is the impersonation's. The admin's own waits in a second
// cookie, encrypted and tied to the first, so neither of the two gives the admin's session without the other.

const contextFor = (impersonationCookie: string) => `way back:${impersonationCookie}`

const beside = ({ name, attributes }: Placement): Placement => ({ name: `${name}.return`, attributes })

function placements(instance: Instance, req: IncomingMessage): Placement[] {
  return instance.cookies.placements(instance.connection(req)).map(beside)
}

/** An impersonation's proofs have names of their own, so that the admin's stay in the browser as they were. */
export function forImpersonationProofs({ name, attributes }: Placement): Placement {
  return { name: `${name}.as`, attributes: { ...attributes, maxAge: 3600 } }
}

export function impersonationCookies(instance: Instance, req: IncomingMessage): string[] {
  return instance.cookies.read(req, instance.connection(req)).filter(isImpersonationCookie)
}

export function keepWayBack(
  instance: Instance,
  req: IncomingMessage,
  res: ServerResponse,
  adminCookie: string,
  { value, maxAge }: SessionCookie,
): void {
  const { name, attributes } = beside(instance.cookies.placement(instance.connection(req)))
  const sealed = instance.core.secrets.seal(adminCookie, contextFor(value))
  appendCookie(res, name, sealed, { ...attributes, maxAge })
}

/** The admin's own session cookie, where this browser holds both halves. It has yet to be authenticated. */
export function wayBack(instance: Instance, req: IncomingMessage): string[] {
  return impersonationCookies(instance, req).flatMap((cookie) =>
    placements(instance, req)
      .flatMap(({ name }) => cookieValues(req.headers.cookie, name))
      .flatMap((sealed) => {
        try {
          return [instance.core.secrets.unseal(sealed, contextFor(cookie))]
        } catch {
          return []
        }
      }),
  )
}

export function dropWayBack(instance: Instance, req: IncomingMessage, res: ServerResponse): void {
  for (const { name, attributes } of placements(instance, req)) {
    if (cookieValues(req.headers.cookie, name).length > 0)
      appendCookie(res, name, '', { ...attributes, maxAge: 0 })
  }
}
