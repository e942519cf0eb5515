import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { addUsers, userId } from '../fixtures/population.ts'
import { createSite } from '../fixtures/site.ts'
import type { Lab } from '../harness/lab.ts'
import { figure } from '../harness/report.ts'
import { ask, signIn } from '../harness/server.ts'

const mostSeconds = 600

/** A webhook's receiver, which notes when each event first arrives. */
async function startReceiver(lab: Lab) {
  const arrivals = new Map<unknown, number>()
  const server = createServer((req, res) => {
    const id = req.headers['webhook-id']
    if (!arrivals.has(id)) arrivals.set(id, performance.now())
    req.resume().on('end', () => res.writeHead(204).end())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  lab.defer(() => server.close().closeAllConnections())

  /** Gives the time of the last. */
  async function until(count: number): Promise<number> {
    const deadline = performance.now() + mostSeconds * 1000
    while (arrivals.size < count) {
      if (performance.now() > deadline) throw new Error(`Only ${arrivals.size} of ${count} events arrived`)
      await sleep(20)
    }
    return [...arrivals.values()].at(-1) ?? 0
  }
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, arrivals, until }
}

export async function delivery(lab: Lab): Promise<void> {
  const site = await createSite(lab)
  const receiver = await startReceiver(lab)
  const webhooks = [{ url: receiver.url, secret: `whsec_${'A'.repeat(43)}=`, events: ['session.revoke'] }]
  await addUsers(site, { count: 1 })
  const user = userId(0)
  const node = await site.startNode({ webhooks })

  /** The longest that an event came after its call had returned, on an idle system. */
  async function slowest(revoke: (cookie: string) => Promise<unknown>): Promise<number> {
    let longest = Number.NEGATIVE_INFINITY
    for (let round = 0; round < 10; round++) {
      const cookie = (await signIn(node, user)).replace('Cookie: ', '')
      await sleep(300 + 170 * round)
      const expected = receiver.arrivals.size + 1
      await revoke(cookie)
      const returnedAt = performance.now()
      longest = Math.max(longest, (await receiver.until(expected)) - returnedAt)
    }
    return longest
  }
  const own = await slowest((cookie) => ask(`${node.url}/sign-out`, { method: 'POST', headers: { cookie } }))
  // This process has no webhooks in its options, so like the CLI it only queues.
  const other = await slowest(() => site.auth.sessions.revokeAll({ userId: user }))

  const count = lab.scaled(100_000)
  receiver.arrivals.clear()
  await site.database.query(
    `insert into hallpass.audit_events (id, action, tenant_id, actor_id, target_user_id, ip_address, details)
    select 'evt_' || lpad(n::text, 26, '0'), 'session.revoke', tenant_id, id, id, '203.0.113.7',
      jsonb_build_object('session_id', 'ses_' || lpad(n::text, 26, '0'), 'self', false, 'end_reason', 'revoked')
    from hallpass.users, generate_series(1, $1::int) n where id = $2`,
    [count, user],
  )
  const last = await receiver.until(count)
  const [first = last] = receiver.arrivals.values()

  lab.report.note(`One node sent ${figure(count)} signed webhooks in ${figure((last - first) / 1000)} s.`)
  lab.report.target('Webhooks a second, from a backlog', (count * 1000) / (last - first), { atLeast: 1000 })
  lab.report.target("ms from a call's return to its webhook, at worst of 10", own, { atMost: 1000 })
  lab.report.target('The same from another process, such as the CLI', other, { atMost: 5000 })
}
