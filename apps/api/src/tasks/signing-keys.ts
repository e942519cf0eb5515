import {
  listSigningKeys as list,
  rotateSigningKey as rotate,
  withdrawSigningKey as withdraw,
} from '@hallpass/core'
import { toWire } from '@hallpass/express/wire'
import { table } from '../text/terminal.ts'
import { cli, listing, shortTime, type Task } from './task.ts'

export const listSigningKeys: Task<object> = async (core) => {
  const keys = (await list(core)).map(toWire)
  const shown = table(keys, {
    ID: (key) => key.id,
    ALGORITHM: (key) => key.algorithm,
    SOURCE: (key) => key.source,
    STATUS: (key) => key.status,
    'SIGNS FROM': (key) => shortTime(key.signs_from),
    'NEEDED UNTIL': (key) => shortTime(key.needed_until),
  })
  return { json: { signing_keys: keys }, text: listing(keys, shown, 'No signing keys yet.') }
}

export const rotateSigningKey: Task<{ publishFor?: number }> = async (core, options) => {
  const key = toWire(await rotate(core, cli(), options))
  return {
    json: { signing_key: key },
    text: `Published ${key.id}. It signs from ${shortTime(key.signs_from)}.`,
  }
}

export const withdrawSigningKey: Task<{ id: string }> = async (core, { id }) => {
  const withdrawn = await withdraw(core, cli(), id)
  const text = withdrawn
    ? 'Withdrawn. Its tokens are refused, and their sessions can refresh.'
    : 'It was withdrawn already.'
  return { json: { withdrawn }, text }
}
