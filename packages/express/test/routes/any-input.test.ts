import { isIP } from 'node:net'
import { routes } from '@hallpass/contract'
import { normalizeAddress, normalizeRange } from '@hallpass/core/sessions/address'
import { member } from '@hallpass/test-support/members'
import fc from 'fast-check'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import * as z from 'zod'
import { openssl } from '../../../../e2e/sso/counterparts/saml-provider.ts'
import { weed } from '../../../../e2e/sso/counterparts/seaweedfs.ts'
import { cookieValues } from '../../src/http/cookies.ts'
import { adminRoutes } from './admin-routes.ts'
import { accountRoutes, openRoutes } from './auth-routes.ts'
import { withProof } from './proofs.ts'
import { cookieOf, send } from './send.ts'
import { createWorld, type World } from './world.ts'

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

const expectations = { ...openRoutes, ...accountRoutes, ...adminRoutes }

let world: World
beforeAll(async () => {
  world = await createWorld()
})
afterAll(() => world.app.close())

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

const wellFormed = (params = {}) =>
  Object.fromEntries(Object.entries(params).map(([name, value]) => [name, String(value).toWellFormed()]))

const newAdmin = () => member(world.app, { tenantId: world.acme.id, roles: ['admin'], tenantScope: 'all' })

describe('the right input works, and no input gives a 500', () => {
  // Some input ends every session or changes a tenant's rules, which the next route must not meet.
  afterEach(async ({ task }) => {
    if (!/sessions\/revoke|\/auth\/config|\/sso$/.test(task.name) || task.name.startsWith('GET')) return
    await world.app.close()
    world = await createWorld()
  })

  test.for(Object.entries(routes))('%s', async ([key, route], { skip }) => {
    if ((key.endsWith('/s3') && !weed) || (key.includes('{provider}') && !openssl)) skip()
    const admin = await newAdmin()
    const right = await (withProof[key] ?? expectations[key].attempt)(world, admin)
    const site = right.app ? right : world
    let caller = right.owner ?? admin

    // Otherwise a route that refused everything would pass.
    const { status, text } = await send(site, key, right, cookieOf(caller))
    expect(status, text).toBeLessThan(400)

    const orRight = (part) =>
      partOf(route[part]).chain((given) =>
        fc.constantFrom(
          given,
          typeof right[part] === 'object' ? { ...right[part], ...given } : given,
          right[part],
        ),
      )
    const input = fc.record({ params: orRight('params'), query: orRight('query'), body: orRight('body') })
    const holds = fc.asyncProperty(input, async (attempt) => {
      const answer = await send(
        site,
        key,
        { ...attempt, params: wellFormed(attempt.params) },
        cookieOf(caller),
      )
      expect(answer.status, answer.text).toBeLessThan(500)
      if (answer.json?.code === 'session_revoked') caller = await newAdmin()
    })
    if (route.params || route.query || route.body) await fc.assert(holds, { numRuns: rounds })
  })

  test('in the headers of a sign-in or a guarded route', async () => {
    const names = ['cookie', 'authorization', 'x-agent-token', 'x-api-key', 'user-agent', 'origin']
    const forwarded = ['for', 'host', 'proto', 'method', 'uri'].map((name) => `x-forwarded-${name}`)
    const headers = fc.dictionary(fc.constantFrom(...names, ...forwarded), headerText)
    const holds = fc.asyncProperty(headers, async (sent) => {
      const visitor = world.app.visitor(sent)
      const answers = await Promise.all([
        visitor.get('/private'),
        visitor.get('/private', { accept: 'text/html' }),
        visitor.get('/v2/auth/verify'),
        visitor.post('/v2/auth/login', world.root.credentials),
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
  const [{ count }] = await world.app.sql('select count(range)::int from unnest($1::text[]::inet[]) range', [
    ranges,
  ])
  expect(count).toBeGreaterThan(1000)
})
