import { type Hallpass, HallpassError } from '@hallpass/express'
import { build } from 'esbuild'
import express, { type Express } from 'express'

const html = `<!doctype html>
  <html lang="en">
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>Acme Chat</title>
  <link rel="icon" href="/logo.png">
  <link rel="stylesheet" href="/style.css">
  <script type="module" src="/page.js"></script>
  <div id="root"></div>`

/** Stands for your own build step. Paths start at the repository's root, where `npm run` starts. */
async function bundlePage(): Promise<string> {
  const entryPoints = ['apps/example/src/page/main.tsx']
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false })
  return outputFiles.map((file) => file.text).join('')
}

export async function createApp(auth: Hallpass): Promise<Express> {
  const script = await bundlePage()
  const app = express()
  app.use(auth.middleware())
  app.use('/auth', auth.router())
  app.use(express.static('apps/example/public'))
  app.get('/page.js', (_req, res) => res.type('js').send(script))
  app.get(['/', '/welcome'], auth.require(), (_req, res) => res.send(html))

  // This sends mail to other people, so a real app also limits how often each user calls it.
  const mayInvite = auth.require({ verifiedEmail: true, impersonation: false })
  app.post('/api/invitations', mayInvite, express.json(), async (req, res) => {
    const email = req.body?.email
    const { tenantId } = auth.get(req)
    try {
      const { user } = await auth.users.create({ username: email, email, password: null, tenantId })
      await auth.users.createLink(user.id, {
        purpose: 'invite',
        next: '/welcome',
        locale: req.get('Accept-Language'),
      })
    } catch (error) {
      if (!(error instanceof HallpassError)) throw error
      // The response does not reveal who already has an account.
      if (error.code !== 'conflict') return void res.sendStatus(error.status)
    }
    res.sendStatus(202)
  })

  // Support staff can look around as a user, but must not spend their money.
  app.post('/api/payments', auth.require({ impersonation: false }), (req, res) => {
    console.log(`A real app would now charge ${auth.get(req).user.id}.`)
    res.sendStatus(204)
  })

  return app
}
