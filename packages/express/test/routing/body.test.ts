import { startApp, type TestApp } from '@hallpass/test-support/app'
import { afterAll, beforeAll, expect, test } from 'vitest'

const path = '/v2/admin/sessions/revoke'

let app: TestApp
let staff
beforeAll(async () => {
  app = await startApp({ users: 'host', roles: { staff: ['*'] } })
  staff = await app.signIn({ id: 1, roles: ['staff'] })
})
afterAll(() => app.close())

test('a body over 64 kB gets 413, with or without a declared length', async () => {
  const body = JSON.stringify({ ids: ['x'.repeat(65_536)] })
  expect((await staff.post(path, body)).outcome).toBe('413 too_large')
  const chunked = { 'content-length': undefined, 'transfer-encoding': 'chunked' }
  expect((await staff.post(path, body, chunked)).outcome).toBe('413 too_large')
})

test.each([
  ['broken JSON', '{"all":', 'not valid JSON'],
  ['deep nesting', `${'['.repeat(20_000)}${']'.repeat(20_000)}`, 'nest 10 levels'],
  ['a list that is too long', { ids: Array(1001).fill('a') }, 'ids'],
  ['a field that is too long', { filter: { q: 'a'.repeat(201) } }, 'filter.q'],
  ['NUL', { filter: { q: 'a\0' } }, 'NUL'],
  ['half a surrogate pair', '{"ids":["\\ud800"]}', 'surrogate'],
  ['a misspelt field', { all: true, dryRun: true }, 'dryRun'],
  ['no object', 'null', 'object'],
])('%s gets 400, with the cause', async (_, body, cause) => {
  const answer = await staff.post(path, body)
  expect(answer.outcome).toBe('400 invalid_request')
  expect(answer.body.message).toContain(cause)
  expect(answer.body.fields[0]).toEqual({ path: expect.any(String), message: expect.any(String) })
})

test('a body that is not declared as JSON is not read as JSON', async () => {
  const answer = await staff.post(path, { all: true }, { 'content-type': 'text/plain' })
  expect(answer.body.message).toContain('Content-Type: application/json')
})

test("a host's id may be a number", async () => {
  await app.auth.tenants.create({ name: '7' })
  const user = await app.signIn({ id: 42, tenantId: 7 })
  expect((await staff.post(path, { filter: { user_id: 42.5 } })).outcome).toBe('400 invalid_request')
  expect((await staff.post(path, { filter: { user_id: 42, tenant_id: 7 } })).body).toEqual({ count: 1 })
  expect((await user.get('/private')).outcome).toBe('401 session_revoked')
})

test('a byte order mark and a charset are read as meant', async () => {
  const type = { 'content-type': 'application/json; charset=UTF-8' }
  expect((await staff.post(path, '\uFEFF{"all":true,"dry_run":true}', type)).body).toEqual({ count: 0 })
})

test.each([
  'q=%00',
  'limit=201',
  'limit=0',
  'limit=1&limit=2',
  'cursor=x',
  'ip=10/8',
  'include_ended=perhaps',
])('?%s gets 400, and names the field', async (query) => {
  const { outcome, body } = await staff.get(`/v2/admin/sessions?${query}`)
  expect(outcome).toBe('400 invalid_request')
  expect(body.fields[0].path).toBe(query.split('=')[0])
})

test.each(['%GG', '%00', '%ED%A0%80'])('the id %s in a path gets 400', async (id) => {
  expect((await staff.delete(`/v2/admin/sessions/${id}`)).outcome).toBe('400 invalid_request')
})
