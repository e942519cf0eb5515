import { startApp, type TestApp } from '@hallpass/test-support/app'
import { databaseKinds } from '@hallpass/test-support/databases'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

describe.each(databaseKinds)('on %s', (on) => {
  let app: TestApp
  beforeAll(async () => {
    app = await startApp({ users: 'host', personalKeys: true, roles: { staff: ['*'] } }, { on })
  })
  afterAll(() => app.close())

  test.for([
    ['auth', { name: 'CI', expires_at: new Date(Date.now() + 86_400_000) }, 'authorization', 'Bearer '],
    ['admin', { kind: 'agent', subject: 'web-1', permissions: ['keys:read'] }, 'x-agent-token', ''],
    ['admin', { kind: 'collector', subject: 'logs', permissions: ['keys:read'] }, 'x-api-key', ''],
  ])('a key made under /v2/%s as %j is used, rotated and revoked', async ([area, wanted, header, scheme]) => {
    const keys = `/v2/${area}/keys`
    const ada = await app.signIn({ id: 1, username: 'ada', roles: ['staff'] })
    const use = async ({ token }) => (await app.visitor().get(keys, { [header]: scheme + token })).outcome

    const made = await ada.post(keys, wanted)
    expect(made.outcome).toBe('201')
    expect(await use(made.body)).toBe('200')
    await app.core.keys.flush()
    expect((await ada.get(keys)).body.keys).toMatchObject([
      { id: made.body.key.id, status: 'active', last_ip: '127.0.0.1', last_used_at: expect.any(String) },
    ])

    const next = (await ada.post(`${keys}/${made.body.key.id}/rotate`)).body
    expect([await use(made.body), await use(next)]).toEqual(['401 invalid_token', '200'])

    expect((await ada.delete(`${keys}/${next.key.id}`)).outcome).toBe('204')
    expect(await use(next)).toBe('401 invalid_token')
    await app.core.housekeeping.runChores()
    expect(app.logs.filter(({ level }) => level !== 'info')).toEqual([])
  })
})
