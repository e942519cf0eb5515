import type { UserExport as UserExportJson } from '@hallpass/contract'
import { keyJson, type UserExport } from '@hallpass/core'
import { sessionJson, toWire } from '../wire.ts'

/** A list that a feature adds needs no line here, unless it has a shape of its own on the wire. */
export function userExportJson({ exportedAt, user, sessions, keys, ...rest }: UserExport): UserExportJson {
  const lists = Object.entries<object[]>(rest).map(([name, rows]) => [name, rows.map(toWire)])
  return {
    exported_at: exportedAt.toISOString(),
    user: toWire(user),
    sessions: sessions.map((session) => sessionJson(session, undefined)),
    keys: keys.map(keyJson),
    ...Object.fromEntries(lists),
  }
}
