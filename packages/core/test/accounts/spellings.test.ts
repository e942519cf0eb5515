import { system } from '@hallpass/core/access/actor'
import { importUsers } from '@hallpass/core/accounts/import'
import { nameKeys } from '@hallpass/core/accounts/names'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { hashSync } from 'bcrypt'
import { describe, expect, test } from 'vitest'
import { password, useAccountsApp } from './accounts-app.ts'

test('a domain has two spellings, and no more', () => {
  expect(nameKeys('A@Bücher.example')).toEqual(['a@bücher.example', 'a@xn--bcher-kva.example'])
  expect(nameKeys('a@bü\u00adcher.example')).toEqual(['a@bü\u00adcher.example'])
})

describe.skipIf(!hasPostgres)('an imported account', () => {
  const app = useAccountsApp()
  const add = (row, secret = password) =>
    importUsers(app.core, system, [{ ...row, passwordHash: hashSync(secret, 4) }])

  test.each([
    ['a@bücher.example', 'a@xn--bcher-kva.example'],
    ['b@xn--bcher-kva.example', 'B@Bu\u0308cher.example'],
    ["o'neil@example.com", 'o’neil@example.com'],
    ['d’arcy@bücher.example', "d'arcy@xn--bcher-kva.example"],
    ['rene\u0301@example.com', 'ren\u00e9@example.com'],
  ])('with the email %s signs in as %s', async (email, typed) => {
    await add({ email })
    expect((await app.login(typed)).username).toBe(email.normalize('NFC'))
  })

  test('the other spelling of a domain is not a second account', async () => {
    const [unicode, ascii] = ['c@bücher.example', 'c@xn--bcher-kva.example']
    const both = await importUsers(app.core, system, [{ email: unicode }, { email: ascii }])
    expect(both.problems).toMatchObject([{ index: 1, duplicateOf: 0 }])
    await add({ email: unicode })
    expect((await add({ email: ascii })).problems[0].message).toContain('belongs to an existing user')
    await expect(app.auth.users.create({ username: 'twin', email: ascii, password })).rejects.toMatchObject({
      code: 'conflict',
    })
  })

  test('two stored users who hold both spellings each keep their own', async () => {
    await add({ username: 'older', email: 'e@bücher.example' })
    await add({ username: 'newer' })
    const ascii = 'e@xn--bcher-kva.example'
    await app.sql("update hallpass.users set email = $1, email_key = $1 where username = 'newer'", [ascii])
    expect((await app.login('e@bücher.example')).username).toBe('older')
    const { id } = await app.login(ascii)
    expect(await app.auth.users.update(id, { username: 'newest', email: ascii })).toMatchObject({
      email: ascii,
    })
    expect((await app.login(ascii)).username).toBe('newest')
  })

  test('a hash of a decomposed accent opens to the composed one', async () => {
    await add({ username: 'accent' }, 'cafe\u0301 at the corner')
    expect((await app.tryLogin('accent', 'caf\u00e9 at the corner')).outcome).toBe('200')
  })

  test('the right password works after a first sign-in with a slip after byte 72', async () => {
    const start = 'x'.repeat(72)
    await add({ username: 'long' }, `${start}right`)
    await app.login('long', `${start}wrong`)
    expect((await app.tryLogin('long', `${start}right`)).outcome).toBe('200')
  })
})
