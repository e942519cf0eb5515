import { readdirSync, readFileSync } from 'node:fs'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { defaultLogger } from '@hallpass/core/base/logger'
import { embeddedDatabase } from '@hallpass/core/database/embedded'
import { migrate, schemaVersion } from '@hallpass/core/database/migrate'
import { postgresDatabase } from '@hallpass/core/database/postgres'
import { raw } from '@hallpass/core/database/sql'
import { appCode } from '@hallpass/test-support/authenticator-app'
import { browser } from '@hallpass/test-support/people'
import { createDatabase } from '@hallpass/test-support/postgres'
import { postgresDirectory } from '@hallpass/test-support/prerequisites'
import { securityKey } from '@hallpass/test-support/security-key'
import { runCli } from '@hallpass/test-support/server-process'
import { decodeProtectedHeader } from 'jose'
import { describe, expect, onTestFinished, test } from 'vitest'
import { dump } from './dump.ts'
import { fixtureSecret, startSite } from './site.ts'

const directory = join(import.meta.dirname, 'fixtures')
const fixtures = readdirSync(directory).flatMap((file) => /^(.+)\.sql$/.exec(file)?.[1] ?? [])
const read = (file: string) => readFileSync(join(directory, file), 'utf8')

/** Moves every stored time forward by whole hours, so that what was live when the fixture was made is live now. */
const bringUpToDate = (madeAt: string) => `
  do $$ declare each record; begin
    for each in
      select table_name, string_agg(format('%1$I = %1$I + $1', column_name), ', ') as changes
      from information_schema.columns
      where table_schema = 'hallpass' and data_type = 'timestamp with time zone' group by table_name
    loop
      execute format('alter table hallpass.%I disable trigger user', each.table_name);
      execute format('update hallpass.%I set %s', each.table_name, each.changes)
      using interval '${Math.floor((Date.now() - Date.parse(madeAt)) / 3_600_000)} hours';
      execute format('alter table hallpass.%I enable trigger user', each.table_name);
    end loop;
  end $$`

/** By table, without those that describe one server rather than its data. */
async function rowsOf(db) {
  const tables = await db.query(
    raw(`select tablename::text as name from pg_tables
      where schemaname = 'hallpass' and tablename not in ('migrations', 'changes', 'epoch')`),
  )
  return db.transaction(async (tx) => {
    await tx.script("set local time zone 'UTC'")
    const rows = {}
    for (const { name } of tables) {
      const found = await tx.query(raw(`select to_jsonb(t)::text as json from hallpass.${name} t`))
      rows[name] = found.map(({ json }) => JSON.parse(json))
    }
    return rows
  })
}

function expectAllKept(after, before) {
  for (const [table, rows] of Object.entries(before)) {
    expect(after[table], table).toHaveLength(rows.length)
    for (const row of rows) expect(after[table], table).toContainEqual(expect.objectContaining(row))
  }
}

async function newPostgres() {
  const { url, drop } = await createDatabase()
  const db = postgresDatabase(url, defaultLogger(false))
  onTestFinished(() => db.close().then(drop))
  return { url, db }
}

