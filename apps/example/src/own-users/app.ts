import type { Hallpass } from '@hallpass/express'
import express, { type Express } from 'express'
import { chatPage, signInPage } from './pages.ts'
import { checkPassword } from './users.ts'

/** Only a path of this site, or a link could send someone elsewhere once they have signed in. */
function ownPath(next: unknown): string {
  return typeof next === 'string' && /^\/(?![/\\])[!-~]*$/.test(next) ? next : '/'
}

export function createApp(auth: Hallpass): Express {
  const app = express()
  app.use(auth.middleware())
  app.use('/auth', auth.router())
  app.use(express.static('apps/example/public'))

  app.get('/', auth.require(), (req, res) => {
    res.set('Cache-Control', 'no-store').send(chatPage(auth.get(req).user))
  })

  app.get('/login', (req, res) => {
    const { reason } = req.query
    res.send(signInPage(reason && reason !== 'logout' ? 'Your session has ended. Sign in again.' : undefined))
  })

  app.post('/login', express.urlencoded({ extended: false }), async (req, res) => {
    const checkedAt = Date.now()
    const user = await checkPassword(req.body?.username, req.body?.password)
    if (!user) return void res.status(401).send(signInPage('Wrong username or password.'))
    await auth.signIn(req, res, user, { checkedAt })
    res.redirect(303, ownPath(req.query.next))
  })

  app.post('/logout', async (req, res) => {
    await auth.signOut(req, res)
    res.redirect(303, '/login')
  })

  return app
}
