import { addSessions, addUsers, settle, userId } from '../fixtures/population.ts'
import { createSite } from '../fixtures/site.ts'
import type { Lab } from '../harness/lab.ts'
import { figure } from '../harness/report.ts'
import { asHeaders } from '../harness/rotation.ts'
import { ask, signIn } from '../harness/server.ts'
import { median, timed } from '../harness/statistics.ts'

const hoursAgo = (hours: number) => new Date(Date.now() - hours * 3_600_000)
const cursorAt = (time: Date) => Buffer.from(`${time.getTime()}:ses_`).toString('base64url')

const filters = (): Record<string, Record<string, string>> => ({
  'First page': {},
  'A page in the middle': { cursor: cursorAt(hoursAgo(6)) },
  'A page near the end': { cursor: cursorAt(hoursAgo(11.9)) },
  'One user': { user_id: userId(42) },
  'A large tenant': { tenant_id: 'tenant-0' },
  'A small tenant': { tenant_id: 'tenant-7' },
  'One address': { ip: '10.1.2.3' },
  'One address, first or latest': { ip: '10.1.2.3', include_last_ip: 'true' },
  'A /16': { ip: '10.1.0.0/16' },
  'A /8, which is all': { ip: '10.0.0.0/8' },
  'A rare method': { method: 'saml' },
  'An unused method': { method: 'passkey' },
  'Created before': { created_before: hoursAgo(9).toISOString() },
  'Text: one letter': { q: 'e' },
  'Text: three digits': { q: '255' },
  "Text: one user's name": { q: 'person-42-' },
  'Text: 1% of the users': { q: '42-sample' },
  'Text: all the users': { q: 'example.com' },
  'Text: an address': { q: '10.1.2.3' },
  'Text: an address, first or latest': { q: '10.1.2.3', include_last_ip: 'true' },
  'Text: three octets': { q: '10.1.2' },
  'Text: two rare octets': { q: '113.77' },
  'Text: a browser': { q: 'firefox' },
  'Text: a rare User-Agent': { q: 'Opera/117.0.6003' },
  "Text: a device's name": { q: 'phone of person-4' },
  'Text: no match': { q: 'nothing like this' },
})

/** Ten sessions a user, of which three have ended. One in twenty has moved. Half of the users are in one tenant, and the rest in 500. */
async function startTable(lab: Lab, count: number) {
  const site = await createSite(lab)
  const users = { count: Math.ceil(count / 10) }
  await addUsers(site, { ...users, tenant: '(n % 2 * (n % 1000))' })
  await addSessions(site, { count, users, percentEnded: 30 })
  await site.database.query(`
    update hallpass.users set roles = '{admin}', all_tenants = (id = '${userId(0)}')
    where id in ('${userId(0)}', '${userId(2)}', '${userId(7)}')`)
  await site.database.query(
    'update hallpass.sessions set last_ip = ip_address + 1 where hashtext(id) % 20 = 0',
  )
  await settle(site)
  const server = await site.startNode()
  const admin = async (n: number) => asHeaders(await signIn(server, userId(n)))
  const scopes = {
    'all tenants': await admin(0),
    'the large tenant': await admin(2),
    'a small tenant': await admin(7),
  }

  return async (query: Record<string, string>, scope: keyof typeof scopes) => {
    const url = `${server.url}/auth/v2/admin/sessions?${new URLSearchParams(query)}`
    const page: { sessions: unknown[] } = await (await ask(url, { headers: scopes[scope] })).json()
    return page.sessions.length
  }
}

const views = (['all tenants', 'the large tenant', 'a small tenant'] as const).flatMap((scope) =>
  [false, true].map((ended) => ({ scope, ended })),
)

export async function table(lab: Lab): Promise<void> {
  const small = await startTable(lab, lab.scaled(100_000))
  const large = await startTable(lab, lab.scaled(1_000_000))

  const results = []
  for (const [name, filter] of Object.entries(filters())) {
    const measured = []
    for (const { scope, ended } of views) {
      const query = { ...filter, include_ended: String(ended) }
      const times = { small: [] as number[], large: [] as number[] }
      for (let round = 0; round < Math.min(3, lab.settings.rounds); round++) {
        times.small.push(await timed(() => small(query, scope)))
        times.large.push(await timed(() => large(query, scope)))
      }
      const view = `${scope}${ended ? ', with ended' : ''}`
      measured.push({ view, small: median(times.small), large: median(times.large) })
    }
    const slowest = measured.reduce((a, b) => (b.large > a.large ? b : a))
    const smallMs = Math.max(...measured.map((each) => each.small))
    results.push({ name, rows: await large(filter, 'all tenants'), ...slowest, small: smallMs })
  }

  lab.report.table(
    ['Slowest of six views', 'Rows', 'ms at 100,000', 'ms at a million', 'Ratio', 'Which view'],
    results.map(({ name, rows, small, large, view }) => [
      name,
      ...[rows, small, large, large / small].map(figure),
      view,
    ]),
  )
  for (const [kind, isText] of [
    ['Pages and filters', false],
    ['Text search', true],
  ] as const) {
    const ofKind = results.filter(({ name }) => name.startsWith('Text') === isText)
    const most = (of: (result: { small: number; large: number }) => number) => Math.max(...ofKind.map(of))
    lab.report.target(
      `${kind} at a million, slowest ms`,
      most(({ large }) => large),
      { atMost: 100 },
    )
    lab.report.target(
      `${kind} at a million ÷ at 100,000, worst`,
      most(({ small, large }) => large / small),
      { atMost: 2 },
    )
  }
}
