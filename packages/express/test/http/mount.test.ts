import { startApp } from '@hallpass/test-support/app'
import express5 from 'express'
import express4 from 'express4'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createHallpass } from '../../src/index.ts'

describe.each([
  ['4', express4],
  ['5', express5],
])('on Express %s', (_, express) => {
  async function mounted(mount, options = {}) {
    const app = await startApp(options, {
      express,
      wire(host, auth) {
        mount(host, auth.router())
        host.get('/private', auth.require(), (_req, res) => res.end())
        host.use((_req, res) => res.status(404).send('theirs'))
      },
    })
    onTestFinished(app.close)
    const visitor = app.visitor()
    const signInPage = async () => (await visitor.get('/private', { accept: 'text/html' })).headers.location
    async function linkPath() {
      const { user } = await app.auth.users.create({ username: 'ada', password: null })
      return (await app.auth.users.createLink(user.id, { purpose: 'invite' })).url.replace(/#.*/, '')
    }
    const warnings = () => app.logs.filter(({ message }) => message.includes('basePath'))
    return { visitor, signInPage, linkPath, warnings }
  }

  test('through two routers, the routes, a deep link, its assets and the redirects follow', async () => {
    const { visitor, signInPage } = await mounted((host, router) =>
      host.use('/api', express.Router().use('/v1', express.Router().use('/auth', router))),
    )
    expect((await visitor.get('/api/v1/auth/v2/auth/me')).outcome).toBe('401 unauthenticated')
    const { text } = await visitor.get('/api/v1/auth/admin/users/usr_1')
    expect(text).toContain('<base href="/api/v1/auth/">')
    const [, script] = /<script[^>]* src="\.\/([^"]+)"/.exec(text)
    expect((await visitor.get(`/api/v1/auth/${script}`)).headers['content-type']).toContain('javascript')
    expect(await signInPage()).toBe('/api/v1/auth/login?next=%2Fprivate')
  })

  test('a script is compressed only for a client that accepts that', async () => {
    const { visitor } = await mounted((host, router) => host.use('/id', router))
    const [, script] = /<script[^>]* src="\.\/([^"]+)"/.exec((await visitor.get('/id/login')).text)
    const get = (encoding) =>
      fetch(`${visitor.url}/id/${script}`, { headers: { 'accept-encoding': encoding } })
    const [plain, packed] = [await get('gzip;q=0'), await get('br, gzip')]
    expect([plain, packed].map(({ headers }) => headers.get('content-encoding'))).toEqual([null, 'gzip'])
    expect(packed.headers.get('content-type')).toContain('javascript')
    expect(plain.headers.get('vary')).toBe('Accept-Encoding')
    expect(await packed.text()).toBe(await plain.text())
  })

  test('a guard knows the sign-in page before the router has answered, and the rest is passed on', async () => {
    const { visitor, signInPage } = await mounted((host, router) => host.use('/id', router))
    expect(await signInPage()).toBe('/id/login?next=%2Fprivate')
    for (const path of ['/id/other', '/id/v2/other', '/id/v2/auth/other', '/id/assets/other.js']) {
      expect((await visitor.get(path)).text).toBe('theirs')
    }
  })

  test("a parameter in the mount path stays text, and one client's value is not given to the next", async () => {
    const { visitor, signInPage } = await mounted((host, router) => host.use('/:team/auth', router))
    expect((await visitor.get('/"><b>/auth/login')).text).not.toContain('<b>')
    await visitor.get('/planted/auth/login')
    expect(await signInPage()).not.toContain('planted')
  })

  const nested = (path) => (host, router) => host.use('/api', express.Router().use(path, router))

  test.each([
    ['routers', nested('/auth')],
    ['a sub-app', (host, router) => host.use('/api', express().use(express.Router().use('/auth', router)))],
  ])('inside %s with fixed paths, a link has the path once the router has answered', async (_, mount) => {
    const { visitor, linkPath, warnings } = await mounted(mount)
    for (const path of ['/API/Auth', '/api/auth', '/Api/auth']) await visitor.get(`${path}/v2/auth/me`)
    expect([await linkPath(), warnings()]).toEqual(['/api/auth/link', []])
  })

  test.each(['/:team', /^\/[a-z]+/])(
    "a link's path is not learnt from a visitor under %s, and is warned about",
    async (path) => {
      const { visitor, linkPath, warnings } = await mounted(nested(path))
      expect((await visitor.get('/api/planted/login')).status).toBe(200)
      expect(await linkPath()).toBe('/link')
      expect(warnings()).toHaveLength(1)
    },
  )

  test('so is one that requests do not bear out, as in a sub-app inside a router', async () => {
    const { visitor, linkPath, warnings } = await mounted((host, router) =>
      host.use('/api', express.Router().use('/v1', express().use('/auth', router))),
    )
    expect((await visitor.get('/api/v1/auth/login')).status).toBe(200)
    await linkPath()
    expect(warnings()).toHaveLength(1)
  })

  test("a visitor's spelling of the mount path does not reach a link", async () => {
    const { visitor, linkPath, warnings } = await mounted((host, router) => host.use('/id', router))
    expect((await visitor.get('/ID/login')).status).toBe(200)
    expect([await linkPath(), warnings()]).toEqual(['/id/link', []])
  })

  test.each([
    [{ basePath: '/api/auth/' }, '/api/auth'],
    [{ basePath: '/api/auth', publicUrl: 'http://localhost/outer' }, 'http://localhost/outer/api/auth'],
    [{ basePath: '/outer/api/auth' }, '/outer/api/auth'],
  ])('with %o, links, redirects and pages lead to %s from the start', async (options, url) => {
    const { visitor, signInPage, linkPath, warnings } = await mounted(nested('/auth'), options)
    const path = url.replace('http://localhost', '')
    expect([await linkPath(), warnings()]).toEqual([`${url}/link`, []])
    expect(await signInPage()).toBe(`${path}/login?next=%2Fprivate`)
    expect((await visitor.get('/api/auth/login')).text).toContain(`<base href="${path}/">`)
  })

  test('publicUrl gives back a path that a proxy takes off', async () => {
    const publicUrl = 'http://localhost/outer'
    const { visitor } = await mounted((host, router) => host.use('/auth', router), { publicUrl })
    expect((await visitor.get('/auth/login')).text).toContain('<base href="/outer/auth/">')
  })
})

test.each(['', 'auth', '//other.example', '/a/../b', '/:team', '/a?b', 'https://a.example/auth'])(
  'basePath %j is refused',
  (basePath) => expect(() => createHallpass({ basePath })).toThrow('basePath: must be a path'),
)
