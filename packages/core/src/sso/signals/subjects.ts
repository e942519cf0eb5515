import { text } from '@hallpass/contract'
import * as z from 'zod'
import { nameKey } from '../../accounts/names.ts'
import { join, type Sql, sql } from '../../database/sql.ts'

const value = text(2000).min(1)

/** The formats of RFC 9493 that can name one of our users. */
const simple = z.discriminatedUnion('format', [
  z.object({ format: z.literal('iss_sub'), iss: value, sub: value }),
  z.object({ format: z.literal('email'), email: value }),
  z.object({ format: z.literal('opaque'), id: value }),
])
const aliases = z.object({ format: z.literal('aliases'), identifiers: z.array(z.unknown()).max(100) })
const complex = z.looseObject({
  format: z.literal('complex'),
  user: z.unknown().optional(),
  session: z.unknown().optional(),
})

type Identifier = z.output<typeof simple>

function identifiersIn(subject: unknown): Identifier[] {
  const all = aliases.safeParse(subject).data?.identifiers ?? [subject]
  return all.flatMap((each) => simple.safeParse(each).data ?? [])
}

export interface Subject {
  /** SQL over `hallpass.identities i` and its `hallpass.users u`. */
  identity: Sql
  /** Where it names no user: the provider's own sessions that it may stand for. */
  providerSessions: string[]
  /** The provider's names for the person, where it gives them. */
  subjects: string[]
  /** The members of a complex subject that play no part in this. */
  ignored: string[]
}

/** Undefined where it is in no format that we know. `transmitter` may name a user in place of their issuer. */
export function readSubject(given: unknown, issuer: string, transmitter: string): Subject | undefined {
  const parts = complex.safeParse(given).data
  const users = identifiersIn(parts ? parts.user : given)
  const sessions = parts?.user === undefined ? identifiersIn(parts ? parts.session : given) : []
  const providerSessions = sessions.flatMap((each) => (each.format === 'opaque' ? [each.id] : []))
  if (users.length + providerSessions.length === 0) return undefined

  const own = users.filter((each) => each.format !== 'iss_sub' || [issuer, transmitter].includes(each.iss))
  const conditions = own.map((each) => {
    if (each.format === 'email') return sql`u.email_key = ${nameKey(each.email)}`
    return sql`i.subject = ${each.format === 'opaque' ? each.id : each.sub}`
  })
  const subjects = own.flatMap((each) => (each.format === 'iss_sub' ? [each.sub] : []))
  // Identities outlive a change of the provider's issuer, and the new one has no say over them.
  const identity = sql`i.issuer = ${issuer} and ${join([sql`false`, ...conditions], ' or ', '(', ')')}`
  const used = ['format', users.length > 0 ? 'user' : 'session']
  const ignored = Object.keys(parts ?? {}).filter((member) => !used.includes(member))
  return { identity, providerSessions, subjects, ignored }
}

/** A complex subject as one that names only its session, which is of one user anyway. */
export function sessionOnly(given: unknown): unknown {
  const { user: _user, ...others } = complex.parse(given)
  return others
}
