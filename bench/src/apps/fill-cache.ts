// Shows a fresh instance each credential of a file, and prints the most memory that it kept.
import { createReadStream } from 'node:fs'
import { IncomingMessage } from 'node:http'
import { Socket } from 'node:net'
import { createInterface } from 'node:readline'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { openHallpass } from './hallpass.ts'
import type { HallpassSpec } from './spec.ts'

export interface Fill extends HallpassSpec {
  file: string
}

export interface Filled {
  accepted: number
  mostBytes: number
  seconds: number
}

async function keptBytes(): Promise<number> {
  if (!globalThis.gc) throw new Error('Run this with --expose-gc')
  globalThis.gc()
  // Buffers and native objects are freed only after the collection that finds them dead.
  await nextTurn()
  globalThis.gc()
  const { heapUsed, external } = process.memoryUsage()
  return heapUsed + external
}

const fill: Fill = JSON.parse(process.argv[2] ?? '')
const auth = await openHallpass(fill)
const socket = new Socket()

async function countAccepted(lines: string[]): Promise<number> {
  const show = (line: string) => {
    const [name = '', value] = line.split(': ')
    const req = new IncomingMessage(socket)
    // As passive, since writing a million touches would only make this slow.
    req.headers = { [name.toLowerCase()]: value, 'x-hallpass-passive': 'true' }
    return auth.authenticate(req)
  }
  const answers = await Promise.all(lines.map(show))
  const accepted = lines.filter((_, at) => answers[at])
  // A credential that comes again is also indexed in the clear.
  await Promise.all(accepted.map(show))
  return accepted.length
}

const before = await keptBytes()
const startedAt = performance.now()
const lines: string[] = []
let shown = 0
let accepted = 0
let most = 0
for await (const line of createInterface(createReadStream(fill.file))) {
  lines.push(line)
  if (++shown % 1000 === 0) accepted += await countAccepted(lines.splice(0))
  if (shown % 50_000 === 0) most = Math.max(most, await keptBytes())
}
accepted += await countAccepted(lines)
const seconds = (performance.now() - startedAt) / 1000
console.log(
  JSON.stringify({
    accepted,
    mostBytes: Math.max(most, await keptBytes()) - before,
    seconds,
  } satisfies Filled),
)
await auth.close()
