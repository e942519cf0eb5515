import { createSecretKey } from 'node:crypto'
import { join } from 'node:path'
import { signCookie } from '@hallpass/core/credentials/cookie'
import { deriveKey, unseal } from '@hallpass/core/secrets/sealing'
import { newRefreshToken } from '@hallpass/core/tokens/refresh-token'
import { startApp } from '@hallpass/test-support/app'
import { runChild } from '@hallpass/test-support/child'
import { createDatabase } from '@hallpass/test-support/postgres'
import { postgresDirectory } from '@hallpass/test-support/prerequisites'
import { startServer } from '@hallpass/test-support/server-process'
import session from 'express-session'
import { decodeJwt, decodeProtectedHeader, importPKCS8, SignJWT } from 'jose'
import { Secret } from 'otpauth'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { admin, takeTour } from './tour.ts'

const secretFields = [
  'access_token',
  'refresh_token',
  'token',
  'password',
  'challenge',
  'secret',
  'recovery_codes',
]

/** Each credential that the server handed out, as `[field, value]`. */
function handedOut(exchanges) {
  return exchanges.flatMap(({ body, headers }) => {
    const fields = Object.entries({ ...body, ...body?.link }).filter(([name]) => secretFields.includes(name))
    const cookies = (headers['set-cookie'] ?? []).map((line) => ['cookie', /=([^;]*)/.exec(line)[1]])
    return [...fields, ...cookies].flatMap(([name, values]) =>
      [values].flat().flatMap((value) => (value && typeof value === 'string' ? [[name, value]] : [])),
    )
  })
}

/** A secret as it might be written down: whole, in part, or in another encoding. */
function spellingsOf(secret: string, field?: string): string[] {
  const forms = [secret, secret.slice(-24), secret.replaceAll('-', '')]
  if (secret.startsWith('eyJ')) forms.push(decodeJwt(secret).sid)
  if (field === 'secret' && !secret.startsWith('whsec_'))
    forms.push(Secret.fromBase32(secret).hex.toLowerCase())
  return forms.flatMap((form) => [
    form,
    encodeURIComponent(form),
    ...['hex', 'base64url'].map((encoding) => Buffer.from(form).toString(encoding)),
  ])
}

async function dumpOf({ url }) {
  const { code, stdout, stderr } = await runChild(join(postgresDirectory, 'pg_dump'), [url])
  expect(code, stderr).toBe(0)
  return stdout
}

function rowsOf(dump: string, table: string) {
  const [, names, lines] = new RegExp(
    `^COPY hallpass.${table} \\((.*?)\\) FROM stdin;\n(.*?)\n\\\\\\.$`,
    'ms',
  ).exec(dump)
  const rowOf = (line) =>
    Object.fromEntries(line.split('\t').map((value, at) => [names.split(', ')[at], value]))
  return lines.split('\n').map(rowOf)
}

