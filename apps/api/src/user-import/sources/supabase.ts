import { firebaseHash } from '../stored-hashes.ts'
import { objectIn, written } from '../values.ts'
import type { Source } from './source.ts'

/** What it keeps for a user who came to it from Firebase. */
const fromFirebase = /^\$fbscrypt\$v=1,n=(\d+),r=(\d+),p=1,ss=([^,]*),sk=([^$]+)\$([^$]+)\$([^$]+)$/

/** The table `auth.users`. */
export const supabase: Source = {
  name: 'Supabase',
  recognises: (has) =>
    has('raw_app_meta_data') || ((has('aud') || has('email_confirmed_at')) && has('encrypted_password')),
  lacks: 'Supabase keeps second factors in another table, so users who had one must set it up again.',
  rewrite(row) {
    // These are roles of Postgres that every user has.
    if (['authenticated', 'anon'].includes(written(row.get('role')))) row.take('role')

    const [, memoryCost = '', rounds = '', saltSeparator = '', signerKey, salt, digest] =
      fromFirebase.exec(written(row.get('encrypted_password'))) ?? []
    if (signerKey) {
      row.take('encrypted_password')
      row.setHash(firebaseHash({ signerKey, saltSeparator, rounds, memoryCost }, salt, digest))
    }

    const { providers } = objectIn(row.get('raw_app_meta_data'))
    if (Array.isArray(providers) && providers.some((name) => name !== 'email' && name !== 'phone')) {
      row.leftBehind.add('linked_sign_ins')
    }
    // A soft delete replaces the email with a digest.
    if (row.get('deleted_at') !== undefined && !written(row.get('email')).includes('@')) row.take('email')
    row.skipIfNameless()
  },
}
