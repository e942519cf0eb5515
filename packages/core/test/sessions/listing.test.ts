import { startApp, type TestApp } from '@hallpass/test-support/app'
import { databaseKinds } from '@hallpass/test-support/databases'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const chrome =
  'Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36'
const iPhone =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.5 Mobile/15E148 Safari/604.1'

describe.each(databaseKinds)('the list of sessions on %s', (on) => {
  let app: TestApp
  let admin
  const signIn = (username: string, agent?: string, address = '198.51.100.1') =>
    app.signIn(
      { id: username, username },
      { 'user-agent': agent, 'x-forwarded-for': address, 'x-forwarded-proto': 'https' },
    )
  const list = async (query: Record<string, string>) =>
    (await admin.get(`/v2/admin/sessions?${new URLSearchParams(query)}`)).body
  const names = async (query: Record<string, string>) =>
    (await list(query)).sessions.map(({ user }) => user.username)

  beforeAll(async () => {
    app = await startApp({ users: 'host', roles: { staff: ['*'] } }, { on })
    admin = await app.signIn({ id: 'root', username: 'root', roles: ['staff'] })
    await signIn('Zoë', chrome, '203.0.113.7')
    await signIn('a_b', iPhone, '2001:db8::7')
    await signIn('axb', 'curl/8.5.0')
    await signIn('100%\\')
  })
  afterAll(() => app.close())

  test('is newest first, and names each client without its version', async () => {
    const { sessions, next_cursor } = await list({})
    expect(next_cursor).toBeNull()
    expect(sessions.slice(0, 4)).toMatchObject([
      { user_agent: null, client: { browser: null, os: null, device: 'other' } },
      { user_agent: 'curl/8.5.0', client: { browser: 'curl' } },
      { ip_address: '2001:db8::7', client: { browser: 'Safari', os: 'iOS', device: 'mobile' } },
      { user_agent: chrome, client: { browser: 'Chrome', os: 'Windows', device: 'desktop' } },
    ])
  })

  test.each([
    ['ZOË', ['Zoë']],
    [' zoe\u0308 ', ['Zoë']],
    ['113.7', ['Zoë']],
    ['db8::', ['a_b']],
    ['chrome 131 on windows', ['Zoë']],
    ['iphone', ['a_b']],
    ['a_b', ['a_b']],
    ['%', ['100%\\']],
    ['\\', ['100%\\']],
    ["' or 1=1 --", []],
  ])('filtered by %j gives %j', async (q, expected) => {
    expect(await names({ q })).toEqual(expected)
  })

  test('has ended sessions only when asked, each with why', async () => {
    const [revoked, expired] = [await signIn('ended'), await signIn('ended')]
    await app.auth.sessions.revoke(revoked.sessionId)
    await app.sql('update hallpass.sessions set expires_at = now() where id = $1', [expired.sessionId])
    expect(await names({ user_id: 'ended' })).toEqual([])
    expect((await list({ user_id: 'ended', include_ended: 'true' })).sessions).toMatchObject([
      { status: 'expired', end_reason: 'lifetime' },
      { status: 'revoked', end_reason: 'revoked' },
    ])
  })

  test('pages through sessions of the same instant, and past new ones, with no gap or repeat', async () => {
    const made = await Promise.all(Array.from({ length: 7 }, () => signIn('paged')))
    await app.sql(
      "update hallpass.sessions set created_at = now() - interval '1 min' where user_id = 'paged'",
    )
    const seen = []
    let cursor = ''
    do {
      const page = await list({ user_id: 'paged', limit: '3', cursor })
      seen.push(...page.sessions.map(({ id }) => id))
      cursor = page.next_cursor
      await signIn('paged')
    } while (cursor)
    expect(seen.toSorted()).toEqual(made.map(({ sessionId }) => sessionId).toSorted())
  })
})
