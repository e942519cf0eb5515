import { invalidField } from '@hallpass/contract'
import { type Sql, sql } from './sql.ts'

export interface PageRequest {
  limit?: number
  cursor?: string
}

export interface Page<Row> {
  rows: Row[]
  nextCursor: string | null
}

const defaultLimit = 50

function decode(cursor: string): [Date, string] {
  const [, time, id] = /^(\d{1,14}):([^\0]+)$/.exec(Buffer.from(cursor, 'base64url').toString()) ?? []
  if (time === undefined || id === undefined)
    throw invalidField('cursor', 'is not one that this list returned')
  return [new Date(Number(time)), id]
}

/** Keyset paging, newest first, over a `timestamptz(3)` column with the id to break ties. */
export function newestFirst(request: PageRequest, time: Sql, id: Sql) {
  const limit = request.limit ?? defaultLimit
  const after = request.cursor ? decode(request.cursor) : undefined
  return {
    where: after ? sql`(${time}, ${id}) < (${after[0]}::timestamptz, ${after[1]}::text)` : sql`true`,
    orderAndLimit: sql`order by ${time} desc, ${id} desc limit ${limit + 1}`,

    page<Row extends { id: string }>(fetched: Row[], timeOf: (row: Row) => Date): Page<Row> {
      const rows = fetched.slice(0, limit)
      const last = fetched.length > limit ? rows.at(-1) : undefined
      const position = last && Buffer.from(`${timeOf(last).getTime()}:${last.id}`).toString('base64url')
      return { rows, nextCursor: position ?? null }
    },
  }
}

export async function everyPage<Page extends { nextCursor: string | null }>(
  read: (request: { limit: number; cursor?: string }) => Promise<Page>,
): Promise<Page[]> {
  const pages: Page[] = []
  do pages.push(await read({ limit: 1000, cursor: pages.at(-1)?.nextCursor ?? undefined }))
  while (pages.at(-1)?.nextCursor)
  return pages
}
