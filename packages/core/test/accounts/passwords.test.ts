import { availableParallelism } from 'node:os'
import { inHashingQueue } from '@hallpass/core/accounts/hashing-queue'
import { readImportedHash } from '@hallpass/core/accounts/imported-hashes'
import { checkPassword, hashPassword } from '@hallpass/core/accounts/password-hashes'
import { generatePassword, requireStrongPassword } from '@hallpass/core/accounts/password-rules'
import { dictionary } from '@zxcvbn-ts/language-common'
import { expect, test } from 'vitest'

const cost = 4
const rules = { passwords: {} }
const password = 'moss on the north side'

// Made with libc's crypt and Python's hashlib, not with the libraries under test.
const bcryptTail = '$04$abcdefghijklmnopqrstuuSoOlk1LNpF32Fwhyu5QVqEG5VgA28C.'
const django = 'pbkdf2_sha256$1000$Zk3vQ9xLp2Ab$DL1Ya38p74Ta5e19GGSm9cYobsuyVfHvMt8ZrRx7Xzg='
const passlib = '$pbkdf2-sha256$2900$................AQIDBA$qPGn.6ClB7/oLwxzv8yAIp4wekqIKqOCQ5m3oSZ6v2M'
const ofDecomposed = 'pbkdf2_sha256$1000$Zk3vQ9xLp2Ab$oda3YXbqXV/60uZ0Se9hPmVMwNQgm9Wwkv7Nuqpmdss='

test('a hash is tagged and salted, and matches only its password', async () => {
  const hash = await hashPassword(password, cost)
  expect(hash).toMatch(/^\$hallpass1\$2b\$04\$/)
  expect(await hashPassword(password, cost)).not.toBe(hash)
  expect(await checkPassword(password, hash, cost)).toEqual({ matches: true })
  expect(await checkPassword(`${password} `, hash, cost)).toEqual({ matches: false })
  expect(await checkPassword(password.toUpperCase(), hash, cost)).toEqual({ matches: false })
})

test.each([
  ['byte 72', 'x'.repeat(72)],
  ['a NUL', 'before\0'],
])('what follows %s counts', async (_, start) => {
  const hash = await hashPassword(`${start}one`, cost)
  expect((await checkPassword(`${start}one`, hash, cost)).matches).toBe(true)
  expect((await checkPassword(`${start}two`, hash, cost)).matches).toBe(false)
})

test('an accent matches however it was typed', async () => {
  const hash = await hashPassword('caf\u00e9 at the corner', cost)
  expect((await checkPassword('cafe\u0301 at the corner', hash, cost)).matches).toBe(true)
})

test.each([`$2a${bcryptTail}`, `$2b${bcryptTail}`, `$2y${bcryptTail}`, django, passlib])(
  'the imported hash %s verifies and is upgraded',
  async (hash) => {
    expect(await checkPassword('another password', hash, cost)).toEqual({ matches: false })
    const { matches, upgradedHash } = await checkPassword(password, hash, cost)
    expect(matches).toBe(true)
    expect(await checkPassword(password, upgradedHash, cost)).toEqual({ matches: true })
  },
)

test('an imported hash of a password that was never normalised verifies', async () => {
  expect((await checkPassword('cafe\u0301 at the corner', ofDecomposed, cost)).matches).toBe(true)
})

test('a hash of a lower cost is upgraded, and one of a higher cost is kept', async () => {
  const { upgradedHash } = await checkPassword(password, await hashPassword(password, 4), 5)
  expect(upgradedHash).toMatch(/^\$hallpass1\$2b\$05\$/)
  expect(await checkPassword(password, upgradedHash, 4)).toEqual({ matches: true })
})

test.each([
  `$2b${bcryptTail.replace('$04$', '$31$')}`,
  django.replace('$1000$', '$9000000000$'),
  django.replace('$1000$', '$0$'),
  'pbkdf2_sha256$1000$salt$',
  '$argon2id$v=19$m=65536,t=3,p=4$c2FsdA$aGFzaA',
  password,
  '',
])('the unusable or too costly hash "%s" is refused, and matches nothing', async (hash) => {
  expect(readImportedHash(hash)).toHaveProperty('problem')
  expect(await checkPassword(password, hash, cost)).toEqual({ matches: false })
})

test.each([
  'seven77',
  '🔑🔒🔑🔒🗝🔓🔏',
  `${'long enough '.repeat(21)}12345`,
  'password123',
  'PassWord123',
  'abcdefgh',
  '123123123',
  '        ',
  'Ada.Example',
  'ada@example.com',
  'half a pair \ud83d',
])('the password %j is too weak', async (weak) => {
  const owner = { username: 'ada.example', email: 'Ada@example.com' }
  await expect(requireStrongPassword(rules, weak, owner)).rejects.toMatchObject({ code: 'weak_password' })
})

test.each(['onlylowercaseletters', 'Hallpass2026!', '83920571', `${'long enough '.repeat(21)}1234`])(
  'the password %j is accepted',
  async (strong) => {
    await expect(requireStrongPassword(rules, strong, {})).resolves.toBeUndefined()
  },
)

test('over 17,000 leaked passwords that are long enough are refused as common', async () => {
  const leaked = dictionary['passwords-common'].filter((word) => word.length >= 8)
  const refusals = leaked.map((word) =>
    requireStrongPassword(rules, word, {}).catch((error) => error.message),
  )
  expect(leaked.length).toBeGreaterThan(17_000)
  expect(new Set(await Promise.all(refusals))).toEqual(
    new Set(['This password is too common. Choose another.']),
  )
})

test('generated passwords have 20 characters and do not repeat', () => {
  const generated = new Set(Array.from({ length: 100 }, generatePassword))
  expect(generated.size).toBe(100)
  for (const one of generated) expect(one).toMatch(/^[A-Za-z2-9]{20}$/)
})

test('hashing leaves a core free, and a full queue refuses until it drains', async () => {
  let running = 0
  let release = () => {}
  const released = new Promise((resolve) => {
    release = resolve
  })
  const work = () => {
    running++
    return released
  }
  const outcomes = Promise.allSettled(Array.from({ length: 400 }, () => inHashingQueue(work)))
  await new Promise(setImmediate)
  const runningAtOnce = running
  release()

  expect(runningAtOnce).toBeLessThanOrEqual(Math.max(1, availableParallelism() - 1))
  const settled = await outcomes
  expect(settled.slice(0, 100).every((outcome) => outcome.status === 'fulfilled')).toBe(true)
  expect(settled.at(-1).reason).toMatchObject({ code: 'rate_limited', retryAfter: 5 })
  expect(await inHashingQueue(async () => 'served')).toBe('served')
})
