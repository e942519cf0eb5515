import { foldName } from '../base/fold-name.ts'
import { amongGrams, hasGrams, narrowedBy } from '../database/grams.ts'
import { containing, type Sql, sql } from '../database/sql.ts'

const grams = sql`(hallpass.grams(u.username_key) || hallpass.grams(u.email_key))`

/** SQL over `hallpass.users u`: the text is part of the username or the email, or is the whole id. */
export function userMentions(text: string): Sql {
  const part = containing(foldName(text))
  return sql`(u.username_key like ${part} or u.email_key like ${part} or u.id = ${text})`
}

/** The same, for a search among all users rather than a test of one. */
export function userMentionsByIndex(text: string): Sql {
  const name = foldName(text)
  const test = userMentions(text)
  return hasGrams(name) ? narrowedBy(sql`${amongGrams(grams, sql`${name}`)} or u.id = ${text}`, test) : test
}
