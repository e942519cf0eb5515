import { setImmediate as yieldToOthers } from 'node:timers/promises'
import { email, id, line, username } from '@hallpass/contract'
import * as z from 'zod'
import type { Operator } from '../access/actor.ts'
import { builtinRoles } from '../access/permissions.ts'
import { foldName } from '../base/fold-name.ts'
import { newId } from '../base/ids.ts'
import { jsonb, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { defaultTenantName, findTenantId } from '../tenants/find.ts'
import { requireBuiltinUsers } from './account.ts'
import type { AccountsCore } from './feature.ts'
import { readImportedHash } from './imported-hashes.ts'
import { lockNames, nameKey, nameKeys } from './names.ts'

const importRow = z
  .object({
    /** By default the email. */
    username: username.optional(),
    email: email.optional(),
    emailVerified: z.boolean().default(false),
    /** Without one, the user needs an invitation or single sign-on. */
    passwordHash: z
      .string()
      .superRefine((hash, context) => {
        const read = readImportedHash(hash)
        if ('problem' in read) context.addIssue(read.problem)
      })
      .optional(),
    roles: z.array(line(100)).max(100).default(['user']),
    /** An id or a name. */
    tenant: id.default(defaultTenantName),
    active: z.boolean().default(true),
  })
  .refine((row) => row.username ?? row.email, 'needs a username or an email')

export type ImportRow = z.input<typeof importRow>

export interface ImportProblem {
  /** The row's position in what was given, from 0. */
  index: number
  message: string
  /** The earlier row that this one repeats. */
  duplicateOf?: number
}

export interface ImportOptions {
  dryRun?: boolean
  /** Told how many rows have been written, or in a dry run checked. */
  onProgress?(done: number): void
}

export interface ImportResult {
  /** How many users were imported, or in a dry run would be. With any problem it is 0. */
  count: number
  problems: ImportProblem[]
}

type Parsed = z.output<typeof importRow> & { index: number }
type Placed = Parsed & { tenantId: string }

const batchSize = 2000

async function* inBatches<T>(items: readonly T[]): AsyncGenerator<{ batch: T[]; start: number }> {
  for (let start = 0; start < items.length; start += batchSize) {
    yield { batch: items.slice(start, start + batchSize), start }
    // The embedded database runs on this thread, and its queries never yield.
    await yieldToOthers()
  }
}

async function parse(rows: readonly ImportRow[], problems: ImportProblem[]): Promise<Parsed[]> {
  const parsed: Parsed[] = []
  for await (const { batch, start } of inBatches(rows)) {
    for (const [offset, row] of batch.entries()) {
      const index = start + offset
      const result = importRow.safeParse(row)
      if (result.success) parsed.push({ ...result.data, index })
      for (const { path, message } of result.error?.issues ?? []) {
        const column = path[0] === 'passwordHash' ? 'password_hash' : path.join('.')
        problems.push({ index, message: column ? `${column}: ${message}` : message })
      }
    }
  }
  return parsed
}

/** Gives a role's own spelling for one that a spreadsheet has, such as `Admin`. Undefined where there is none. */
async function roleFinder({ config }: Pick<AccountsCore, 'config'>, tx: Transaction) {
  const stored = await tx.query<{ id: string }>(sql`select id from hallpass.roles for share`)
  const names = new Set([
    ...Object.keys({ ...builtinRoles, ...config.roles }),
    ...stored.map((role) => role.id),
  ])
  return (given: string) => {
    if (names.has(given)) return given
    const alike = [...names].filter((name) => foldName(name) === foldName(given))
    return alike.length === 1 ? alike[0] : undefined
  }
}

/** Finds each row's tenant and roles. */
async function place(
  core: Pick<AccountsCore, 'config'>,
  tx: Transaction,
  rows: Parsed[],
  problems: ImportProblem[],
) {
  const findRole = await roleFinder(core, tx)
  const tenantIds = new Map<string, string | undefined>()
  const placed: Placed[] = []
  for (const row of rows) {
    const { index, tenant } = row
    const roles = row.roles.map((given) => {
      const role = findRole(given)
      if (role === undefined) problems.push({ index, message: `there is no role "${given}"` })
      return role ?? given
    })
    if (!tenantIds.has(tenant)) tenantIds.set(tenant, await findTenantId(tx, tenant))
    const tenantId = tenantIds.get(tenant)
    if (tenantId === undefined) problems.push({ index, message: `there is no tenant "${tenant}"` })
    else placed.push({ ...row, roles, tenantId })
  }
  return placed
}

/** A username and an email both sign in, so they share one space of names in each tenant. */
async function checkNames(tx: Transaction, rows: Placed[], problems: ImportProblem[]): Promise<void> {
  const claims = new Map<string, { index: number; name: string; tenantId: string; keys: string[] }>()
  for (const { index, tenantId, username, email } of rows) {
    for (const name of [username, email].filter((given) => given !== undefined)) {
      const keys = nameKeys(name)
      const claim = `${tenantId} ${keys.toSorted()[0]}`
      const earlier = claims.get(claim)
      if (earlier === undefined) claims.set(claim, { index, name, tenantId, keys })
      else if (earlier.index !== index) {
        problems.push({ index, message: `"${name}" is also in an earlier row`, duplicateOf: earlier.index })
      }
    }
  }
  for await (const { batch } of inBatches([...claims.values()])) {
    const keys = batch.flatMap((claim) => claim.keys)
    const held = await tx.query<{ claim: string }>(sql`
      select tenant_id || ' ' || username_key as claim from hallpass.users
      where not mirrored and username_key = any(${keys}::text[])
      union
      select tenant_id || ' ' || email_key from hallpass.users
      where not mirrored and email_key = any(${keys}::text[])`)
    const taken = new Set(held.map((row) => row.claim))
    for (const { index, name, tenantId, keys } of batch) {
      if (keys.some((key) => taken.has(`${tenantId} ${key}`)))
        problems.push({ index, message: `"${name}" belongs to an existing user` })
    }
  }
}

async function insert(tx: Transaction, rows: Placed[]): Promise<void> {
  const records = rows.map((row) => ({
    id: newId('usr'),
    tenant_id: row.tenantId,
    username: row.username ?? row.email,
    username_key: nameKey(row.username ?? row.email),
    email: row.email,
    email_key: nameKey(row.email),
    email_verified: row.emailVerified && row.email !== undefined,
    password_hash: row.passwordHash,
    roles: [...new Set(row.roles)],
    active: row.active,
  }))
  const columns = sql`
    id, tenant_id, username, username_key, email, email_key, email_verified, password_hash, roles, active`
  await tx.query(sql`
    insert into hallpass.users (${columns}, tenant_scope)
    select ${columns}, array[tenant_id]
    from jsonb_populate_recordset(null::hallpass.users, ${jsonb(records)})`)
}

function auditByTenant(tx: Transaction, actor: Operator, rows: Placed[]): void {
  const counts = new Map<string, number>()
  for (const { tenantId } of rows) counts.set(tenantId, (counts.get(tenantId) ?? 0) + 1)
  for (const [tenantId, count] of counts)
    tx.audit({ action: 'user.import', actor, tenantId, details: { count } })
}

/** Imports every row or none, and names each problem. */
export async function importUsers(
  core: Pick<AccountsCore, 'config' | 'write'>,
  actor: Operator,
  rows: readonly ImportRow[],
  { dryRun, onProgress }: ImportOptions = {},
): Promise<ImportResult> {
  requireBuiltinUsers(core)
  const malformed: ImportProblem[] = []
  const parsed = await parse(rows, malformed)

  const work = async (tx: Transaction): Promise<ImportResult> => {
    const problems = [...malformed]
    const placed = await place(core, tx, parsed, problems)
    if (!dryRun)
      await lockNames(
        tx,
        placed.map((row) => row.tenantId),
      )
    await checkNames(tx, placed, problems)
    if (problems.length > 0) return { count: 0, problems: problems.sort((a, b) => a.index - b.index) }

    for await (const { batch, start } of inBatches(placed)) {
      if (!dryRun) await insert(tx, batch)
      onProgress?.(start + batch.length)
    }
    if (!dryRun) auditByTenant(tx, actor, placed)
    return { count: placed.length, problems }
  }
  return core.write(work, { timeoutMs: 600_000 })
}
