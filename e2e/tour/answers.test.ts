import { auditDetails, routes } from '@hallpass/contract'
import { startApp } from '@hallpass/test-support/app'
import { Validator } from '@seriousme/openapi-schema-validator'
import Ajv from 'ajv/dist/2020.js'
import addFormats from 'ajv-formats'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { admin, takeTour } from './tour.ts'

let app
let document
let exchanges
const ajv = addFormats(new Ajv({ strict: false }))

beforeAll(async () => {
  app = await startApp(
    { admin },
    { wire: (host, auth) => host.use('/auth', auth.router()).use(auth.router()) },
  )
  ;({ exchanges } = await takeTour(app.url))
  document = (await app.visitor().get('/auth/openapi.json')).body
  ajv.addSchema({ components: document.components }, 'document')
})
afterAll(() => app.close())

/** What is wrong with an answer, by the document that the server gave. */
function faultsOf({ key, status, body }) {
  const [method, path] = key.split(' ')
  const { responses } = document.paths[path][method.toLowerCase()]
  const declared = responses[status] ?? (status >= 400 ? responses.default : undefined)
  if (!declared) return [`${key} does not declare ${status}`]
  const { content } = declared.$ref
    ? document.components.responses[declared.$ref.split('/').at(-1)]
    : declared
  const schema = content?.['application/json']?.schema ?? { type: 'null' }
  const fits = ajv.validate(JSON.parse(JSON.stringify(schema).replaceAll('"#/', '"document#/')), body ?? null)
  return fits ? [] : [`${key}: ${ajv.errorsText()}`]
}

test('the served document is valid OpenAPI 3.1, and names the mount', async () => {
  expect(await new Validator().validate(structuredClone(document))).toEqual({ valid: true })
  expect(document).toMatchObject({ openapi: '3.1.0', servers: [{ url: '/auth' }] })
})

test('every answer and refusal fits the schema that the document declares', () => {
  expect(exchanges.flatMap(faultsOf)).toEqual([])
})

test('an answer with a field of the wrong type, or an undeclared status, does not fit', () => {
  const me = exchanges.find(({ key, status }) => key === 'GET /v2/auth/me' && status === 200)
  expect(faultsOf({ ...me, body: { ...me.body, user: { ...me.body.user, id: 42 } } })).toHaveLength(1)
  expect(faultsOf({ ...me, status: 201 })).toHaveLength(1)
})

test('no answer has a field that its route does not declare', () => {
  for (const { key, status, body } of exchanges) {
    if (status < 300 && body) expect.soft(body, key).toEqual(routes[key].response.parse(body))
  }
})

test('every event fits the schema of its action, with no detail left out of it', async () => {
  const { events } = await app.auth.audit.list({ limit: 200 })
  expect(new Set(events.map(({ action }) => action)).size).toBeGreaterThan(20)
  for (const { action, details } of events) {
    expect.soft(auditDetails[action].safeParse(details).data, action).toEqual(details)
  }
})
