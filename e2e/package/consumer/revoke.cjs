// What a user's app does with the installed package. Prints what it saw, and must then exit by itself.
const { once } = require('node:events')

module.exports = async function revoke(express, { createHallpass }) {
  const auth = createHallpass({ database: process.env.DATABASE_URL, users: 'host', logger: false })
  const app = express()
  app.use(auth.middleware())
  app.use('/auth', auth.router())
  app.post('/login', (req, res, next) => auth.signIn(req, res, { id: 42 }).then(() => res.end(), next))
  app.get('/me', auth.require(), (req, res) => res.json(auth.get(req)))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${server.address().port}`

  const login = await fetch(`${url}/login`, { method: 'POST' })
  const headers = { cookie: login.headers.get('set-cookie').split(';')[0] }
  const me = async () => (await fetch(`${url}/me`, { headers })).json()
  const before = await me()
  await auth.sessions.revoke(before.session.id)
  const after = await me()
  const page = await (await fetch(`${url}/auth/admin/sessions`)).text()
  const source = /<script[^>]* src="([^"]+)"/.exec(page)?.[1]
  const script = source && (await fetch(`${url}/auth/${source}`))
  await script?.arrayBuffer()

  console.log(JSON.stringify({ before: before.user.id, after: after.code, script: script?.status ?? page }))
  server.close()
  server.closeAllConnections()
  await auth.close()
}
