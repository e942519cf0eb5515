import { once } from 'node:events'
import { get } from 'node:http'
import { text } from 'node:stream/consumers'
import { startApp, type TestApp } from '@hallpass/test-support/app'
import { type Member, serverAdmin } from '@hallpass/test-support/members'
import { parse } from 'csv-parse/sync'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'

const path = '/v2/admin/audit/export'

describe('an export of the audit log', () => {
  let app: TestApp
  let root: Member
  beforeAll(async () => {
    app = await startApp()
    root = await serverAdmin(app)
    await app.sql(`
      insert into hallpass.audit_events (id, action, details)
      select 'evt_' || n, 'test.many', jsonb_build_object('n', n) from generate_series(1, 2500) n`)
  })
  afterAll(() => app.close())

  /** Has `replace` answer each query for a batch after the first. */
  function onLaterBatches(replace: (run: () => Promise<unknown>) => Promise<unknown>) {
    const query = app.core.db.query.bind(app.core.db)
    const seen = { batches: 0 }
    vi.spyOn(app.core.db, 'query').mockImplementation((statement, options) => {
      const run = () => query(statement, options)
      return statement.text.includes('"actorName"') && ++seen.batches > 1 ? replace(run) : run()
    })
    return seen
  }

  test('has every event once, the same in CSV as in JSON', async () => {
    const csv = await root.get(`${path}?action=test.many`)
    const json = await root.get(`${path}?action=test.many&format=json`)
    expect(csv.headers).toMatchObject({
      'content-type': 'text/csv; charset=utf-8',
      'content-disposition': expect.stringMatching(/^attachment; filename="audit-[\d-]+\.csv"$/),
      'cache-control': 'no-store',
    })
    const { events } = json.body
    expect([events.length, new Set(events.map(({ id }) => id)).size]).toEqual([2500, 2500])
    expect(events.slice(0, 50)).toEqual((await root.get('/v2/admin/audit?action=test.many')).body.events)
    const rows = parse(csv.text, { bom: true, columns: true })
    expect(Object.keys(rows[0])).toEqual(Object.keys(events[0]))
    expect(rows.map(({ id, at, details }) => [id, at, JSON.parse(details)])).toEqual(
      events.map(({ id, at, details }) => [id, at, details]),
    )
  })

  test('of nothing is still a valid file, and is itself on record', async () => {
    expect((await root.get(`${path}?action=none&format=json`)).body).toEqual({ events: [] })
    expect(parse((await root.get(`${path}?action=none`)).text, { bom: true })).toHaveLength(1)
    const { events } = await app.auth.audit.list({ limit: 1 })
    expect(events).toMatchObject([{ action: 'audit.export', actorId: root.id, details: { format: 'csv' } }])
  })

  test("keeps users' text from running as a formula, or breaking a row", async () => {
    const formulas = ['=1+1', '+1', '-1', '@SUM(A1)', '\t=1', '\r=1']
    const plain = ['Zoë, "Z"\nsecond line']
    for (const actor of [...formulas, ...plain]) {
      await app.sql("insert into hallpass.audit_events (id, action, actor_id) values ($1, 'test.text', $1)", [
        actor,
      ])
    }
    const csv = await text(await app.auth.audit.export({ action: 'test.text' }))
    const cells = parse(csv, { bom: true, columns: true }).map((row) => row.actor_id)
    expect(cells.sort()).toEqual([...formulas.map((formula) => `'${formula}`), ...plain].sort())
  })

  test.each(['format=xml', 'ip=nowhere'])('with %s is refused before the file begins', async (query) => {
    const { outcome, headers } = await root.get(`${path}?${query}`)
    expect([outcome, headers['content-disposition']]).toEqual(['400 invalid_request', undefined])
  })

  test('is sent as it is read, and is read no further once the client has left', async () => {
    const arrived = once(app.server, 'request')
    const left = arrived.then(([, res]) => once(res, 'close'))
    let secondBatch: Promise<unknown> | undefined
    const seen = onLaterBatches((run) => {
      secondBatch = left.then(run)
      return secondBatch
    })

    const request = get(`${app.url}${path}?action=test.many`, { headers: { cookie: root.cookieHeader } })
    const [response] = await once(request, 'response')
    response.on('error', () => {}).resume()
    await expect.poll(() => seen.batches).toBe(2)
    request.destroy()
    await secondBatch
    await root.get('/v2/auth/me')
    expect(seen.batches).toBe(2)
    expect(app.logs.filter(({ level }) => level === 'error')).toEqual([])
  })

  test('that fails half way is cut off, and so never looks whole', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    onLaterBatches(() => Promise.reject(new Error('The database went away')))
    await expect(root.get(`${path}?action=test.many`)).rejects.toMatchObject({ code: 'ECONNRESET' })
  })
})
