import {
  hallpassNode,
  jsonwebtokenApp,
  openRoute,
  pgStoreApp,
  signedInto,
  siteWithCredentials,
} from '../fixtures/contenders.ts'
import { signingKeys } from '../fixtures/site.ts'
import { compare } from '../harness/compare.ts'
import type { Lab } from '../harness/lab.ts'
import { startProxy } from '../harness/proxy.ts'
import { startServer } from '../harness/server.ts'

export async function cached(lab: Lab): Promise<void> {
  const { site, credentials } = await siteWithCredentials(lab)
  const open = await openRoute(lab)
  const cookie = await hallpassNode('Hallpass, cookie', site, credentials.cookie)
  const token = await hallpassNode('Hallpass, token', site, credentials.token)
  const key = await hallpassNode('Hallpass, key', site, credentials.key)
  const jwt = await signedInto(lab, 'jsonwebtoken, HS256', jsonwebtokenApp)
  const publicKey = signingKeys.publicKey.export({ type: 'spki', format: 'pem' }).toString()
  const eddsa = {
    name: 'jose, EdDSA',
    server: await startServer(lab, { app: 'eddsa', publicKey }),
    rotation: { ...credentials.token },
  }
  const pgStore = await signedInto(
    lab,
    'express-session + connect-pg-simple',
    await pgStoreApp(lab, { touch: true }),
  )

  const { rate, p99 } = await compare(lab, [open, cookie, token, key, jwt, eddsa, pgStore])
  for (const each of [cookie, token, key]) {
    lab.report.target(`${each.name} ÷ no authentication`, rate(each, open), { atLeast: 0.95 })
    lab.report.target(`${each.name} ÷ no authentication, p99`, p99(each, open), { atMost: 1.2 })
  }
  lab.report.target('Hallpass, cookie ÷ jsonwebtoken', rate(cookie, jwt), { atLeast: 1 })
  lab.report.target('Hallpass, cookie ÷ connect-pg-simple', rate(cookie, pgStore), { atLeast: 2.5 })
  lab.report.target('Hallpass, token ÷ plain EdDSA', rate(token, eddsa), { atLeast: 1 })
}

export async function distant(lab: Lab): Promise<void> {
  const { site, credentials } = await siteWithCredentials(lab)
  const open = await openRoute(lab)
  const proxy = await startProxy(lab, site.database.url, 2)
  const node = await hallpassNode('Hallpass, cookie', site, credentials.cookie, { database: proxy.url })

  const { rate } = await compare(lab, [open, node])
  lab.report.target('Hallpass, database 2 ms away ÷ no authentication', rate(node, open), { atLeast: 0.95 })
}

export async function crowd(lab: Lab): Promise<void> {
  // Nearly a full cache of keys, which are the largest entries.
  const { site, credentials } = await siteWithCredentials(lab, lab.scaled(80_000))
  const open = await openRoute(lab)

  // One at a time and in long turns: a node that rests for long has more activity to write for each request.
  for (const [kind, rotation] of Object.entries(credentials)) {
    const node = await hallpassNode(`Hallpass, ${kind}`, site, rotation)
    const { rate } = await compare(lab, [open, node], {
      rounds: Math.ceil(lab.settings.rounds / 2),
      seconds: 2,
      pauseMs: 1000,
    })
    lab.report.target(`${node.name}, 80,000 in rotation ÷ no authentication`, rate(node, open), {
      atLeast: 0.9,
    })
  }
}
