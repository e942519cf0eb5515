import { firebaseHash, pbkdf2Hash } from '../stored-hashes.ts'
import { objectIn, objectsIn, written } from '../values.ts'
import type { ExportRow, Source } from './source.ts'

/** The dashboard's CSV, and the API's list of users. */
export const clerk: Source = {
  name: 'Clerk',
  recognises: (has) =>
    has('primary_email_address_id') || has('password_hasher') || has('verified_email_addresses'),
  hidesBlocks: true,
  rewrite(row) {
    const email = row.take('primary_email_address')
    const verified = written(row.take('verified_email_addresses')).split(/[|,;\s]+/)
    row.offer('email', email)
    if (email !== undefined) row.offer('email_verified', verified.includes(written(email)))

    const primaryId = row.take('primary_email_address_id')
    const primary = objectsIn(row.take('email_addresses')).find(({ id }) => id === primaryId)
    row.offer('email', primary?.email_address)
    if (primary) row.offer('email_verified', objectIn(primary.verification).status === 'verified')

    rewriteHash(row)
    row.skipIfNameless()
  },
}

function rewriteHash(row: ExportRow): void {
  const hasher = written(row.take('password_hasher'))
  if (row.get('password_digest') === undefined) return
  if (hasher === 'scrypt_firebase') {
    const [digest, salt, signerKey = '', saltSeparator = '', rounds = '', memoryCost = ''] = written(
      row.take('password_digest'),
    ).split('$')
    row.setHash(firebaseHash({ signerKey, saltSeparator, rounds, memoryCost }, salt, digest))
  } else if (hasher === 'pbkdf2_sha256') {
    // It looks like Django's, but its salt is base64.
    const [, rounds, salt, digest] = written(row.take('password_digest')).split('$')
    row.offer('password_hash', pbkdf2Hash('pbkdf2-sha256', rounds, salt, digest))
  }
}
