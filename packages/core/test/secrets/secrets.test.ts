import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { describe, expect, test } from 'vitest'
import { deployment, outcomeOn } from '../database/set-up.ts'

const [first, second] = ['first', 'second'].map((name) => `${name}-secret-for-tests`.padEnd(32, '.'))

async function tokensFrom(node) {
  return (await node.visitor().post('/tokens')).body
}

const issuing = {
  routes: (app, auth) =>
    app.post('/tokens', async (req, res) => void res.json(await auth.issueTokens(req, { id: 'ada' }))),
}

async function refreshOn(node, { refresh_token }) {
  return (await node.visitor().post('/v2/auth/refresh', { refresh_token })).outcome
}

describe.skipIf(!hasPostgres)('the cookie secret', () => {
  test('is generated once, survives a restart, and can be given later with nobody signed out', async () => {
    const { start } = await deployment()
    const node = await start()
    const ada = await node.signIn({ id: 'ada' })
    await node.close()
    expect(await outcomeOn(await start(), ada)).toBe('200')
    expect(await outcomeOn(await start({ secret: first }), ada)).toBe('200')
    await expect(start()).rejects.toThrow('secret (JWT_SECRET) is missing')
  })

  test('differs between databases', async () => {
    const ada = await (await (await deployment()).start()).signIn({ id: 'ada' })
    expect(await outcomeOn(await (await deployment()).start(), ada)).toBe('401 invalid_token')
  })

  test('rotates with [new, old], and dropping the old one ends only what it had signed', async () => {
    const { start } = await deployment()
    const before = await start({ secret: first }, issuing)
    const [old, oldTokens] = [await before.signIn({ id: 'ada' }), await tokensFrom(before)]
    const during = await start({ secret: [second, first] })
    const fresh = await during.signIn({ id: 'bob' })
    expect(await outcomeOn(during, old)).toBe('200')

    // A node that has not been upgraded yet restarts.
    expect(await outcomeOn(await start({ secret: first }), old)).toBe('200')

    const after = await start({ secret: second })
    expect(await outcomeOn(after, fresh)).toBe('200')
    expect(await outcomeOn(after, old)).toBe('401 invalid_token')
    expect(await refreshOn(after, oldTokens)).toMatch(/^401/)
  })

  test('when replaced ends every session, token sessions and those from before it was given too', async () => {
    const { start } = await deployment()
    const early = await (await start()).signIn({ id: 'ada' })
    const before = await start({ secret: first }, issuing)
    const [cookie, tokens] = [await before.signIn({ id: 'ada' }), await tokensFrom(before)]
    const bearer = before.visitor({ authorization: `Bearer ${tokens.access_token}` })
    expect(await outcomeOn(before, bearer)).toBe('200')

    const after = await start({ secret: second })
    for (const visitor of [early, cookie, bearer]) expect(await outcomeOn(after, visitor)).toMatch(/^401/)
    expect(await refreshOn(after, tokens)).toMatch(/^401/)
  })
})

describe.skipIf(!hasPostgres)('the encryption key', () => {
  test('can be given later and rotated with no loss, and the database then holds no usable copy', async () => {
    const { start, database } = await deployment()
    const stored = async () =>
      (await database.query("select value from hallpass.secrets where name = 'encryptionKey'")).rows
    const sealed = (await start()).core.secrets.seal('seed', 'totp:ada')
    const [generated] = await stored()

    for (const encryptionKey of [first, [second, first], second]) {
      expect((await start({ encryptionKey })).core.secrets.unseal(sealed, 'totp:ada')).toBe('seed')
      expect(await stored()).not.toContainEqual(generated)
    }
    await expect(start({ encryptionKey: first })).rejects.toThrow('is not the one')
  })

  test('when missing or wrong stops the start, says what to do, and changes nothing', async () => {
    const { start, database } = await deployment()
    await start({ encryptionKey: first })
    const stored = async () => (await database.query('select * from hallpass.secrets order by name')).rows
    const before = await stored()
    await expect(start()).rejects.toThrow('encryptionKey (ENCRYPTION_KEY) is missing')
    await expect(start({ encryptionKey: second })).rejects.toThrow('ENCRYPTION_KEY_PREVIOUS')
    expect(await stored()).toEqual(before)
  })

  test('seals a value to its row', async () => {
    const { secrets } = (await (await deployment()).start()).core
    expect(() => secrets.unseal(secrets.seal('seed', 'totp:ada'), 'totp:bob')).toThrow()
  })
})
