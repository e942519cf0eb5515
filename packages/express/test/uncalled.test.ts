import { startApp } from '@hallpass/test-support/app'
import { expect, onTestFinished, test } from 'vitest'

test.each(['require', 'middleware', 'router'])(
  'auth.%s without its parentheses says so, and lets nobody in',
  async (name) => {
    const wire = (app, auth) => app.get('/private', auth[name], (_req, res) => res.json('secret'))
    const app = await startApp({ users: 'host' }, { wire })
    onTestFinished(() => app.close())
    expect((await app.visitor().get('/private')).body).toEqual({
      code: 'TypeError',
      message: `auth.${name} was passed to Express without being called. Write auth.${name}().`,
    })
  },
)
