import { keyword, objectIn, objectsIn, written } from '../values.ts'
import type { ExportRow, Source } from './source.ts'

const idOf = (row: ExportRow) => written(row.get('user_id') ?? row.get('id'))

/** The password hashes that its support sends, and the bulk export of users. */
export const auth0: Source = {
  name: 'Auth0',
  recognises: (has, rows) =>
    (has('connection') && has('_id') && rows.some((row) => '$oid' in objectIn(row.get('_id')))) ||
    rows.some((row) => /^'?auth0\|/.test(idOf(row))),
  hidesBlocks: true,
  /** Its CSV puts `'` before all text, for spreadsheets. */
  gather(rows) {
    if (!rows.some((row) => idOf(row).startsWith("'"))) return rows
    for (const field of rows.flatMap((row) => row.fields)) {
      if (typeof field[1] === 'string') field[1] = field[1].replace(/^'/, '')
    }
    return rows
  },
  rewrite(row) {
    // The name of the customer's Auth0 account.
    if (row.get('connection') !== undefined) row.take('tenant')
    for (const { type: given, value, verified } of objectsIn(row.take('identifiers'))) {
      const type = keyword(given)
      if (type === 'username' || type === 'email') row.offer(type, value)
      if (type === 'email' && value === row.get('email')) row.offer('email_verified', verified)
      if (type === 'phonenumber') row.leftBehind.add('phone_numbers')
    }
    if (objectsIn(row.get('identities')).some(({ provider }) => provider !== 'auth0'))
      row.leftBehind.add('linked_sign_ins')
    row.skipIfNameless()
  },
}
