import { readProfile } from '@hallpass/core/sso/claims'
import { expect, test } from 'vitest'

const oidc = (names, claims) => readProfile({ type: 'oidc', claims: names }, claims)

test('groups are read by a path, or by a name with dots in it', () => {
  expect(oidc({ groups: 'realm_access.roles' }, { realm_access: { roles: ['a', 1] } }).groups).toEqual(['a'])
  expect(oidc({ groups: 'https://example.com/g' }, { 'https://example.com/g': 'a' }).groups).toEqual(['a'])
  expect(oidc({ groups: 'constructor.name' }, {}).groups).toEqual([])
})

test.each([true, 'true', 'True', ' TRUE ', 1, '1'])('an email marked %j is verified', (mark) => {
  expect(oidc({}, { email: 'ada@example.com', email_verified: mark }).emailVerified).toBe(true)
})

test.each([false, 'false', 'False', 0, '0', 2, '10', '', 'yes', {}, null, undefined])(
  'an email marked %j is not verified',
  (mark) => {
    expect(oidc({}, { email: 'ada@example.com', email_verified: mark }).emailVerified).toBe(false)
  },
)

test('email_verified does not vouch for another claim that is read as the email', () => {
  const claims = { upn: 'root@example.com', email: 'ada@example.com', email_verified: true, upn_ok: true }
  expect(oidc({ email: 'upn' }, claims)).toMatchObject({ email: 'root@example.com', emailVerified: false })
  expect(oidc({ email: 'upn', email_verified: 'upn_ok' }, claims).emailVerified).toBe(true)
})

test('a name or email that cannot be stored is left out', () => {
  const claims = { preferred_username: 'a\0b', email: 'a@b@example.com', email_verified: true }
  expect(oidc({}, claims)).toEqual({ username: null, email: null, emailVerified: false, groups: [] })
})
