import { setTimeout as sleep } from 'node:timers/promises'
import { system } from '@hallpass/core/access/actor'
import { pruneDeliveries } from '@hallpass/core/delivery/backlog'
import { pauseAfter, pauses } from '@hallpass/core/delivery/retries'
import { inspectDatabase } from '@hallpass/core/operations/inspect'
import { deleteUser, eraseUser } from '@hallpass/core/operations/remove-user'
import { createRole, deleteRole } from '@hallpass/core/roles/manage'
import { deleteTenant } from '@hallpass/core/tenants/manage'
import { startApp } from '@hallpass/test-support/app'
import { backdate } from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { deployment, outcomeOn } from '../database/set-up.ts'

const soon = (read) => expect.poll(read, { timeout: 15_000, interval: 20 })

function listen(node, name, actions) {
  const heard = []
  const stop = node.auth.consume(name, actions, (event) => void heard.push(event))
  return Object.assign(heard, { stop })
}

/** Has the events queued, with no node to take them. */
async function unserved(node, name, actions) {
  const stop = node.auth.consume(name, actions, () => {})
  await node.core.outbox.subscribing
  stop()
}

const queued = (node) => node.sql('select * from hallpass.deliveries order by at, id')

test('the first retry comes within five seconds, and the last after about three days', () => {
  expect(pauseAfter(1, { ok: false })).toBeLessThan(4)
  expect(Math.round(pauses.reduce((sum, each) => sum + each) / 86_400)).toBe(3)
  expect(pauseAfter(pauses.length + 1, { ok: false })).toBeNull()
  expect(pauseAfter(1, { ok: false, retryAfterSeconds: 120 })).toBe(120)
  expect(pauseAfter(1, { ok: false, retryAfterSeconds: 1e9 })).toBe(3600)
})

test('a listener works on the embedded database', async () => {
  const node = await startApp({ users: 'host' }, { on: 'embedded' })
  onTestFinished(() => node.close())
  const heard = listen(node, 'sign-ins', 'session.create')
  const ada = await node.signIn({ id: 'ada' })
  await soon(() => heard.map(({ details }) => details.session_id)).toEqual([ada.sessionId])
  await soon(() => queued(node)).toEqual([])
})

