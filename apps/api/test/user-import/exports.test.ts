import { readFileSync } from 'node:fs'
import { checkPassword } from '@hallpass/core/accounts/password-hashes'
import { describe, expect, test } from 'vitest'
import { readUserFile } from '../../src/user-import/read.ts'
import { readFirebaseParameters } from '../../src/user-import/stored-hashes.ts'
import { messageOf } from '../scratch.ts'

// Firebase's published test vector, whose password is `user1password`.
const signerKey = 'jxspr8Ki0RYycVU8zykbdLGjFQ3McFUH0uiiTvC8pVMXAn210wjLNmdZJzxUECKbm0QsEmYUSDzZvpjeJ9WmXA=='
const digest = 'lSrfV15cpx95/sZS2W9c9Kp6i/LVgQNDNC/qzrCnh1SAyZvqmZqAjTdn3aoItz+VHjoZilo78198JAdRuid5lQ=='
const salt = '42xEC+ixf3L2lw=='
const firebase = readFirebaseParameters(
  `hash_config {\n  algorithm: SCRYPT,\n  base64_signer_key: ${signerKey},\n  base64_salt_separator: Bw==,\n  rounds: 8,\n  mem_cost: 14,\n}`,
  'config.txt',
)

const sample = (name) => readFileSync(new URL(`exports/${name}`, import.meta.url), 'utf8')
const read = (name) => readUserFile(sample(name), name, { firebase })
const readJson = (value) => readUserFile(JSON.stringify(value), 'users.json', { firebase })

async function expectOpens(hash, password) {
  expect(await checkPassword('another password', hash, 4)).toEqual({ matches: false })
  expect(await checkPassword(password, hash, 4)).toHaveProperty('upgradedHash')
}

const passwordHash = expect.any(String)
const a = { email: 'a@example.com', emailVerified: true }
const b = { email: 'b@example.com', emailVerified: false, active: false }
const twoTables = 'Better Auth or Auth.js'

test.each([
  [
    'auth0.jsonl',
    'Auth0',
    [
      { ...a, passwordHash },
      { ...b, passwordHash },
    ],
    { second_factors: 1 },
  ],
  ['auth0.csv', 'Auth0', [a, b], {}],
  [
    'supabase.csv',
    'Supabase',
    [
      { ...a, passwordHash },
      { email: b.email, active: false, passwordHash },
    ],
    { linked_sign_ins: 1, nameless_users: 2 },
  ],
  [
    'clerk.csv',
    'Clerk',
    [
      { ...a, passwordHash },
      { username: 'second', email: b.email, emailVerified: false, passwordHash },
    ],
    { second_factors: 1, nameless_users: 1 },
  ],
  ...['firebase.json', 'firebase.csv'].map((name) => [
    name,
    'Firebase',
    [{ ...a, passwordHash }, b],
    { linked_sign_ins: 1, groups: 1, nameless_users: 1 },
  ]),
  [
    'keycloak.json',
    'Keycloak',
    [
      { ...a, username: 'first', active: true, passwordHash },
      { ...b, username: 'second', emailVerified: true, passwordHash },
      { username: 'third', email: 'c@example.com', emailVerified: true, active: true, passwordHash },
      { username: 'fourth', active: true, passwordHash },
    ],
    { second_factors: 1, groups: 1, required_actions: 1, service_accounts: 1 },
  ],
  [
    'django.json',
    'Django',
    [
      { username: 'first', email: a.email, active: true, passwordHash },
      { username: 'second', active: false },
    ],
    { second_factors: 1, admin_rights: 1, groups: 1, other_records: 2 },
  ],
  ...['better-auth.json', 'better-auth.csv'].map((name) => [
    name,
    twoTables,
    [
      { ...a, roles: ['user'], passwordHash },
      { ...b, roles: ['user'] },
    ],
    { second_factors: 1, linked_sign_ins: 1 },
  ]),
  ['authjs.csv', twoTables, [a, { email: b.email }], { nameless_users: 1 }],
])('%s is read as from %s, and its passwords work', async (name, source, users, leftBehind) => {
  const file = read(name)
  expect([file.source, file.users, file.leftBehind]).toEqual([source, users, leftBehind])
  for (const user of file.users.filter((one) => one.passwordHash)) {
    await expectOpens(user.passwordHash, source === 'Firebase' ? 'user1password' : 'moss on the north side')
  }
})

test('an export that does not say who is blocked says so', () => {
  expect(read('clerk.csv').warnings).toEqual([expect.stringContaining('who is blocked in Clerk')])
  expect(read('auth0.jsonl').warnings).toEqual([])
})

test("a tenant and a role in a file of one's own are ours", () => {
  const row = { _id: { $oid: 'a1' }, email: a.email, tenant: 'north', role: 'authenticated' }
  expect(readJson([row]).users).toEqual([{ email: a.email, tenant: 'north', roles: ['authenticated'] }])
})

