import { foldName } from '../base/fold-name.ts'
import { join, type Sql, sql } from '../database/sql.ts'

/** SQL over `hallpass.users u`: the text is the whole of the id, the username or the email. */
export function userIsNamed(text: string): Sql {
  const name = foldName(text)
  // Spelt out, since mirrors and accounts have indexes of their own.
  const tests = [sql`u.mirrored`, sql`not u.mirrored`].map(
    (kind) => sql`${kind} and u.username_key = ${name} or ${kind} and u.email_key = ${name}`,
  )
  return sql`(u.id = ${text} or ${join(tests, ' or ')})`
}
