import { startApp, type TestApp } from '@hallpass/test-support/app'
import express5 from 'express'
import express4 from 'express4'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'

const navigation = { 'sec-fetch-mode': 'navigate', accept: 'text/html' }
const roles = { staff: ['*'], editor: ['posts:read', 'posts:write'], reader: ['posts:read'] }

describe.each([
  ['4', express4],
  ['5', express5],
])('a guard on Express %s', (_, express) => {
  let app: TestApp
  beforeAll(async () => {
    app = await startApp(
      { users: 'host', roles, loginUrl: '/login?from=guard', reauthUrl: '/confirm' },
      {
        express,
        routes(host, auth) {
          const done = (_req, res) => res.end()
          host.get('/role', auth.require({ role: ['editor', 'staff'] }), done)
          host.get('/permission', auth.require({ permission: ['posts:read', 'posts:write'] }), done)
          host.get('/recent', auth.require({ recentAuth: 300 }), done)
          host.get('/token-only', auth.require({ via: 'token' }), done)
          host.get('/stacked', auth.require(), auth.require({ role: 'reader' }), done)
          host.get('/unguarded', (req, res) => res.json(auth.get(req)))
          host.post('/confirm', (req, res, next) => auth.markReauthenticated(req).then(() => res.end(), next))
          host.get('/theirs', (req, _res, next) => {
            req.auth = { theirs: true }
            next()
          })
          host.get('/theirs', auth.middleware(), auth.require(), (req, res) =>
            res.json([req.auth, auth.get(req).user.id]),
          )
        },
      },
    )
  })
  afterAll(() => app.close())

  const withRoles = (...names: string[]) => app.signIn({ id: `user ${names}`, roles: names })

  test('gives the reason for a refusal, while a public route stays public', async () => {
    const user = await withRoles()
    await app.auth.sessions.revoke(user.sessionId)
    const garbage = app.visitor({ cookie: 'hallpass=x' })
    const foreign = app.visitor({ authorization: 'Bearer theirs' })
    const visitors = [app.visitor(), garbage, foreign, user]
    const answers = await Promise.all(visitors.map((each) => each.get('/private')))
    expect(answers.map(({ outcome }) => outcome)).toEqual([
      '401 unauthenticated',
      '401 invalid_token',
      '401 invalid_token',
      '401 session_revoked',
    ])
    for (const { headers } of answers) expect(headers['www-authenticate']).toMatch(/^Bearer /)
    for (const each of visitors) expect((await each.get('/public')).body).toEqual({ auth: null })
  })

  test("a bearer token of the host's own does not hide the cookie", async () => {
    expect((await (await withRoles()).get('/private', { authorization: 'Bearer theirs' })).outcome).toBe(
      '200',
    )
  })

  test.each([
    [[], '403 forbidden', '403 forbidden'],
    [['reader'], '403 forbidden', '403 forbidden'],
    [['editor'], '200', '200'],
    [['staff'], '200', '200'],
    [['admin', 'constructor', '__proto__'], '403 forbidden', '403 forbidden'],
  ])('takes any one role and all the permissions: %o', async (names, byRole, byPermission) => {
    const user = await withRoles(...names)
    expect((await user.get('/role')).outcome).toBe(byRole)
    expect((await user.get('/permission')).outcome).toBe(byPermission)
  })

  test('takes only the ways in that it names', async () => {
    expect((await (await withRoles()).get('/token-only')).outcome).toBe('403 forbidden')
  })

  test('asks for a recent sign-in until the host has confirmed the user', async () => {
    const user = await withRoles()
    expect((await user.get('/recent')).outcome).toBe('200')
    await app.sql("update hallpass.sessions set authenticated_at = now() - interval '6 min' where id = $1", [
      user.sessionId,
    ])
    expect((await user.get('/recent')).outcome).toBe('401 reauthentication_required')
    expect((await user.get('/recent', navigation)).headers.location).toBe('/confirm?next=%2Frecent')
    await user.post('/confirm')
    expect((await user.get('/recent')).outcome).toBe('200')
  })

  test('sends a page navigation to sign in, and back to where it was', async () => {
    const { status, headers } = await app.visitor(navigation).get('/private?tab=a&b=%20')
    expect(status).toBe(302)
    expect(headers.location).toBe('/login?from=guard&next=%2Fprivate%3Ftab%3Da%26b%3D%2520')
    expect((await app.visitor(navigation).post('/private')).outcome).toBe('401 unauthenticated')
    expect((await (await withRoles()).get('/role', navigation)).outcome).toBe('403 forbidden')
  })

  test('tells a program with a token or key why, though it accepts HTML', async () => {
    const program = app.visitor({ accept: 'text/html, */*' })
    for (const name of ['authorization', 'x-agent-token', 'x-api-key']) {
      expect((await program.get('/private', { [name]: 'Bearer stale' })).outcome).toBe('401 invalid_token')
    }
    expect((await program.get('/private', { authorization: 'Basic YTpi' })).status).toBe(302)
  })

  test('answers a link from another site with a page that reloads itself, once', async () => {
    const first = await app.visitor(navigation).get('/private', { 'sec-fetch-site': 'cross-site' })
    expect(first.text).toContain('http-equiv="refresh"')
    expect(first.headers['cache-control']).toBe('no-store')
    const reload = await app.visitor(navigation).get('/private', { 'sec-fetch-site': 'same-origin' })
    expect(reload.status).toBe(302)
  })

  test('stacked on the middleware and another guard, it costs one lookup and one count', async () => {
    const user = await withRoles('reader')
    const authenticate = vi.spyOn(app.core.authenticator, 'authenticate')
    const countRefusal = vi.spyOn(app.core.metrics, 'countRefusal')
    expect((await user.get('/stacked')).outcome).toBe('200')
    expect(authenticate).toHaveBeenCalledTimes(1)
    await app.visitor({ cookie: 'hallpass=x' }).get('/stacked')
    expect(authenticate).toHaveBeenCalledTimes(2)
    expect(countRefusal).toHaveBeenCalledTimes(1)
  })

  test("leaves another library's req.auth alone", async () => {
    const user = await withRoles()
    expect((await user.get('/theirs')).body).toEqual([{ theirs: true }, user.userId])
  })

  test('get() with nobody signed in says what is missing', async () => {
    expect((await app.visitor().get('/unguarded')).body.message).toContain('auth.require()')
  })

  test.each([{ roles: 'staff' }, { role: [] }, { permission: '' }, { via: 'magic' }, { recentAuth: '5' }])(
    'refuses to be built from %o, which would guard less than was meant',
    (requirement) => {
      expect(() => app.auth.require(requirement)).toThrow(TypeError)
      expect(() => app.auth.require(requirement)).toThrow(Object.keys(requirement)[0])
    },
  )

  test.each(['role', 'permission'])('refuses an undefined %s, as from a misspelt constant', (key) => {
    expect(() => app.auth.require({ [key]: undefined })).toThrow(key)
  })
})