async function expectAllToWork(url: string, held) {
  const app = await startSite({ database: url })
  onTestFinished(app.close)
  const bearer = (token) => ({ authorization: `Bearer ${token}` })
  const get = (path, headers) => browser(app).get(path, headers)
  const post = (path, body) => browser(app).post(`/v2/auth${path}`, body)
  const plain = (path, cookie) => app.visitor({ cookie }).get(path)

  expect((await get('/v2/auth/me', { cookie: held.cookie })).body).toMatchObject({
    user: { email: 'Zoë@example.com', roles: ['support'], preferences: { timezone: 'Europe/Zurich' } },
    permissions: expect.arrayContaining(['tickets:write']),
  })
  expect((await plain('/store', held.storeCookie)).body).toMatchObject({
    cart: 'tea\0',
    user: { username: held.username },
  })
  expect((await plain('/private', held.providerCookie)).body.session.method).toBe('oidc')
  expect((await plain('/v2/admin/providers/company', held.adminCookie)).body.provider.has_client_secret).toBe(
    true,
  )
  expect((await get('/private', bearer(held.personalKey))).body.via).toBe('personal_key')
  expect((await get('/machine', { 'x-agent-token': held.agentKey })).body.subject).toBe('web-1')
  expect((await get('/machine', { 'x-api-key': held.collectorKey })).body.subject).toBe('syslog')
  expect((await app.auth.keys.list({ flagged: true })).keys).toHaveLength(1)
  expect(await app.auth.tenants.getPolicy('zürich')).toMatchObject({ maxSessions: 9 })

  expect((await get('/private', { cookie: held.revokedCookie })).outcome).toBe('401 session_revoked')
  expect((await get('/private', { cookie: held.expiredCookie })).outcome).toBe('401 session_expired')
  expect((await get('/private', bearer(held.revokedKey))).outcome).toBe('401 invalid_token')

  const { access_token } = (await post('/refresh', { refresh_token: held.refreshToken })).body
  expect(decodeProtectedHeader(access_token)).toEqual(decodeProtectedHeader(held.accessToken))
  expect((await get('/private', bearer(access_token))).outcome).toBe('200')
  expect((await post('/refresh', { refresh_token: held.usedRefreshToken })).outcome).toBe(
    '401 refresh_token_reused',
  )
  expect((await get('/private', bearer(access_token))).outcome).toBe('401 session_revoked')

  const { password } = held
  expect((await post('/login', { identifier: held.username, password, tenant: 'Zürich' })).outcome).toBe(
    '200',
  )
  expect((await post('/links/redeem', { token: held.invitation, password })).status).toBeLessThan(300)
  for (const code of [appCode(held.totpSeed, 1), held.recoveryCode]) {
    const { challenge } = (await post('/login', { identifier: held.userWithFactors, password })).body
    expect((await post('/login/mfa', { challenge, code })).outcome).toBe('200')
  }
  const { options } = (await post('/login/passkey/options')).body
  const passkey = securityKey({ saved: held.passkey }).get(options, { count: 1000 })
  expect((await post('/login/passkey', { passkey })).outcome).toBe('200')

  if (held.boundCookie) {
    expect((await get('/private', { cookie: held.boundCookie })).outcome).toBe('401 device_proof_required')
    expect((await plain('/v2/admin/webhooks', held.adminCookie)).body.webhooks).toHaveLength(1)
    const waiting = await new Promise((resolve) => app.auth.consume('ledger', 'tenant.delete', resolve))
    expect(waiting.tenantId).toBe(held.deletedTenant)
  }
  expect(app.logs.filter(({ level }) => level === 'error')).toEqual([])
}

test("there is a fixture of today's schema", () => {
  expect(fixtures).toContain(`schema-${schemaVersion}`)
})

describe.skipIf(!postgresDirectory).each(fixtures)('a database of %s', (name) => {
  const held = JSON.parse(read(`${name}.json`))

  async function load(db) {
    await db.transaction((tx) => tx.script(`${read(`${name}.sql`)} ${bringUpToDate(held.madeAt)}`))
    return rowsOf(db)
  }

  test('keeps every row through the migrations, and all that users hold works', async () => {
    const { url, db } = await newPostgres()
    const before = await load(db)
    await migrate(db)
    expectAllKept(await rowsOf(db), before)
    await expectAllToWork(url, held)
  })

  test('ends up with the schema of a new one, so no released migration was edited', async () => {
    const [old, fresh, restored] = await Promise.all([newPostgres(), newPostgres(), newPostgres()])
    await load(old.db)
    await Promise.all([migrate(old.db), migrate(fresh.db)])
    // Postgres spells some expressions anew when it reads them back from a dump.
    const freshSchema = await dump(fresh.url, '--schema-only')
    await restored.db.transaction((tx) => tx.script(freshSchema))
    expect(await dump(old.url, '--schema-only')).toBe(await dump(restored.url, '--schema-only'))
  })

  test('moves from the embedded database to Postgres with everyone still signed in, but only once', async () => {
    const DATA_DIR = await mkdtemp(join(tmpdir(), 'hallpass-move-'))
    onTestFinished(() => rm(DATA_DIR, { recursive: true }))
    const { url, db } = await newPostgres()
    const move = () => runCli(['move', '--to', url], { env: { DATA_DIR, ENCRYPTION_KEY: fixtureSecret } })

    const embedded = embeddedDatabase({ directory: DATA_DIR })
    await embedded.open()
    const before = await load(embedded)
    const refused = await move()
    await embedded.close()
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('Stop it') })

    expect(await move()).toMatchObject({ code: 0, stderr: expect.stringMatching(/(\d+) of \1 rows/) })
    expect(await move()).toMatchObject({ code: 1, stderr: expect.stringContaining('already contains') })
    expectAllKept(await rowsOf(db), before)
    await expectAllToWork(url, held)
  })
})
