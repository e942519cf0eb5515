import { generateKeyPairSync, randomBytes } from 'node:crypto'
import type { Fill, Filled } from '../apps/fill-cache.ts'
import { accessTokenOf, addCookies, addKeys, addTokens, cookieOf } from '../fixtures/credentials.ts'
import { addUsers, settle } from '../fixtures/population.ts'
import { createSite } from '../fixtures/site.ts'
import type { Lab } from '../harness/lab.ts'
import { startProxy } from '../harness/proxy.ts'
import { figure } from '../harness/report.ts'
import { type Rotation, rotationOf } from '../harness/rotation.ts'
import { startProgram } from '../harness/server.ts'
import { isSync } from './queries.ts'

const strangersKey = generateKeyPairSync('ed25519').privateKey

/** They name sessions that exist, so only the signature is wrong. */
function forgery(n: number): string {
  if (n % 20 === 0) return accessTokenOf(n, 0, strangersKey)
  if (n % 20 < 5) return cookieOf(n, 'not the secret')
  const garbage = randomBytes(36).toString('base64url')
  return n % 2 === 0 ? `Cookie: hallpass=${garbage}` : `Authorization: Bearer hallpass_pat_${garbage}`
}

export async function memory(lab: Lab): Promise<void> {
  const site = await createSite(lab)
  const million = lab.scaled(1_000_000)
  // More than fit in the cache, which is all that its size depends on.
  const count = lab.scaled(150_000)
  const users = { count: lab.scaled(100_000) }
  await addUsers(site, users)
  const valid = {
    cookies: await addCookies(lab, site, { count, users }),
    tokens: await addTokens(lab, site, { first: count, count, users }),
    keys: await addKeys(lab, site, { count, users }),
  }
  await settle(site)
  const proxy = await startProxy(lab, site.database.url)

  async function show(file: string, expected: number) {
    const fill: Fill = { ...site.spec({ database: proxy.url, requireTls: false }), file }
    const child = await startProgram(lab, 'fill-cache', fill, ['--expose-gc'])
    if ((await child.exited) !== 0) throw new Error(child.log())
    const filled: Filled = JSON.parse(child.stdout().trim().split('\n').at(-1) ?? '')
    if (filled.accepted !== expected) throw new Error(`${filled.accepted} were accepted, and not ${expected}`)
    return { ...filled, queries: proxy.takeStatements().filter((statement) => !isSync(statement)).length }
  }

  // What a start costs, with the one read of the signing keys.
  const start = await show((await rotationOf(lab, 1, forgery)).file, 0)
  const rows: string[][] = []
  async function measure(name: string, rotation: Rotation, accepted: number): Promise<number> {
    const { mostBytes, seconds, queries } = await show(rotation.file, accepted)
    rows.push([name, ...[rotation.count, mostBytes / 1e6, queries - start.queries, seconds].map(figure)])
    lab.report.target(`MB kept after ${figure(rotation.count)} ${name}`, mostBytes / 1e6, { atMost: 100 })
    return queries - start.queries
  }

  for (const [kind, rotation] of Object.entries(valid))
    await measure(`valid ${kind}`, rotation, rotation.count)
  const queries = await measure('forged or garbage credentials', await rotationOf(lab, million, forgery), 0)
  lab.report.table(['', 'Shown', 'Most MB kept', 'Queries besides syncs', 'Seconds'], rows)
  lab.report.target('Queries for forged or garbage credentials', queries, { atMost: 0 })
}
