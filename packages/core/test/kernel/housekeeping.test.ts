import { system } from '@hallpass/core/access/actor'
import { sql } from '@hallpass/core/database/sql'
import { Housekeeping } from '@hallpass/core/kernel/housekeeping'
import { endSessions } from '@hallpass/core/sessions/end'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { describe, expect, test } from 'vitest'
import { deployment, outcomeOn } from '../database/set-up.ts'

describe.skipIf(!hasPostgres)('housekeeping', () => {
  test('of four nodes whose turn comes at once, one works', async () => {
    const { start, database } = await deployment()
    const nodes = await Promise.all([1, 2, 3, 4].map(() => start()))
    let runs = 0
    const chore = async () => ++runs < 0
    const takeTurns = () => Promise.all(nodes.map(({ core }) => new Housekeeping(core, [chore]).takeTurn()))

    await database.query("update hallpass.installation set housekeeping_at = now() - interval '1 minute'")
    await takeTurns()
    expect(runs).toBe(1)
  })

  test('a chore that fails or has a backlog does not hold up the others', async () => {
    const node = await (await deployment()).start()
    const order = []
    const failing = () => Promise.reject(new Error('no'))
    const backlog = async () => order.push('backlog') < 4
    const quick = async () => order.push('quick') < 0
    await new Housekeeping(node.core, [failing, backlog, quick]).runChores()
    expect(order).toEqual(['backlog', 'quick', 'backlog', 'backlog'])
  })

  test('what is past its retention goes, in batches, and the rest stays', async () => {
    const { start, database } = await deployment()
    const node = await start()
    const ada = await node.signIn({ id: 'ada' })
    await database.query(`
      insert into hallpass.sessions
        (id, sid_hash, user_id, tenant_id, kind, method, secret_id, created_at, expires_at, revoked_at)
      select 'old' || n, n, user_id, tenant_id, kind, method, secret_id, now() - interval '200 days',
        now() - interval '95 days',
        case when n = 1 then now() - interval '89 days' when n % 2 = 0 then now() - interval '96 days' end
      from hallpass.sessions, generate_series(1, 2500) n;
      insert into hallpass.audit_events (id, action, at)
      select 'old' || n, 'test.old', now() - case when n = 1 then 364 else 366 end * interval '1 day'
      from generate_series(1, 6000) n;
      insert into hallpass.changes (kind, subject, at)
      select 'session', 'old' || n, now() - case when n = 1 then 11 else 16 end * interval '1 minute'
      from generate_series(1, 6000) n;

      create table batches (name text, size int);
      create function note_batch() returns trigger language plpgsql as $$
      begin insert into public.batches select tg_table_name, count(*) from gone; return null; end $$;
      ${['sessions', 'audit_events', 'changes']
        .map(
          (table) => `create trigger note_batch after delete on hallpass.${table}
            referencing old table as gone for each statement execute function note_batch();`,
        )
        .join('')}`)

    // The first round may end before the sessions that it marks as expired are pruned.
    await node.core.housekeeping.runChores()
    await node.core.housekeeping.runChores()

    const { rows } = await database.query(`
      select array(select id from hallpass.sessions where id like 'old%') as sessions,
        array(select id from hallpass.audit_events where id like 'old%') as events,
        array(select subject from hallpass.changes where subject like 'old%') as changes,
        (select json_object_agg(name, most) from (select name, max(size) as most from batches group by 1) b) as most`)
    expect(rows[0]).toEqual({
      sessions: ['old1'],
      events: ['old1'],
      changes: ['old1'],
      most: { sessions: 1000, audit_events: 5000, changes: 5000 },
    })
    expect(node.logs.filter(({ level }) => level !== 'info')).toEqual([])
    expect(await outcomeOn(node, ada)).toBe('200')
  })

  test('a revocation writes to no index, and its rows are archived later', async () => {
    const { start, database } = await deployment()
    const node = await start()
    const ada = await node.signIn({ id: 'ada' })
    await node.signIn({ id: 'grace' })
    await database.query(`
      insert into hallpass.sessions (id, sid_hash, user_id, tenant_id, kind, method, secret_id, expires_at)
      select 'ses_' || lpad(n::text, 26, '0'), md5(n::text), user_id, tenant_id, kind, method, secret_id, expires_at
      from hallpass.sessions, generate_series(1, 2500) n where user_id = 'grace'`)

    const counts = await node.core.revoke(async (tx) => {
      await endSessions(node.core, tx, { where: sql`s.user_id = 'grace'`, reason: 'revoked', actor: system })
      return tx.query(sql`
        select n_tup_upd as rows, n_tup_hot_upd as in_place
        from pg_stat_xact_user_tables where relid = 'hallpass.sessions'::regclass`)
    })
    expect(counts).toEqual([{ rows: 2501, in_place: 2501 }])

    const logged = 'select count(*) from hallpass.changes'
    const before = await database.query(logged)
    await node.core.housekeeping.runChores()
    const { rows } = await database.query('select user_id from hallpass.sessions where not archived')
    expect(rows).toEqual([{ user_id: 'ada' }])
    expect((await database.query(logged)).rows).toEqual(before.rows)
    expect(await outcomeOn(node, ada)).toBe('200')
  })

  test('a live session cannot be archived, which would hide it from a revocation', async () => {
    const { start, database } = await deployment()
    await (await start()).signIn({ id: 'ada' })
    await expect(database.query('update hallpass.sessions set archived = true')).rejects.toThrow(
      /check constraint/,
    )
  })
})
