import { startApp } from '@hallpass/test-support/app'
import { describe, expect, onTestFinished, test } from 'vitest'

const loosenings = {
  'users.sync moves its user': ({ auth }) => auth.users.sync({ id: 'ada', tenantId: 'lax' }),
  'a sign-in moves its user': (app) => app.signIn({ id: 'ada', tenantId: 'lax' }),
  'SQL moves its user': (app) =>
    app.sql(`update hallpass.users set tenant_id = (select id from hallpass.tenants where name = 'lax')`),
  'SQL takes the timeouts away': (app) =>
    app.sql(`update hallpass.tenants set policy = '{"absolute_timeout": 0}'`),
}

describe.for([
  { reason: 'idle_timeout', policy: { idleTimeout: 600 }, column: 'last_active_at', seconds: 700 },
  { reason: 'absolute_timeout', policy: { absoluteTimeout: 600 }, column: 'created_at', seconds: 700 },
  { reason: 'absolute_timeout', policy: {}, column: 'created_at', seconds: 91 * 86_400 },
])('a session past its $reason, $seconds s on', ({ reason, policy, column, seconds }) => {
  test.for(Object.keys(loosenings))('stays ended when %s, and a live one goes on', async (name) => {
    const app = await startApp({ users: 'host' })
    onTestFinished(() => app.close())
    for (const name of ['strict', 'lax']) await app.auth.tenants.create({ name })
    await app.auth.tenants.updatePolicy('strict', policy)
    await app.auth.tenants.updatePolicy('lax', { absoluteTimeout: 0 })
    const ada = { id: 'ada', tenantId: 'strict' }
    const [old, live] = [await app.signIn(ada), await app.signIn(ada)]
    await app.sql(
      `update hallpass.sessions set ${column} = now() - make_interval(secs => $2) where id = $1`,
      [old.sessionId, seconds],
    )

    await loosenings[name](app)
    expect((await old.get('/private')).body).toMatchObject({ code: 'session_expired', reason })
    expect((await live.get('/private')).outcome).toBe('200')
  })
})
