import { createRequire } from 'node:module'
import { createClient } from '@hallpass/client'
import { listen, startApp } from '@hallpass/test-support/app'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { Visitor } from '@hallpass/test-support/visitor'
import { ensureLoggedIn } from 'connect-ensure-login'
import csurf from 'csurf'
import session from 'express-session'
import passport from 'passport'
import { Strategy } from 'passport-local'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { hostOptions } from './passport-app.ts'

const express = createRequire(import.meta.url)('express-4.16')
const page = { accept: 'text/html' }

/** An app in the shape of passport's todo example: Express 4.16, forms, csurf, messages and the whole user in the session. */
function wireTodos(app, store, auth?, { csurfFirst = false } = {}) {
  const authenticator = new passport.Passport()
  authenticator.use(new Strategy((name, password, done) => done(null, password === 'right' && { id: name })))
  authenticator.serializeUser((user, done) => done(null, { id: user.id, username: `${user.id}-name` }))
  authenticator.deserializeUser((user, done) => done(null, user))

  app.use(express.urlencoded({ extended: false }))
  app.use(session({ store, secret: 'kept', resave: false, saveUninitialized: false }))
  if (csurfFirst) app.use(csurf())
  if (auth) app.use(auth.middleware()).use('/auth', auth.router())
  if (!csurfFirst) app.use(csurf())
  app.use(authenticator.authenticate('session'), (req, res, next) => {
    res.locals.page = { user: req.user?.id, token: req.csrfToken(), messages: req.session.messages }
    req.session.messages = []
    next()
  })

  app.get(['/', '/login'], (_req, res) => res.json(res.locals.page))
  app.get('/done', ensureLoggedIn(), (_req, res) => res.json(res.locals.page))
  if (auth) app.get('/billing', auth.require(), (_req, res) => res.json(res.locals.page))
  const outcomes = { successReturnToOrRedirect: '/', failureRedirect: '/login', failureMessage: 'Try again' }
  app.post('/login/password', authenticator.authenticate('local', outcomes))
  app.post('/logout', (req, res) => req.logout(() => res.redirect('/')))
  app.use((error, _req, res, _next) => res.status(error.status ?? 500).send(`<h1>${error.message}</h1>`))
}

async function submit(visitor, from, to, fields = {}) {
  const form = new URLSearchParams({ ...fields, _csrf: (await visitor.get(from, page)).body.token })
  return (await visitor.post(to, `${form}`, { 'content-type': 'application/x-www-form-urlencoded' })).headers
    .location
}

const signIn = (visitor, username, from = '/login', password = 'right') =>
  submit(visitor, from, '/login/password', { username, password })

/** The client that the console uses, with this visitor's cookies. */
function consoleOf({ url, cookieHeader }) {
  return createClient({
    baseUrl: `${url}/auth`,
    fetch: (to, init) =>
      fetch(to, { ...init, headers: [...new Headers(init.headers), ['cookie', cookieHeader]] }),
  })
}

describe.skipIf(!hasPostgres)('a todo app that follows the guide', () => {
  const oldStore = new session.MemoryStore()
  const wired = (storeOptions, order?) => ({
    express,
    wire: (app, auth) => wireTodos(app, auth.sessionStore(storeOptions), auth, order),
  })
  let node

  beforeAll(async () => {
    node = await startApp(
      { ...hostOptions, loginUrl: '/login' },
      wired({ migrateFrom: oldStore, returnTo: true }),
    )
  })
  afterAll(() => node.close())

  test('keeps its users signed in and its open forms valid, and can revoke from the console', async () => {
    const app = express()
    wireTodos(app, oldStore)
    const old = await listen(app)
    const [ada, staff] = [new Visitor(old.url), new Visitor(old.url)]
    await signIn(ada, 'ada')
    await signIn(staff, 'staff1')
    const { token } = (await staff.get('/')).body
    old.server.close().closeAllConnections()

    expect((await ada.copy(node.url).get('/billing')).body.user).toBe('ada')
    const admin = staff.copy(node.url)
    const body = { filter: { user_id: 'ada' } }
    expect(await consoleOf(admin).call('POST /v2/admin/sessions/revoke', { body })).toMatchObject({
      count: 1,
    })
    expect((await ada.copy(node.url).get('/')).body.user).toBeUndefined()
    expect((await admin.post('/logout', undefined, { 'csrf-token': token })).status).toBe(302)
    expect((await staff.copy(node.url).get('/')).body.user).toBeUndefined()
    expect(node.logs.filter(({ level }) => level !== 'info')).toEqual([])
  })

  test.each(['/billing?year=2', '/done'])(
    'returns to %s after a wrong password and the right one',
    async (path) => {
      const visitor = node.visitor()
      const { location } = (await visitor.get(path, page)).headers
      expect(await signIn(visitor, 'bo', location, 'wrong')).toBe('/login')
      expect(await signIn(visitor, 'bo')).toBe(path)
      await submit(visitor, '/', '/logout')
      expect(await signIn(visitor, 'bo')).toBe('/')
    },
  )

  test.each(['//example.com', '/\\example.com', 'https://example.com/', 'javascript:alert(1)'])(
    'does not return to %s',
    async (next) => {
      expect(await signIn(node.visitor(), 'cy', `/login?${new URLSearchParams({ next })}`)).toBe('/')
    },
  )

  test('takes next only on its sign-in page, and only with returnTo', async () => {
    expect(await signIn(node.visitor(), 'di', '/?next=/done')).toBe('/')
    const without = await node.addNode({}, wired({}))
    expect(await signIn(without.visitor(), 'di', '/login?next=/done')).toBe('/')
    await expect(async () =>
      (await node.addNode({ loginUrl: undefined }, wired({}))).auth.sessionStore({ returnTo: true }),
    ).rejects.toThrow('loginUrl')
  })

  test('can revoke from the console where csurf runs before the router, and other requests still need the token', async () => {
    const behind = await node.addNode({}, wired({}, { csurfFirst: true }))
    const [staff, ed] = [behind.visitor(), behind.visitor()]
    await signIn(staff, 'staff2')
    await signIn(ed, 'ed')
    const body = { filter: { user_id: 'ed' } }
    expect((await staff.post('/auth/v2/admin/sessions/revoke', body)).status).toBe(403)
    expect((await staff.get('/auth/v2/auth/me')).headers['x-csrf-token']).toBeUndefined()

    const client = consoleOf(staff)
    expect(await client.call('POST /v2/admin/sessions/revoke', { body })).toMatchObject({ count: 1 })
    expect((await ed.get('/')).body.user).toBeUndefined()
    await client.logout()
    expect((await staff.get('/')).body.user).toBeUndefined()
  })

  test('is told what to do where other CSRF middleware runs before the router', async () => {
    const refuse = (req, res, next) => (req.method === 'GET' ? next() : res.sendStatus(403))
    const behind = await node.addNode({}, { wire: (app, auth) => app.use('/auth', refuse, auth.router()) })
    const revoking = consoleOf(behind.visitor()).call('POST /v2/admin/sessions/revoke', {
      body: { all: true },
    })
    await expect(revoking).rejects.toThrow(/mount auth\.router\(\) before it\.$/)
  })
})
