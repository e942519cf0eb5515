import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:https'
import { startApp } from '@hallpass/test-support/app'
import { openssl } from '@hallpass/test-support/certificates'
import { createDatabase } from '@hallpass/test-support/postgres'
import { chromiumPath, hasPostgres } from '@hallpass/test-support/prerequisites'
import { chromium } from '@playwright/test'
import { onTestFinished } from 'vitest'

export const canBrowse = Boolean(chromiumPath && openssl && hasPostgres)

function routes(app, auth) {
  app.get('/blank', (_req, res) => res.send('<link rel="icon" href="data:,">'))
  app.get('/callback', (_req, res) => res.redirect('/paid'))
  app.use('/paid', (_req, res, next) => {
    res.set('Content-Security-Policy', "script-src 'self'")
    next()
  })
  app.get('/paid', auth.require(), (req, res) => res.send(`<h1>Paid by ${auth.get(req).user.id}</h1>`))
}

/** Chromium, and one app that it reaches over HTTPS on loopback under every `.test` name. */
export async function startWeb() {
  const make = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -keyout -'
  const pem = execFileSync(openssl, make.split(' '), { stdio: 'pipe' })
  const database = await createDatabase()
  let node
  const front = createServer({ cert: pem, key: pem }, (req, res) => node.app(req, res)).listen(0, '127.0.0.1')
  await once(front, 'listening')
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ['--host-resolver-rules=MAP *.test 127.0.0.1, MAP * ~NOTFOUND'],
  })

  return {
    url: (host: string, path = '/blank') => `https://${host}:${front.address().port}${path}`,

    /** Replaces the running app with one that has these options, on the same database. */
    async deploy(options = {}) {
      const before = node
      node = await startApp({ users: 'host', database: database.url, ...options }, { routes })
      await before?.close()
      return node
    },

    /** A page in a browser with no cookies. */
    async newPage(options = {}) {
      const context = await browser.newContext({ ignoreHTTPSErrors: true, ...options })
      onTestFinished(() => context.close())
      return context.newPage()
    },

    async close() {
      await browser.close()
      front.close().closeAllConnections()
      await node?.close()
      await database.drop()
    },
  }
}

/** A request by the script of a page or frame. It gives the user's id, or else the error's code or the status. */
export function ask(page, path: string, body?: object) {
  const post = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(body) }
  return page.evaluate(
    async ([path, init]) => {
      const response = await fetch(path, init)
      const answer = await response.json().catch(() => ({}))
      return answer.user?.id ?? answer.code ?? response.status
    },
    [path, body && post],
  )
}

export const signIn = (page, id: string) => ask(page, '/host/sign-in', { user: { id } })
