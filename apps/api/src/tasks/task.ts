import { HallpassError } from '@hallpass/contract'
import { type Core, findTenantId, operator } from '@hallpass/core'
import type { OnProgress, Result } from '../commands/output.ts'
import { quoted } from '../text/terminal.ts'

/** A command's work. Its input and result are plain JSON, so that it can run inside a server too. */
export type Task<Input> = (core: Core, input: Input, onProgress: OnProgress) => Promise<Result>

export interface Paging {
  limit: number
  cursor?: string
}

export const cli = ({ reason }: { reason?: string } = {}) => operator('cli', reason)

/** A mistyped tenant is an error, where a filter would just match nothing. */
export async function tenantIdFor({ db }: Core, idOrName: string | undefined): Promise<string | undefined> {
  if (idOrName === undefined) return undefined
  const id = await findTenantId(db, idOrName)
  if (id === undefined) throw new HallpassError('not_found', `No such tenant: ${quoted(idOrName)}.`)
  return id
}

/** A table, or `none` in its place, and how to see what did not fit. */
export function listing(rows: unknown[], table: string, none: string, nextCursor?: string | null): string {
  if (rows.length === 0) return none
  return nextCursor ? `${table}\n\nThere are more: add --cursor ${nextCursor}` : table
}

/** To the minute, in UTC. */
export function shortTime(time: string | null): string | undefined {
  return time?.replace(/T(\d\d:\d\d).*/, ' $1Z')
}
