import { passiveHeader } from '@hallpass/contract/headers'
import { describe, expect, test, vi } from 'vitest'
import { createClient } from '../src/index.ts'
import { getSession } from '../src/next.ts'
import { baseUrl, fakeServer, tokensOf } from './fake-server.ts'

/** As React Native's: it knows nothing of roots or dots, and older versions have no `origin`. */
class TextUrl {
  href = ''
  constructor(url, base) {
    this.href = base ? [String(base).replace(/\/$/, ''), url.replace(/^\//, '')].join('/') : `${url}/`
  }
  toString() {
    return this.href
  }
}

describe("with React Native's URL", () => {
  test.each([
    ['/api/x?next=/a/../b', true],
    ['v2/auth/me', true],
    ['../api/./x/..', true],
    ['?a=1', true],
    ['https://APP.example.com:443/x', true],
    ['//other.example/x', false],
    ['https://app.example.com.other.example/', false],
    ['https://other.example/@app.example.com', false],
    ['https://app.example.com@other.example/', false],
  ])('%s leads where a link would, and gets the token: %s', async (url, getsToken) => {
    const StandardUrl = URL
    const fetch = vi.fn(async () => Response.json({}))
    vi.stubGlobal('URL', TextUrl)
    const client = createClient({ baseUrl, mode: 'token', fetch })
    await client.setTokens(tokensOf(1))
    await client.fetch(url)
    vi.unstubAllGlobals()
    const [[sent, init]] = fetch.mock.calls
    expect(new StandardUrl(sent).href).toBe(new StandardUrl(url, `${baseUrl}/`).href)
    expect(new Headers(init.headers).has('authorization')).toBe(getsToken)
  })
})

describe("with a fetch that throws on redirect: 'error', as on Cloudflare Workers", () => {
  const onWorkers = (fetch) => (input, init) => {
    if (init.redirect === 'error') throw new TypeError('Invalid redirect value')
    return fetch(input, init)
  }

  test('a refresh, a call, a logout and getSession work', async () => {
    const answer = () => Response.json({ ok: true })
    const server = fakeServer({ '/auth/v2/auth/logout': answer, '/auth/v2/auth/me': answer })
    const fetch = onWorkers(server.fetch)
    const client = createClient({ baseUrl, mode: 'token', fetch })
    await client.setTokens({ ...tokensOf(1), access_token: 'stale' })
    expect(await client.call('GET /v2/auth/sessions')).toEqual({ ok: true })
    await client.logout()
    expect(server.to('/auth/v2/auth/refresh')).toHaveLength(1)
    expect(await getSession({ baseUrl, headers: { cookie: 'hallpass=x' }, fetch })).toEqual({ ok: true })
  })

  test('a redirect is still not followed, and rejects', async () => {
    const fetch = vi.fn(async () => Response.redirect('https://other.example/', 307))
    const client = createClient({ baseUrl, fetch: onWorkers(fetch) })
    await expect(client.login({ identifier: 'ada', password: 'secret' })).rejects.toThrow('redirect, which')
    expect(fetch.mock.calls.map(([, init]) => init.redirect)).toEqual(['manual'])
  })
})

test.each([
  [{ 'next-router-prefetch': '1' }, true],
  [{ 'sec-purpose': 'prefetch;prerender' }, true],
  [{ purpose: 'prefetch' }, true],
  [{}, false],
])('getSession with %o is passive: %s', async (marks, passive) => {
  const server = fakeServer({ '/auth/v2/auth/me': () => Response.json({}) })
  await getSession({ baseUrl, headers: { cookie: 'hallpass=x', ...marks }, fetch: server.fetch })
  expect(server.requests[0].headers.has(passiveHeader)).toBe(passive)
})
