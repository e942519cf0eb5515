import { startApp, type TestApp } from '@hallpass/test-support/app'
import { appCode } from '@hallpass/test-support/authenticator-app'
import { answer, newTenant, person } from '@hallpass/test-support/people'
import { afterAll, beforeAll, expect, test } from 'vitest'

let app: TestApp
beforeAll(async () => {
  app = await startApp()
})
afterAll(() => app.close())

const stopped = '401 invalid_token'

test.for([
  ['the user', ({ id }) => ({ filter: { user_id: id } }), stopped],
  ['the user in their tenant', ({ id }, tenant_id) => ({ filter: { user_id: id, tenant_id } }), stopped],
  ['the user by name', ({ username }) => ({ filter: { user: username } }), stopped],
  ['another name', () => ({ filter: { user: 'nobody' } }), '200'],
  [
    'the name, by the admin of another tenant',
    ({ username }) => ({ filter: { user: username } }),
    '200',
    ['default'],
  ],
  ['their tenant', (_, tenant_id) => ({ filter: { tenant_id } }), stopped],
  ['everyone', () => ({ all: true }), stopped],
  ['the user in another tenant', ({ id }) => ({ filter: { user_id: id, tenant_id: 'default' } }), '200'],
  ['some of their sessions', ({ id }) => ({ filter: { user_id: id, method: 'saml' } }), '200'],
  ['the user, as a dry run', ({ id }) => ({ filter: { user_id: id }, dry_run: true }), '200'],
  ['everyone, by the admin of another tenant', () => ({ all: true }), '200', ['default']],
  ['the user, by the admin of another tenant', ({ id }) => ({ filter: { user_id: id } }), '200', ['default']],
])(
  'a sign-in that waits for its second factor, after a revocation of %s',
  async ([, body, outcome, scope]) => {
    const tenantId = await newTenant(app)
    const admin = await person(app, { roles: ['admin'], tenantScope: scope ?? 'all' })
    const ada = await person(app, { tenantId })
    const { secret } = await ada.addApp()
    const challenge = await ada.challenge()
    expect((await admin.home.post('/v2/admin/sessions/revoke', body(ada, tenantId))).outcome).toBe('200')
    expect((await answer(app, challenge, appCode(secret, 1))).outcome).toBe(outcome)
  },
)
