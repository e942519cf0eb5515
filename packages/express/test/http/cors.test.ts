import { afterAll, beforeAll, expect, test } from 'vitest'
import { startTokenApp } from '../../../core/test/tokens/token-app.ts'

const trusted = 'https://app.example.com'
const from = (origin) => ({ origin, 'sec-fetch-site': 'cross-site' })
const corsHeaders = ({ headers }) => Object.keys(headers).filter((name) => name.startsWith('access-control-'))

let app
beforeAll(async () => {
  app = await startTokenApp({ trustedOrigins: [trusted] })
})
afterAll(() => app.close())

const preflight = (origin) =>
  app
    .visitor(from(origin))
    .send('OPTIONS', '/v2/auth/sessions/ses_1', undefined, { 'access-control-request-method': 'DELETE' })

test("a trusted origin's preflight is allowed our methods and headers", async () => {
  expect(await preflight(trusted)).toMatchObject({
    status: 204,
    headers: {
      'access-control-allow-origin': trusted,
      'access-control-allow-credentials': 'true',
      'access-control-allow-methods': expect.stringContaining('DELETE'),
      'access-control-allow-headers': expect.stringMatching(
        /authorization.*content-type.*x-hallpass-passive/,
      ),
    },
  })
})

test('a trusted origin can read answers and refusals, and a refreshed token', async () => {
  const { refresh_token } = await app.issue()
  const answers = [await app.refresh(refresh_token, from(trusted)), await app.refresh('dead', from(trusted))]
  expect(answers.map(({ status }) => status)).toEqual([200, 401])
  for (const { headers } of answers) {
    expect(headers).toMatchObject({
      'access-control-allow-origin': trusted,
      'access-control-expose-headers': expect.stringContaining('x-refreshed-token'),
      vary: 'Origin',
    })
  }
})

test.each([
  'https://app.example.com.example.net',
  'http://app.example.com',
  'https://app.example.com:8443',
  'null',
])('%s gets no CORS header, and cannot refresh', async (origin) => {
  const refused = await app.refresh((await app.issue()).refresh_token, from(origin))
  expect(refused.outcome).toBe('403 cross_origin')
  expect([...corsHeaders(refused), ...corsHeaders(await preflight(origin))]).toEqual([])
})

test("the host's own routes get no CORS header from us", async () => {
  expect(corsHeaders(await app.visitor(from(trusted)).get('/public'))).toEqual([])
})