test("Supabase's shortest export gives an ordinary, verified user", () => {
  const text = `id,aud,role,email,encrypted_password,email_confirmed_at\n1,authenticated,authenticated,${a.email},$2b$x,2024-03-01 10:00:00+00`
  expect(readUserFile(text, 'users.csv').users).toEqual([{ ...a, passwordHash: '$2b$x' }])
})

test("Clerk's CSV needs no column of usernames", () => {
  const { users } = readUserFile(
    `primary_email_address,verified_email_addresses\n${a.email},${a.email}`,
    'users.csv',
  )
  expect(users).toEqual([a])
})

test("Auth0's mark before text is removed in every row", () => {
  const { users } = readUserFile(`Id,Email\n'auth0|1,'${b.email}\n,'${a.email}`, 'users.csv')
  expect(users).toEqual([{ email: b.email }, { email: a.email }])
})

test.each([
  ['keycloak.json', '"type": "password"', '"type": " Password"'],
  ['auth0.jsonl', '"type": "email"', '"type": "EMAIL"'],
])('the letter case of a type in %s does not matter', (name, usual, other) => {
  expect(sample(name)).toContain(usual)
  expect(readUserFile(sample(name).replace(usual, other), name)).toEqual(read(name))
})

test("Clerk's API gives the primary email, and the ban", () => {
  const addresses = [
    { id: 'e1', email_address: 'old@example.com', verification: { status: 'verified' } },
    { id: 'e2', email_address: b.email, verification: { status: 'expired' } },
  ]
  const user = { primary_email_address_id: 'e2', email_addresses: addresses, banned: true, locked: false }
  expect(readJson({ data: [user] }).users).toEqual([b])
})

test.each([
  [
    'a Keycloak realm that is disabled',
    { realm: 'shop', enabled: false, users: [{ username: 'a' }] },
    '"enabled": false',
  ],
  [
    'a plain password for Keycloak',
    [{ username: 'a', enabled: true, credentials: [{ type: 'password', value: 'x' }] }],
    'has no hash',
  ],
  [
    "a ban in a Django user's profile",
    [
      { model: 'auth.user', pk: 1, fields: { username: 'a', password: '!' } },
      { model: 'shop.profile', pk: 9, fields: { user: 1, is_banned: true } },
    ],
    '"shop.profile.is_banned" may mean',
  ],
  ['a redacted Firebase hash', [{ localId: 'u', email: a.email, passwordHash: 'UkVEQUNURUQ=' }], 'redacted'],
])('%s stops the import', (_, content, advice) => {
  expect(messageOf(() => readJson(content))).toContain(advice)
})

describe('Firebase', () => {
  test('its hashes need the parameters, and the error says where they are', () => {
    expect(messageOf(() => readUserFile(sample('firebase.json'), 'users.json'))).toContain(
      '--firebase-hash-config',
    )
    expect(messageOf(() => readFirebaseParameters('rounds: 8', 'config.txt'))).toContain(
      'no base64_signer_key',
    )
  })

  test('neither the signer key nor the hash that would give it away is kept', () => {
    const kept = JSON.stringify(read('firebase.json'))
    for (const secret of [signerKey, digest]) expect(kept).not.toContain(secret.slice(0, 16))
  })

  test.each([
    {
      aud: 'authenticated',
      encrypted_password: `$fbscrypt$v=1,n=14,r=8,p=1,ss=Bw==,sk=${signerKey}$${salt}$${digest}`,
    },
    {
      password_hasher: 'scrypt_firebase',
      password_digest: [digest, salt, signerKey, 'Bw==', 8, 14].join('$'),
    },
  ])('a hash that came by way of another system works (case %#)', async (row) => {
    await expectOpens(readJson([{ email: a.email, ...row }]).users[0].passwordHash, 'user1password')
  })

  test('a display name that is also a heading changes nothing', () => {
    const text = sample('firebase.csv').replace('"One, User"', 'Mail')
    expect(readUserFile(text, 'users.csv', { firebase })).toEqual(read('firebase.csv'))
  })

  test('a ban among the unquoted claims of its CSV stops the import', () => {
    const text = sample('firebase.csv').replace(
      'true,{"plan":"pro","seats":2}',
      'false,{"plan":"pro","banned":true,"seats":2}',
    )
    expect(messageOf(() => readUserFile(text, 'users.csv', { firebase }))).toContain(
      '"customAttributes.banned"',
    )
  })

  test.each(['Two, User', `"Two"${','.repeat(18)}1,,,false,""`])(
    'a row of its CSV whose columns the name %s has moved is named',
    (name) => {
      const text = sample('firebase.csv').replace('false,,,', `false,,,${name}`)
      expect(messageOf(() => readUserFile(text, 'users.csv', { firebase }))).toContain(
        'line 2: the columns are not',
      )
    },
  )
})
