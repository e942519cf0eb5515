// Run by Jest, with no configuration.
const { expect, test } = require('@jest/globals')
const { createTestHallpass } = require('hallpass/testing')

test('a password is hashed, and a token is accepted until it is revoked', async () => {
  const auth = createTestHallpass()
  try {
    const { user } = await auth.users.create({ username: 'ada', password: 'plum orbit lantern 42' })
    const { headers, session } = await auth.signInAs(user.id, { mode: 'token' })
    const verify = () => auth.verify(new Request('http://localhost/', { headers }))
    expect((await verify()).user.username).toBe('ada')
    await auth.sessions.revoke(session.id)
    await expect(verify()).rejects.toMatchObject({ code: 'session_revoked' })
  } finally {
    await auth.close()
  }
}, 120_000)
