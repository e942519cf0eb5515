import { setTimeout as sleep } from 'node:timers/promises'
import { system } from '@hallpass/core/access/actor'
import { importUsers } from '@hallpass/core/accounts/import'
import { Core } from '@hallpass/core/core'
import { addCookies, cookieOf } from '../fixtures/credentials.ts'
import { addUsers, settle, userId } from '../fixtures/population.ts'
import { createSite } from '../fixtures/site.ts'
import type { Lab } from '../harness/lab.ts'
import { figure } from '../harness/report.ts'
import { asHeaders } from '../harness/rotation.ts'
import { ask, post, signIn } from '../harness/server.ts'
import { median, timed } from '../harness/statistics.ts'

const signUps = 30
const mostTurns = 200

/** One tenant imports users while its sign-ups wait for the import's lock. Another tenant goes about its day. */
export async function noisyTenant(lab: Lab): Promise<void> {
  const site = await createSite(lab)
  const quiet = { first: 1, count: 100 }
  await addUsers(site, { count: 1 })
  await addUsers(site, { ...quiet, tenant: '1' })
  await addCookies(lab, site, { count: 2 * mostTurns, users: quiet })
  await site.database.query(`update hallpass.users set roles = '{admin}' where id = '${userId(0)}'`)
  await settle(site)
  const server = await site.startNode()
  const { url } = server
  const admin = asHeaders(await signIn(server, userId(0)))
  const importer = new Core(site.spec({ logger: false }).options, { passive: true })
  lab.defer(() => importer.close())
  await importer.ready

  let unseen = 0
  let failures = 0
  async function quietTurns(isOver: (turn: number) => boolean) {
    const times: Record<'lookup' | 'signIn' | 'logout', number[]> = { lookup: [], signIn: [], logout: [] }
    const measure = async (step: keyof typeof times, call: () => Promise<unknown>) =>
      times[step].push(await timed(() => call().catch(() => failures++)))
    for (let turn = 0; turn < mostTurns && !isOver(turn); turn++) {
      const headers = asHeaders(cookieOf(unseen++))
      await measure('lookup', () => ask(`${url}/me`, { headers }))
      await measure('signIn', () => signIn(server, userId(quiet.first)))
      await measure('logout', () => ask(`${url}/sign-out`, { method: 'POST', headers }))
    }
    return Object.values(times).map((each) => `${figure(median(each))} (${figure(Math.max(...each))})`)
  }

  const usual = await quietTurns((turn) => turn === 30)
  const rows = Array.from({ length: lab.scaled(100_000) }, (_, n) => ({
    username: `imported-${n}`,
    tenant: 'tenant-0',
  }))
  let locked = () => {}
  let imported = false
  const importing = importUsers(importer, system, rows, { onProgress: () => locked() }).finally(() => {
    imported = true
  })
  await Promise.race([importing, new Promise<void>((resolve) => (locked = resolve))])
  const waiting = Array.from({ length: signUps }, (_, n) =>
    post(`${url}/auth/v2/admin/users`, { username: `new-${n}`, password: null }, admin),
  )
  const made = Promise.allSettled(waiting)
  await sleep(200)
  const during = await quietTurns((turn) => turn > 0 && imported)
  await importing

  lab.report.table(
    ["Another tenant's median ms (slowest)", 'Uncached cookie', 'Sign-in', 'Logout'],
    [
      ['As usual', ...usual],
      [`While ${signUps} sign-ups wait for an import`, ...during],
    ],
  )
  const created = (await made).filter(({ status }) => status === 'fulfilled').length
  lab.report.note(`${created} of the ${signUps} sign-ups went through, once the import had ended.`)
  lab.report.target("Another tenant's failed calls during an import", failures, { atMost: 0 })
}
