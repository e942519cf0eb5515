import { startApp } from '@hallpass/test-support/app'
import { expect, onTestFinished, test } from 'vitest'

test('a user who gets every tenant by default is warned of once, where there are several', async () => {
  const app = await startApp({ users: 'host' })
  onTestFinished(() => app.close())
  const warnings = () => app.logs.filter(({ message }) => message.includes('every tenant')).length
  const scopeOf = async (user) => (await (await app.signIn(user)).get('/private')).body.tenantScope

  expect(await scopeOf({ id: 'early' })).toBe('all')
  const acme = await app.auth.tenants.create({ name: 'acme' })
  expect(await scopeOf({ id: 'ada', tenantId: 'acme' })).toEqual([acme.id])
  expect(await scopeOf({ id: 'ada', tenantId: 'acme', tenantScope: 'all' })).toEqual([acme.id])
  expect(await scopeOf({ id: 'ada', tenantScope: 'all' })).toBe('all')
  expect(await scopeOf('ada')).toBe('all')
  expect(warnings()).toBe(0)

  for (const id of ['bob', 'cy']) expect(await scopeOf({ id })).toBe('all')
  expect(warnings()).toBe(1)
})
