import { newChallenge } from '@hallpass/core/sso/flow'
import { authorizationParameters } from '@hallpass/core/sso/oidc/sign-in'
import { expect, test } from 'vitest'

test('Google, and no other provider, is asked for auth_time and amr by name', async () => {
  const claimsFor = async (issuer) =>
    (await authorizationParameters({ issuer, scopes: [] }, {}, newChallenge(false))).claims
  expect(Object.keys(JSON.parse(await claimsFor('https://accounts.google.com/')).id_token)).toEqual([
    'auth_time',
    'amr',
  ])
  expect(await claimsFor('https://id.example.com')).toBeUndefined()
})
