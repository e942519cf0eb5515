import { startApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { createHallpass } from '../../src/index.ts'

const login = { identifier: 'ada', password: 'plum orbit lantern 42', mode: 'token' }

let app
beforeAll(async () => {
  app = await startApp({ trustedOrigins: ['file:///', 'app://.', 'shop://', 'capacitor://localhost'] })
  await app.auth.users.create({ username: 'ada', password: login.password })
})
afterAll(() => app.close())

test.each([
  ['file://', true],
  ['app://.', true],
  ['shop://', true],
  ['capacitor://localhost', true],
  ['null', false],
  ['app://other', false],
  ['shop://other', false],
])('a token sign-in from %s is accepted: %s', async (origin, accepted) => {
  for (const site of ['cross-site', undefined]) {
    const { outcome, headers } = await app
      .visitor({ origin, 'sec-fetch-site': site })
      .post('/v2/auth/login', login)
    expect([outcome, headers['access-control-allow-origin']]).toEqual(
      accepted ? ['200', origin] : ['403 cross_origin', undefined],
    )
  }
})

test.each(['null', 'https://', 'file:///app/index.html'])('%s cannot be trusted', (origin) => {
  expect(() => createHallpass({ trustedOrigins: [origin] })).toThrow('must be an origin')
})

test('a partitioned cookie must be Secure', () => {
  expect(() => createHallpass({ cookie: { partitioned: true, secure: false } })).toThrow(
    'needs a Secure cookie',
  )
})
