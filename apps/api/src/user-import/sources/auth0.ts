import { objectIn, objectsIn, written } from '../values.ts'
import type { Source } from './source.ts'

/** The password hashes that its support sends, and the bulk export of users. */
export const auth0: Source = {
  name: 'Auth0',
  recognises: (has, rows) =>
    (has('connection') && has('_id') && rows.some((row) => '$oid' in objectIn(row.get('_id')))) ||
    (has('user_id') && rows.some((row) => /^'?(auth0|google-oauth2)\|/.test(written(row.get('user_id'))))),
  hidesBlocks: true,
  rewrite(row) {
    // Its CSV puts `'` before all text, for spreadsheets.
    if (written(row.get('user_id')).startsWith("'")) {
      row.fields = row.fields.map(([heading, value]) => [
        heading,
        typeof value === 'string' ? value.replace(/^'/, '') : value,
      ])
    }
    // The name of the customer's Auth0 account.
    if (row.get('connection') !== undefined) row.take('tenant')
    for (const { type, value, verified } of objectsIn(row.take('identifiers'))) {
      if (type === 'username' || type === 'email') row.offer(type, value)
      if (type === 'email' && value === row.get('email')) row.offer('email_verified', verified)
      if (type === 'phone_number') row.leftBehind.add('phone_numbers')
    }
    if (objectsIn(row.get('identities')).some(({ provider }) => provider !== 'auth0'))
      row.leftBehind.add('linked_sign_ins')
    row.skipIfNameless()
  },
}