describe.skipIf(!postgresDirectory)('after a run that used every kind of credential', () => {
  let database
  let tour
  let log
  let dump
  let node

  beforeAll(async () => {
    database = await createDatabase()
    // No secret and no encryption key are given, so the dump holds both: the worst case.
    const env = { DATABASE_URL: database.url, ADMIN_USER: admin.username, ADMIN_PASS: admin.password }
    const server = await startServer({ env: { ...env, LOG_LEVEL: 'trace', LOG_REQUESTS: 'true' } })
    tour = await takeTour(server.url).finally(() => server.stop())
    log = server.log()
    dump = await dumpOf(database)
    node = await startApp({ database: database.url })
  })

  afterAll(async () => {
    await node?.close()
    await database.drop()
  })

  function foundIn(text: string) {
    const secrets = [...handedOut(tour.exchanges), ...tour.otherSecrets.map((secret) => ['other', secret])]
    return secrets.filter(([field, secret]) => spellingsOf(secret, field).some((form) => text.includes(form)))
  }

  const kept = (name) => rowsOf(dump, 'secrets').find((row) => row.name === name).value

  test('the search knows every kind, and finds one that is there', () => {
    const kinds = new Set(handedOut(tour.exchanges).map(([field]) => field))
    expect([...kinds].sort()).toEqual([...secretFields, 'cookie'].sort())
    expect(foundIn(`a log line with ${decodeJwt(tour.accessToken).sid}`)).toContainEqual([
      'access_token',
      tour.accessToken,
    ])
  })

  test('the log holds none of them', () => {
    expect(log).toContain('/v2/auth/sso/idp/callback')
    expect(foundIn(log)).toEqual([])
  })

  test('a dump of the database holds none of them, and no private key in the clear', () => {
    expect(dump).toContain(decodeJwt(tour.accessToken).session_id)
    expect(foundIn(dump)).toEqual([])
    expect(dump).not.toContain('PRIVATE KEY')
  })

  test("what is signed with the dump's keys opens no session without the sid, which the dump lacks", async () => {
    const claims = decodeJwt(tour.accessToken)
    const header = decodeProtectedHeader(tour.accessToken)
    const secrets = {
      cookie: [{ key: createSecretKey(kept('secret'), 'utf8') }],
      keyFor: (purpose) => deriveKey(kept('encryptionKey'), purpose),
    }
    const sealed = rowsOf(dump, 'signing_keys').find(({ id }) => id === header.kid).private_key
    const key = await importPKCS8(
      unseal(secrets.keyFor('at rest'), sealed, `signing-key:${header.kid}`),
      'EdDSA',
    )

    async function outcomesWith(sid) {
      const token = await new SignJWT({ ...claims, sid }).setProtectedHeader(header).sign(key)
      const cookie = (await signCookie(secrets, sid, new Date(), new Date())).value
      const answers = [
        await node.visitor({ authorization: `Bearer ${token}` }).get('/private'),
        await node.visitor({ cookie: `hallpass=${cookie}` }).get('/private'),
        await node.visitor().post('/v2/auth/refresh', { refresh_token: newRefreshToken(secrets, sid, 1) }),
      ]
      return answers.map(({ status }) => status)
    }

    const rows = [...rowsOf(dump, 'sessions'), ...rowsOf(dump, 'refresh_tokens')]
    for (const value of new Set(rows.flatMap(Object.values))) {
      expect(await outcomesWith(value), value).toEqual([401, 401, 401])
    }
    // The keys are the right ones: with a real sid, the same signatures pass.
    const [, cookie] = handedOut(tour.exchanges).find(([field]) => field === 'cookie')
    expect(await outcomesWith(claims.sid)).toEqual([200, 401, 401])
    expect(await outcomesWith(decodeJwt(cookie).sid)).toEqual([401, 200, 401])
  })

  test("a dump holds express-session's data, but not the id in its cookie", async () => {
    function wire(app, auth) {
      app.use(
        session({ secret: 'host', store: auth.sessionStore(), resave: false, saveUninitialized: false }),
      )
      app.use(auth.middleware(), (req, res) => {
        req.session.cart = 'three plums'
        res.json({ id: req.sessionID })
      })
    }
    const { id } = (await (await node.addNode({}, { wire })).visitor().get('/')).body
    const later = await dumpOf(database)
    expect(later).toContain('three plums')
    expect(spellingsOf(id).filter((form) => later.includes(form))).toEqual([])
  })

  test('once a secret and an encryption key are given, a dump lacks what opens seeds and signing keys', async () => {
    const given = { secret: 'a cookie secret of 32 characters or more', encryptionKey: 'k'.repeat(32) }
    await node.addNode(given)
    const later = await dumpOf(database)
    for (const key of [kept('secret'), kept('encryptionKey'), ...Object.values(given)]) {
      expect(later.includes(key)).toBe(false)
    }
  })
})
