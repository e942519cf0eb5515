import { objectsIn, written } from '../values.ts'
import type { ExportRow, Source } from './source.ts'

/** Both keep a table of users, and one of accounts with a row for each way in which a user signs in. */
export const accountTables: Source = {
  name: 'Better Auth or Auth.js',
  recognises: (has) =>
    has('emailVerified') && ['image', 'accounts', 'providerId', 'providerAccountId'].some(has),
  /** A join of the two tables repeats the user for each account. */
  gather(rows) {
    const users = new Map<string, ExportRow>()
    return rows.filter((row) => {
      const provider = row.get('providerId') ?? (row.get('providerAccountId') && row.get('provider'))
      const id = row.get('userId') ?? row.get('id')
      const key = written([id, row.get('email')])
      const first = provider && id !== undefined ? users.get(key) : undefined
      if (provider && !isPassword(provider)) (first ?? row).leftBehind.add('linked_sign_ins')
      if (!first) return users.set(key, row)
      const known = new Set(first.fields.map(written))
      first.fields.push(...row.fields.filter((field) => !known.has(written(field))))
      return false
    })
  },
  rewrite(row) {
    for (const account of objectsIn(row.take('accounts'))) {
      if (!isPassword(account.providerId ?? account.provider_id ?? account.provider))
        row.leftBehind.add('linked_sign_ins')
      else if (account.password) row.fields.push(['password', account.password])
    }
    // It outlasts a ban that has run out.
    if (row.get('banned') !== undefined) row.take('banReason')
    row.skipIfNameless()
  },
}

function isPassword(provider: unknown): boolean {
  return provider === 'credential' || provider === 'credentials'
}
