import { type AppSetup, startApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll } from 'vitest'

export const password = 'plum orbit lantern 42'
export const otherPassword = 'violet anchor puddle 7'

/** An app with built-in accounts. Each client has an address of its own, so that tests share no limit. */
export async function startAccountsApp(options = {}, setup: AppSetup = {}) {
  const app = await startApp({ admin: { username: 'root', password }, requireTls: false, ...options }, setup)
  let count = 0
  const client = () => {
    count++
    return app.visitor({ 'x-forwarded-for': `10.0.${count >> 8}.${count & 255}` })
  }
  const tryLogin = (identifier, secret = password, more = {}) =>
    client().post('/v2/auth/login', { identifier, password: secret, ...more })

  async function login(identifier, secret = password, more = {}) {
    const visitor = client()
    const { status, body } = await visitor.post('/v2/auth/login', { identifier, password: secret, ...more })
    if (status !== 200) throw new Error(`Could not sign in: ${JSON.stringify(body)}`)
    if (body.access_token) visitor.headers.authorization = `Bearer ${body.access_token}`
    return Object.assign(visitor, { id: body.user.id, username: body.user.username, signedIn: body })
  }

  return {
    ...app,
    client,
    tryLogin,
    login,

    /** A new user, signed in. */
    async member(fields = {}) {
      const { user } = await app.auth.users.create({ username: `member${++count}`, password, ...fields })
      return login(user.username, password, { tenant: user.tenantId })
    },

    /** A client that holds a new personal key of this user's. */
    async keyOf(owner) {
      const expires_at = new Date(Date.now() + 3_600_000)
      const { body } = await owner.post('/v2/auth/keys', { name: 'script', scope: 'write', expires_at })
      if (!body.token) throw new Error(`Could not make a key: ${body.message}`)
      return app.visitor({ authorization: `Bearer ${body.token}` })
    },

    async addTenant(name) {
      await app.sql('insert into hallpass.tenants (id, name, name_key) values ($1, $2, $2)', [
        `ten_${name}`,
        name,
      ])
      return `ten_${name}`
    },

    events: (userId, action) =>
      app.sql(
        `select actor_id, host(ip_address) as ip, details from hallpass.audit_events
        where target_user_id = $1 and action = $2 order by at, id`,
        [userId, action],
      ),
  }
}

/** One app for the calling file or block. Its members are there once the tests run. */
export function useAccountsApp(options = {}, setup: AppSetup = {}) {
  const app = {} as Awaited<ReturnType<typeof startAccountsApp>>
  beforeAll(async () => void Object.assign(app, await startAccountsApp(options, setup)))
  afterAll(() => app.close())
  return app
}

export async function outcomeOf(visitor) {
  return (await visitor.get('/private')).outcome
}

export function tally(answers) {
  const counts = {}
  for (const { outcome } of answers) counts[outcome] = (counts[outcome] ?? 0) + 1
  return counts
}
