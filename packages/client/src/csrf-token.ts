import { csrfTokenHeader } from '@hallpass/contract/headers'
import { errorBodyOf, requestOf } from './calls.ts'
import { isStream, type Target } from './transport.ts'

type Send = (target: Target, init: RequestInit) => Promise<Response>

/**
 * A write that CSRF middleware in front of the router refused never reached Hallpass. So it is sent again, with the
 * token that the router gets from that middleware.
 */
export function withCsrfToken(send: Send, urlOf: (path: string) => string): Send {
  async function fetchToken({ credentials, signal }: RequestInit): Promise<string | null> {
    const init = requestOf('GET /v2/auth/me', { passive: true })
    const headers = new Headers(init.headers)
    headers.set(csrfTokenHeader, 'fetch')
    const response = await send(urlOf('v2/auth/me'), { ...init, headers, credentials, signal })
    response.body?.cancel().catch(() => {})
    return response.headers.get(csrfTokenHeader)
  }

  return async (target, init) => {
    const response = await send(target, init)
    if (response.status !== 403 || (init.method ?? 'GET') === 'GET' || isStream(init.body)) return response
    const isOurs = typeof target === 'string' && target.startsWith(urlOf('v2/'))
    const token = isOurs && !(await errorBodyOf(response)) && (await fetchToken(init).catch(() => null))
    if (!token) return response
    const headers = new Headers(init.headers)
    headers.set(csrfTokenHeader, token)
    return send(target, { ...init, headers })
  }
}
