import { join, resolve } from 'node:path'
import type { AppSpec } from '../apps/spec.ts'
import { jsonwebtokenApp, signedInto, siteWithCredentials } from '../fixtures/contenders.ts'
import { cookieOf } from '../fixtures/credentials.ts'
import type { Contender } from '../harness/compare.ts'
import { compareCpu } from '../harness/cpu-time.ts'
import type { Lab } from '../harness/lab.ts'
import { figure } from '../harness/report.ts'
import { linesOf, type Rotation, rotationOf } from '../harness/rotation.ts'
import { startServer } from '../harness/server.ts'

const forwarded = 'X-Forwarded-For: 203.0.113.7\tX-Forwarded-Proto: https'
/** 1 kB, as analytics and consent tools leave. */
const otherCookies = Array.from({ length: 16 }, (_, n) => `_other_${n}=${cookieOf(n).slice(-52)}`).join('; ')

/** The credential stays last, where it takes longest to find. */
function behindProxy(line: string): string {
  const [, cookie] = line.split('Cookie: ')
  const rest = cookie ? `; __Host-${cookie}` : `\t${line}`
  return `${forwarded}\tCookie: ${otherCookies}${rest}`
}

interface Case {
  name: string
  rotation: Rotation
  guarded?: boolean
}

async function casesOf(lab: Lab, credentials: Record<string, Rotation>): Promise<Case[]> {
  const cases: Case[] = []
  for (const [name, rotation] of Object.entries(credentials)) {
    const lines = await linesOf(rotation)
    const proxied = await rotationOf(lab, lines.length, (n) => behindProxy(lines[n] ?? ''))
    cases.push({ name, rotation }, { name: `${name}, behind a proxy`, rotation: proxied })
  }
  const rotation = await rotationOf(lab, 1, () => 'Accept: application/json')
  return [...cases, { name: 'no credential', rotation, guarded: false }]
}

async function contender(lab: Lab, { name, rotation }: Case, spec: AppSpec): Promise<Contender> {
  return { name, server: await startServer(lab, spec), rotation: { ...rotation } }
}

/** Each case beside the floor or, with `--against`, beside another build of the package. */
export async function cpu(lab: Lab): Promise<void> {
  const { against } = lab.settings
  const { site, credentials } = await siteWithCredentials(lab)
  const pairs: { ours: Contender; other: Contender; guarded: boolean }[] = []
  for (const each of await casesOf(lab, credentials)) {
    const { guarded = true, rotation } = each
    const ours: AppSpec = { app: 'hallpass', ...site.spec(), guarded }
    const other: AppSpec = against
      ? { ...ours, entry: join(resolve(against), 'dist/index.mjs') }
      : { app: 'floor', file: rotation.file, guarded }
    pairs.push({ other: await contender(lab, each, other), ours: await contender(lab, each, ours), guarded })
  }
  const open = { name: 'No authentication', rotation: credentials.cookie }
  const peers = against
    ? []
    : [
        await signedInto(lab, 'jsonwebtoken, HS256', jsonwebtokenApp),
        await contender(lab, open, { app: 'open' }),
      ]

  const { micros, speed } = await compareCpu(lab, [
    ...peers,
    ...pairs.flatMap(({ ours, other }) => [ours, other]),
  ])
  const reference = against ? 'The other build' : 'Floor'
  lab.report.table(
    ['', 'Hallpass, µs', `${reference}, µs`, `${reference} ÷ Hallpass`],
    pairs.map(({ ours, other }) => [
      ours.name,
      ...[micros(ours), micros(other), speed(ours, other)].map(figure),
    ]),
  )
  for (const { ours, other, guarded } of pairs) {
    const atLeast = against ? 1 : guarded ? 0.85 : 0.95
    lab.report.target(`${reference} ÷ Hallpass, ${ours.name}`, speed(ours, other), { atLeast })
  }

  const [jwt] = peers
  const cookie = pairs[0]?.ours
  if (!jwt || !cookie) return
  lab.report.table(
    ['', 'µs', "÷ Hallpass's cookie"],
    peers.map((peer) => [peer.name, figure(micros(peer)), figure(speed(cookie, peer))]),
  )
  lab.report.target('jsonwebtoken ÷ Hallpass, cookie', speed(cookie, jwt), { atLeast: 1.5 })
}
