import { startApp } from '@hallpass/test-support/app'
import { ageProofs } from '@hallpass/test-support/device'

function routes(app, auth) {
  app.get('/cached', (_req, res) => res.set('Cache-Control', 'public, max-age=60').end())
  app.get('/authenticate', async (req, res) => res.status((await auth.authenticate(req)) ? 200 : 401).end())
  app.get('/verify', async (req, res) => {
    const response = new Headers()
    await auth.verify(new Request('http://localhost/', { headers: req.headers }), { response })
    res.json(response.getSetCookie())
  })
  app.post('/confirm', async (req, res) => res.json({ tokens: await auth.markReauthenticated(req) }))
}

let users = 0

export async function startProofApp(options, setup = {}) {
  const app = await startApp({ users: 'host', ...options }, { routes, ...setup })
  const other = app.databaseUrl ? await app.addNode() : app

  /** Returns once every node knows what the requests so far have recorded. */
  async function settle() {
    await Promise.all([app, other].map((node) => node.core.proofs.flush()))
    await app.core.revoke(async () => {})
  }

  return {
    ...app,
    other,
    settle,

    async browser(headers = {}, tenantId?: string) {
      const visitor = app.visitor(headers)
      const user = { id: `user-${++users}`, tenantId }
      const signedIn = await visitor.post('/host/sign-in', { user })
      return Object.assign(visitor, { signedIn, user, sessionId: signedIn.body.session.id })
    },

    async age({ sessionId }, seconds: number) {
      await Promise.all([app, other].map((node) => node.core.proofs.flush()))
      await app.sql(ageProofs, [sessionId, seconds])
    },

    async tenant(policy) {
      const { id } = await app.auth.tenants.create({ name: `tenant${++users}` })
      await app.auth.tenants.updatePolicy(id, policy)
      return id
    },
  }
}

export const proofsOf = (visitor) =>
  [...visitor.cookies.keys()].filter((name) => /\.(proof|device)\./.test(name))

export function withoutProofs(visitor, url?: string) {
  const copy = visitor.copy(url)
  for (const name of proofsOf(copy)) copy.cookies.delete(name)
  return copy
}

export const outcomeOf = async (visitor, path = '/private', headers = {}) =>
  (await visitor.get(path, headers)).outcome
