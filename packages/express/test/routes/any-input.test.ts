import { randomUUID } from 'node:crypto'
import { isIP } from 'node:net'
import { routes } from '@hallpass/contract'
import { normalizeAddress, normalizeRange } from '@hallpass/core/sessions/address'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import * as z from 'zod'
import { cookieValues } from '../../src/http/cookies.ts'

const rounds = Number(process.env.PROPERTY_RUNS ?? 12)

const awkward = fc.constantFrom(
  ...['', ' ', '\0', 'a\0b', '\ud800', '\uffff', '%', '_', '\\', "'", '"', '{', '{"a"}', '\r\n', '😀'],
  ...['__proto__', 'constructor', 'null', 'NULL', 'all', 'default', 'admin', '*', '-1', '1e999', '0.0.0.0/0'],
  ...['İ'.repeat(100), 'ﷺ'.repeat(100), 'x'.repeat(255), 'true', 'UTC', 'a@example.com'],
)
const anyText = fc.oneof(awkward, fc.string({ unit: 'binary' }), fc.string())
const headerText = fc.string({
  unit: fc.constantFrom(...' \t;=,"%:.[]/\\-09afzé\xff', 'hallpass', 'eyJ', 'Bearer '),
})
const times = ['0000-01-01T00:00:00Z', '0001-01-01T00:00:00+23:59', '9999-12-31T23:59:59.999999-23:59']
const time = fc.oneof(
  fc.constantFrom(...times),
  fc.nat(400).map((days) => new Date(Date.now() + days * 86_400_000).toISOString()),
)
const cursor = fc
  .tuple(fc.oneof(fc.bigInt(0n, 10n ** 15n).map(String), anyText), anyText)
  .map((parts) => Buffer.from(parts.join(':')).toString('base64url'))

const password = 'plum orbit lantern'

let app: TestApp
let adminId: string

beforeAll(async () => {
  const limit = 1_000_000
  const loginLimits = { maxAttempts: limit, addressMaxAttempts: limit, addressPerMinute: limit }
  app = await startApp({ leaseMs: 0, loginLimits })
  const { user } = await app.auth.users.create({
    username: 'root',
    password,
    roles: ['admin'],
    tenantScope: 'all',
  })
  adminId = user.id
})
afterAll(() => app.close())

/** Values of about the right shape, so that most get past validation and reach the database. */
function near(schema, name = '') {
  const choices = schema.anyOf ?? schema.oneOf
  if (choices) return fc.oneof(...choices.map((each) => near(each, name)))
  if ('const' in schema) return fc.constant(schema.const)
  if (schema.enum) return fc.constantFrom(...schema.enum)
  if (schema.format === 'date-time') return time
  if (name === 'cursor') return cursor
  switch (schema.type) {
    case 'object': {
      // One optional field at a time, since one bad value hides what the others would do.
      const { properties = {}, required = [] } = schema
      const withField = (extra) => {
        const names = [...required, ...extra]
        return fc.record(Object.fromEntries(names.map((key) => [key, near(properties[key], key)])))
      }
      return fc.oneof(withField([]), ...Object.keys(properties).map((key) => withField([key])))
    }
    case 'array':
      return fc.array(near(schema.items ?? {}), { maxLength: 3 })
    case 'string':
      return anyText
    case 'integer':
    case 'number':
      return fc.constantFrom(0, 1, 60, 1.5, 2 ** 31, schema.maximum ?? 2 ** 53)
    case 'boolean':
      return fc.boolean()
    default:
      return fc.jsonValue({ maxDepth: 2 })
  }
}

const partOf = (schema) =>
  schema ? near(z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' })) : fc.constant(undefined)

/** The id of something new, of the kind that the path is about. */
async function realId(admin, template: string): Promise<string | undefined> {
  const name = `n${randomUUID()}`
  const created = async (kind: string, body: object) =>
    (await admin.post(`/v2/admin/${kind}s`, body)).body[kind].id
  if (template.includes('/users/')) return created('user', { username: name, password })
  if (template.includes('/tenants/')) return created('tenant', { name })
  if (template.includes('/roles/')) return created('role', { name, permissions: [] })
  if (template.includes('/admin/keys/')) return created('key', { kind: 'agent', subject: name })
}

describe('no input gives a 500', () => {
  const ending = Object.entries(routes).filter(([, route]) => !route.produces?.includes('text/event-stream'))

  test.each(ending)('%s', async (key, route) => {
    const [method, template] = key.split(' ')
    let admin = await app.signIn(adminId)
    const id = await realId(admin, template)
    const ids = partOf(route.params).chain((params) => fc.constantFrom(params, { ...params, id }))
    const input = fc.tuple(ids, partOf(route.query), partOf(route.body))
    const holds = fc.asyncProperty(input, async ([params, query, body]) => {
      const path = template.replace(/\{(\w+)\}/g, (_, name) =>
        encodeURIComponent(String(params[name]).toWellFormed()),
      )
      const answer = await admin.send(method, `${path}?${new URLSearchParams(query)}`, body)
      expect(answer.status, answer.text).toBeLessThan(500)
      if (answer.body?.code === 'session_revoked' || admin.cookies.size === 0)
        admin = await app.signIn(adminId)
    })
    await fc.assert(holds, { numRuns: route.params || route.query || route.body ? rounds : 1 })
  })

  test('in the headers of a sign-in or a guarded route', async () => {
    const names = ['cookie', 'authorization', 'x-agent-token', 'x-api-key', 'user-agent', 'origin']
    const forwarded = ['for', 'host', 'proto', 'method', 'uri'].map((name) => `x-forwarded-${name}`)
    const headers = fc.dictionary(fc.constantFrom(...names, ...forwarded), headerText)
    const holds = fc.asyncProperty(headers, async (sent) => {
      const visitor = app.visitor(sent)
      const answers = await Promise.all([
        visitor.get('/private'),
        visitor.get('/private', { accept: 'text/html' }),
        visitor.get('/v2/auth/verify'),
        visitor.post('/v2/auth/login', { identifier: 'root', password }),
      ])
      expect(answers.filter(({ status }) => status >= 500)).toEqual([])
    })
    await fc.assert(holds, { numRuns: rounds * 5 })
  })
})

test('a cookie is found among any others, and nothing else is', () => {
  const neighbours = fc.array(
    headerText.map((text) => text.replaceAll(';', '')).filter((text) => !/^\s*hallpass=/.test(text)),
  )
  fc.assert(
    fc.property(neighbours, neighbours, (before, after) => {
      expect(cookieValues([...before, 'hallpass=ours', ...after].join('; '), 'hallpass')).toEqual(['ours'])
    }),
  )
})

test('an address has one spelling, and Postgres reads whatever passes for an address or a range', async () => {
  const address = fc.oneof(fc.ipV4(), fc.ipV4Extended(), fc.ipV6(), headerText)
  const texts = fc.sample(fc.tuple(address, fc.nat(140)), 2000)
  for (const [text, port] of texts) {
    const spelt = normalizeAddress(text)
    if (spelt === null) continue
    expect(isIP(spelt), text).not.toBe(0)
    expect(
      normalizeAddress(isIP(spelt) === 4 ? `${spelt}:${port}` : `[${spelt.toUpperCase()}]:${port}`),
    ).toBe(spelt)
  }
  const ranges = texts.flatMap(([text, bits]) => [normalizeRange(text), normalizeRange(`${text}/${bits}`)])
  const [{ count }] = await app.sql('select count(range)::int from unnest($1::text[]::inet[]) range', [
    ranges,
  ])
  expect(count).toBeGreaterThan(1000)
})