describe.skipIf(!hasPostgres)('a durable listener', () => {
  test('hears on one node what a command did, and nothing that was rolled back', async () => {
    const { start } = await deployment()
    const nodes = [await start(), await start()]
    const heard = nodes.map((node) => listen(node, 'ends', ['session.revoke']))
    const ids = []
    for (const id of ['ada', 'grace', 'alan']) ids.push((await nodes[0].signIn({ id })).sessionId)
    const command = await start({}, { internals: { passive: true } })
    const undone = command.core.db.transaction(async (tx) => {
      await tx.script("insert into hallpass.audit_events (id, action) values ('undone', 'session.revoke')")
      throw new Error('undone')
    })
    await expect(undone).rejects.toThrow('undone')
    for (const id of ids) await command.auth.sessions.revoke(id)

    await soon(() => queued(command)).toEqual([])
    expect(heard.flatMap((events) => events.map(({ details }) => details.session_id)).sort()).toEqual(
      ids.sort(),
    )
  })

  test('is not told before a change holds on every node, though its maker did not wait', async () => {
    const { start, database } = await deployment()
    const busy = await start({ leaseMs: 1500 })
    const listening = await start()
    const ada = await busy.signIn({ id: 'ada' })
    const outcomes = []
    listening.auth.consume('check', 'session.revoke', async () => outcomes.push(await outcomeOn(busy, ada)))
    await listening.core.outbox.subscribing
    await busy.core.lease.renew()
    expect(await outcomeOn(busy, ada)).toBe('200')
    await database.query(`
      update hallpass.sessions set revoked_at = now();
      insert into hallpass.audit_events (id, action) values ('evt_1', 'session.revoke')`)
    listening.core.outbox.wake()
    await soon(() => outcomes).toEqual(['401 session_revoked'])
  })

  test('is tried again with the same event, and one that hangs holds up no other', async () => {
    const node = await (await deployment()).start()
    const tries = []
    node.auth.consume('hangs', '*', () => new Promise(() => {}))
    node.auth.consume('flaky', 'session.create', ({ id }, { attempt }) => {
      tries.push([id, attempt])
      if (attempt === 1) throw new Error('not now')
    })
    await node.signIn({ id: 'ada' })
    await soon(() => tries.length).toBe(2)
    expect(tries).toEqual([1, 2].map((attempt) => [tries[0][0], attempt]))
    await soon(() => node.auth.metrics()).toContain('deliveries_total{kind="listener",outcome="delivered"} 1')
    expect(node.auth.metrics()).toContain('deliveries_total{kind="listener",outcome="retried"} 1')
    expect(node.auth.metrics()).toMatch(/delivery_backlog\{kind="listener"\} [23]/)
  })

  test('a node that closes gives back what it had not finished', async () => {
    const { start } = await deployment()
    const [first, second] = [await start(), await start()]
    const signals = []
    first.auth.consume('work', 'session.create', (_, { signal }) => new Promise(() => signals.push(signal)))
    await first.signIn({ id: 'ada' })
    await soon(() => signals.length).toBe(1)
    await first.auth.close()
    expect(signals[0].aborted).toBe(true)
    expect(await second.sql('select attempts, due_at <= now() as due from hallpass.deliveries')).toEqual([
      { attempts: 0, due: true },
    ])
  })

  test('after its last attempt an event is given up, and doctor is told', async () => {
    const node = await (await deployment()).start()
    await unserved(node, 'broken', 'session.create')
    await node.signIn({ id: 'ada' })
    await node.sql('update hallpass.deliveries set attempts = $1', [pauses.length])
    node.auth.consume('broken', 'session.create', () => Promise.reject(new Error('no')))
    await soon(async () => (await inspectDatabase(node.core.db)).backlogs).toMatchObject([
      { id: 'listener:broken', pending: 0, failed: 1 },
    ])
  })

  test('hears of timeouts, whoever writes them, and so does on()', async () => {
    const node = await (await deployment()).start({ policy: { idleTimeout: 3600 } })
    const heard = listen(node, 'timeouts', 'session.expire')
    const local = []
    node.auth.on('session.expire', (event) => local.push(event))
    const people = []
    for (const id of ['lookup', 'chore', 'trigger']) people.push(await node.signIn({ id }))
    const idle = ({ sessionId }) => backdate(node, sessionId, 'last_active_at', 4000)

    await idle(people[0])
    expect(await outcomeOn(node, people[0])).toBe('401 session_expired')
    await idle(people[1])
    await node.core.housekeeping.runChores()
    await idle(people[2])
    await node.sql(`update hallpass.tenants set policy = '{"idle_timeout": 600}'`)
    await node.core.housekeeping.runChores()

    const expected = people.map(({ userId, sessionId }) => ({
      targetUserId: userId,
      details: { session_id: sessionId, end_reason: 'idle_timeout', expired_at: expect.stringMatching(/Z$/) },
    }))
    expect(local).toMatchObject(expected)
    await soon(() => heard.toSorted((a, b) => a.at - b.at)).toMatchObject(expected)
  })

  test('over 10,000 timeouts at once are one event', async () => {
    const node = await (await deployment()).start()
    await node.signIn({ id: 'ada' })
    await node.sql(`
      insert into hallpass.sessions (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at)
      select n, n, user_id, tenant_id, kind, method, secret_id, now() from hallpass.sessions, generate_series(1, 10000) n`)
    await node.sql('update hallpass.sessions set expired_at = now()')
    expect((await node.auth.audit.list({ action: 'session.expire*' })).events).toMatchObject([
      { action: 'session.expire_many', details: { count: 10_001 } },
    ])
  })

  test('what waits outlives the audit log, and an erasure reaches it', async () => {
    const node = await (await deployment()).start()
    await unserved(node, 'late', 'session.create')
    const firefox = { 'user-agent': 'Mozilla/5.0 (X11; Linux x86_64; rv:130.0) Gecko/20100101 Firefox/130.0' }
    await node.signIn({ id: 'grace' }, firefox)
    await node.signIn({ id: 'ada' }, firefox)
    await node.sql('delete from hallpass.audit_events')
    const { sessionId } = await node.signIn({ id: 'ada' }, firefox)
    await node.auth.users.erase('ada')

    const heard = listen(node, 'late', 'session.create')
    await soon(() => heard.length).toBe(3)
    expect(heard.map(({ ipAddress, details }) => [ipAddress, details.browser, details.session_id])).toEqual([
      ['127.0.0.1', 'Firefox', expect.any(String)],
      [null, undefined, undefined],
      [null, undefined, sessionId],
    ])
  })

  test('the backlog is bounded in size and in age', async () => {
    const node = await (await deployment()).start()
    await unserved(node, 'away', 'audit.export')
    await node.core.write(async (tx) => {
      for (let n = 0; n < 5; n++) tx.audit({ action: 'audit.export', actor: system, tenantId: null })
    })
    await pruneDeliveries(node.core, 3)
    expect(await queued(node)).toHaveLength(3)
    expect(node.logs.at(-1)).toMatchObject({ level: 'warn', fields: { count: 2 } })

    // One that is far behind, but still served, loses only what is old.
    await node.sql(`
      update hallpass.deliveries set at = now() - interval '8 days', due_at = now() - interval '8 days'`)
    await node.sql(`
      update hallpass.deliveries set due_at = now() + interval '1 hour' where id = (select max(id) from hallpass.deliveries)`)
    await pruneDeliveries(node.core)
    expect(await queued(node)).toHaveLength(1)

    await node.sql("update hallpass.deliveries set due_at = now() - interval '8 days'")
    await node.core.housekeeping.runChores()
    expect(await queued(node)).toEqual([])
    expect(await node.sql('select from hallpass.subscriptions')).toEqual([])
  })

  test('with nothing subscribed, a change is followed by no query', async () => {
    const node = await (await deployment()).start()
    const { sessionId } = await node.signIn({ id: 'ada' })
    const before = node.core.db.uses()
    await node.auth.sessions.revoke(sessionId)
    await sleep(2200)
    expect(node.core.db.uses() - before).toBe(1)
  })

  test('a node that asks for fewer actions takes none from another, and they go once nobody asks', async () => {
    const { start } = await deployment()
    const [wide, narrow] = [await start(), await start()]
    const both = ['session.create', 'session.revoke']
    const stored = async () => (await wide.sql('select actions, asked from hallpass.subscriptions'))[0]
    async function endRound() {
      await wide.sql("update hallpass.subscriptions set asked_since = now() - interval '11 minutes'")
      narrow.core.outbox.wake()
      await soon(() =>
        wide.sql("select from hallpass.subscriptions where asked_since < now() - interval '1 minute'"),
      ).toEqual([])
    }
    await unserved(wide, 'shared', both)
    const few = listen(narrow, 'shared', ['session.create', 'user.block'])
    await narrow.core.outbox.subscribing
    await narrow.auth.sessions.revoke((await narrow.signIn({ id: 'ada' })).sessionId)
    await narrow.signIn({ id: 'grace' })
    await soon(() => few.length).toBe(2)
    const all = listen(wide, 'shared', both)
    await soon(() => all.map(({ action }) => action)).toEqual(['session.revoke'])

    await endRound()
    wide.core.outbox.wake()
    const union = [...both, 'user.block']
    await soon(stored).toEqual({ actions: union, asked: union })

    await wide.core.outbox.stop()
    await endRound()
    await wide.auth.sessions.revoke((await wide.signIn({ id: 'alan' })).sessionId)
    await endRound()
    expect((await stored()).actions).toEqual(['session.create', 'user.block'])
    await soon(() => queued(narrow)).toEqual([])
    expect(few.map(({ action }) => action)).not.toContain('session.revoke')
  })

  test('a start with the same subscriptions writes nothing', async () => {
    const { start, database } = await deployment()
    const options = { publicUrl: 'https://app.example.com', mail: { send: vi.fn() } }
    const versions = async () => (await database.query('select xmin, xmax from hallpass.subscriptions')).rows
    await start(options)
    const before = await versions()
    await start(options)
    expect(before).toHaveLength(1)
    expect(await versions()).toEqual(before)
  })

  test('wrong arguments are refused', async () => {
    const { auth } = await (await deployment()).start()
    auth.consume('taken', '*', vi.fn())
    expect(() => auth.consume('taken', '*', vi.fn())).toThrow('already has')
    expect(() => auth.consume('a', 'session.revoked', vi.fn())).toThrow('no action "session.revoked"')
    expect(() => auth.consume('', '*', vi.fn())).toThrow(TypeError)
    expect(() => auth.consume('a', [], vi.fn())).toThrow(TypeError)
  })
})

test('a repeated deletion succeeds after the audit log has forgotten the first', async () => {
  const node = await startApp()
  onTestFinished(() => node.close())
  const { user } = await node.auth.users.create({ username: 'ada' })
  const tenant = await node.auth.tenants.create({ name: 'Acme' })
  await createRole(node.core, system, { name: 'billing', permissions: [] })
  const deletions = [
    () => deleteUser(node.core, system, user.id),
    () => deleteTenant(node.core, system, tenant.name),
    () => deleteRole(node.core, system, 'billing'),
  ]
  for (const each of deletions) await each()
  await node.sql('delete from hallpass.audit_events')
  for (const each of deletions) await each()
  await eraseUser(node.core, system, user.id)
  await expect(deleteUser(node.core, system, 'usr_never')).rejects.toMatchObject({ code: 'not_found' })
})
