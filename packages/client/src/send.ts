import type { Target } from './transport.ts'

const redirects = [301, 302, 303, 307, 308]

/** `fetch`, with `redirect: 'error'` done by hand, since Cloudflare Workers throw on that value. */
export async function sendWith(fetcher: typeof fetch, target: Target, init: RequestInit): Promise<Response> {
  if (init.redirect !== 'error') return fetcher(target, init)
  const response = await fetcher(target, { ...init, redirect: 'manual' })
  if (response.type !== 'opaqueredirect' && !redirects.includes(response.status)) return response
  response.body?.cancel().catch(() => {})
  throw new TypeError('The server returned a redirect, which was not followed. Is baseUrl right?')
}
