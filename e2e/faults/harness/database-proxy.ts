import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'

/** What happens to the bytes of one connection. */
export interface Trouble {
  /** Milliseconds on the way to Postgres. */
  queryDelay?: number
  /** Milliseconds on the way back. */
  answerDelay?: number
  /** Nothing arrives, not even the news that the other side has closed. */
  blackHole?: boolean
  /** Leaves alone the connection on which the node syncs. */
  spareSyncs?: boolean
}

interface Link {
  node: Socket
  postgres: Socket
  carriesSyncs: boolean
  lostBytes: boolean
}

/** A TCP proxy on loopback, between one node and its database. */
export async function startDatabaseProxy(databaseUrl: string) {
  const url = new URL(databaseUrl)
  const target = { host: url.hostname, port: Number(url.port || 5432), noDelay: true }
  const links = new Set<Link>()
  let trouble: Trouble = {}

  function drop(link: Link) {
    links.delete(link)
    link.node.destroy()
    link.postgres.destroy()
  }

  function forward(link: Link, from: Socket, to: Socket, delay: 'queryDelay' | 'answerDelay') {
    const waiting: { at: number; deliver(): void }[] = []
    function deliverDue() {
      while (waiting[0] && waiting[0].at <= performance.now()) waiting.shift()?.deliver()
      if (waiting[0]) setTimeout(deliverDue, Math.max(waiting[0].at - performance.now(), 1))
    }
    function pass(deliver: () => void) {
      const now = trouble.spareSyncs && link.carriesSyncs ? {} : trouble
      link.lostBytes ||= now.blackHole === true
      if (link.lostBytes) return
      waiting.push({ at: performance.now() + (now[delay] ?? 0), deliver })
      if (waiting.length === 1) deliverDue()
    }
    from.on('error', () => {})
    from.on('data', (bytes) => {
      link.carriesSyncs ||= bytes.includes('pg_current_snapshot')
      pass(() => to.write(bytes))
    })
    from.on('close', () => pass(() => to.end(() => drop(link))))
  }

  const server = createServer({ noDelay: true }, (node) => {
    const link = { node, postgres: connect(target), carriesSyncs: false, lostBytes: false }
    links.add(link)
    forward(link, link.node, link.postgres, 'queryDelay')
    forward(link, link.postgres, link.node, 'answerDelay')
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  url.host = `127.0.0.1:${(server.address() as AddressInfo).port}`

  function cut() {
    for (const link of links) drop(link)
  }

  return {
    url: url.href,
    /** Closes every connection. New ones work. */
    cut,
    cause(next: Trouble) {
      trouble = next
    },
    /** A connection that has lost bytes is closed, as it would be once packets got through again. */
    heal() {
      trouble = {}
      for (const link of links) if (link.lostBytes) drop(link)
    },
    async close() {
      cut()
      await once(server.close(), 'close')
    },
  }
}

export type DatabaseProxy = Awaited<ReturnType<typeof startDatabaseProxy>>
