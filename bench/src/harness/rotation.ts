import { createWriteStream } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import type { Lab } from './lab.ts'

/** Credentials in a file, a request's headers to a line, with tabs between. Each run of wrk goes on where the last one stopped. */
export interface Rotation {
  readonly file: string
  readonly count: number
  position: number
}

export async function rotationOf(
  lab: Lab,
  count: number,
  header: (index: number) => string,
): Promise<Rotation> {
  function* chunks() {
    for (let first = 0; first < count; first += 1000) {
      yield Array.from({ length: Math.min(1000, count - first) }, (_, at) => `${header(first + at)}\n`).join(
        '',
      )
    }
  }
  const file = join(await lab.directory(), 'headers')
  await pipeline(Readable.from(chunks()), createWriteStream(file))
  return { file, count, position: 0 }
}

export async function linesOf({ file }: Rotation): Promise<string[]> {
  return (await readFile(file, 'utf8')).trimEnd().split('\n')
}

/** A line of a rotation, for `fetch`. */
export function asHeaders(line: string): Record<string, string> {
  const colon = line.indexOf(':')
  return { [line.slice(0, colon)]: line.slice(colon + 2) }
}
