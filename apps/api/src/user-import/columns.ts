import { quoted } from '../text/terminal.ts'
import { accessKind, readActive } from './access.ts'
import { nameOf } from './headings.ts'
import { isEmpty, readHappened, written } from './values.ts'

export interface ImportedUser {
  username?: string
  email?: string
  passwordHash?: string
  roles?: string[]
  tenant?: string
  active?: boolean
  emailVerified?: boolean
}

/** Each column, with the names that Django, Devise, Laravel, Auth0 and people give it. */
const spellings = {
  username: ['username', 'login'],
  email: ['email', 'emailaddress', 'mail'],
  password_hash: [
    'passwordhash',
    'password',
    'hash',
    'hashedpassword',
    'encryptedpassword',
    'passworddigest',
  ],
  roles: ['roles', 'role'],
  tenant: ['tenant', 'tenantid'],
  email_verified: ['emailverified', 'verified'],
  email_verified_at: ['emailverifiedat', 'emailconfirmedat'],
}

export type Column = keyof typeof spellings | 'active' | 'blocked'

export const columnNames: Column[] = [
  'username',
  'email',
  'password_hash',
  'roles',
  'tenant',
  'active',
  'blocked',
  'email_verified',
]

const columns = new Map(
  Object.entries(spellings).flatMap(([column, names]) => names.map((name) => [name, column as Column])),
)

export function columnNamed(heading: string): Column | undefined {
  const kind = accessKind(heading)
  if (kind) return kind === 'active' ? 'active' : 'blocked'
  return columns.get(nameOf(heading))
}

/** A row as the file gives it: its line, and each value under its heading. */
export interface FileRow {
  line: number
  fields: [heading: string, value: unknown][]
}

export function readUser(row: FileRow): { user: ImportedUser; problems: string[] } {
  const problems: string[] = []
  const values = new Map<Column, unknown>()
  for (const [heading, value] of row.fields) {
    const column = columnNamed(heading)
    if (!column || column === 'active' || column === 'blocked' || isEmpty(value)) continue
    if (values.has(column)) problems.push(`${column} is given twice`)
    values.set(column, value)
  }

  function text(column: Column): string | undefined {
    const value = values.get(column)
    if (typeof value === 'string') return value.trim()
    if (Number.isSafeInteger(value)) return String(value)
    if (value !== undefined) problems.push(`${column} must be text`)
    return undefined
  }

  function flag(column: Column): boolean | undefined {
    const value = values.get(column)
    if (value === undefined) return undefined
    const meant = readHappened(value)
    if (meant === undefined)
      problems.push(`${column} is ${quoted(written(value))}, and must be true, false or a date`)
    return meant
  }

  function roles(): string[] | undefined {
    const value = values.get('roles')
    if (Array.isArray(value) && value.every((role) => typeof role === 'string')) {
      return value.map((role) => role.trim())
    }
    // One cell holds the list as `a,b`, `a;b`, `a|b`, JSON's `["a","b"]` or Postgres's `{a,b}`.
    const names = text('roles')?.split(/[,;|\n[\]{}"]/)
    return names?.map((role) => role.trim()).filter(Boolean)
  }

  const hash = text('password_hash')
  const user = {
    username: text('username'),
    email: text('email'),
    // Django's mark for a user who has no password.
    passwordHash: hash?.startsWith('!') ? undefined : hash,
    roles: roles(),
    tenant: text('tenant'),
    active: readActive(row.fields, problems),
    emailVerified: flag('email_verified') ?? flag('email_verified_at'),
  }
  if (!values.has('username') && !values.has('email')) problems.push('a username or an email is needed')
  return { user, problems }
}
