import { HallpassError, type KeyFlagJson, type KeyJson } from '@hallpass/contract'
import {
  type Core,
  createKey as create,
  findUserId,
  type IssuedKey,
  type KeyKind,
  type KeyScope,
  keyJson,
  listKeys as list,
  type NewMachineKey,
  type NewPersonalKey,
  revokeKey as revoke,
  rotateKey as rotate,
} from '@hallpass/core'
import type { Result } from '../commands/output.ts'
import { printable, table } from '../text/terminal.ts'
import { cli, listing, type Paging, shortTime, type Task, tenantIdFor } from './task.ts'

interface Filters extends Paging {
  kind?: KeyKind
  user?: string
  subject?: string
  tenant?: string
  search?: string
  flagged?: boolean
  includeEnded?: boolean
}

function describeFlag({ kind, evidence, at }: KeyFlagJson): string {
  return kind === 'new_route'
    ? `first called ${evidence.method} ${evidence.path} at ${shortTime(at)}, from ${evidence.ip_address ?? 'an unknown IP address'}`
    : `was used from ${evidence.addresses.map((use) => use.ip_address).join(', ')} in the same period`
}

function flagLines({ id, flags }: KeyJson): string[] {
  return flags.map((flag) => printable(`Flagged: ${id} ${describeFlag(flag)}.`))
}

export const listKeys: Task<Filters> = async (core, { user, tenant, search, ...rest }) => {
  const tenantId = await tenantIdFor(core, tenant)
  const userId = user && (await findUserId(core.db, user, tenantId))
  const page = await list(core, cli(), { ...rest, userId, tenantId, q: search })
  const keys = page.keys.map(keyJson)
  const shown = table(keys, {
    ID: (key) => key.id,
    KIND: (key) => key.kind,
    HOLDER: ({ subject, user: owner }) => subject ?? owner?.username ?? owner?.email ?? owner?.id,
    NAME: (key) => key.name,
    SCOPE: (key) => key.scope,
    'LAST USED': (key) => shortTime(key.last_used_at),
    'LAST IP': (key) => key.last_ip,
    EXPIRES: (key) => shortTime(key.expires_at),
    STATUS: ({ status, end_reason: why }) => (why && why !== status ? `${status} (${why})` : status),
  })
  const flags = keys.flatMap(flagLines).join('\n')
  return {
    json: { keys, next_cursor: page.nextCursor },
    text: listing(keys, flags ? `${shown}\n\n${flags}` : shown, 'No API keys.', page.nextCursor),
  }
}

const headers = { personal: 'Authorization: Bearer', agent: 'X-Agent-Token', collector: 'X-API-Key' }

function issued({ key, token }: IssuedKey): Result {
  return {
    json: { key: keyJson(key), token },
    text: `Created ${key.id}. Send its token as "${headers[key.kind]}". It will not be shown again:\n${token}`,
  }
}

interface Wanted {
  kind: KeyKind
  holder: string
  name?: string
  expiresAt?: string
  scope?: KeyScope
  prefix?: string
  permission?: string[]
  tenant?: string
  reason?: string
}

const invalid = (message: string) => new HallpassError('invalid_request', message)

async function newKeyFor(core: Core, wanted: Wanted): Promise<NewPersonalKey | NewMachineKey> {
  const { kind, holder, name, expiresAt, scope, prefix, permission: permissions } = wanted
  const tenantId = await tenantIdFor(core, wanted.tenant)
  if (kind !== 'personal') {
    if (expiresAt)
      throw invalid('--expires-at is for personal API keys. This kind works until it is revoked.')
    return { kind, subject: holder, name, scope, prefix, permissions, tenantId }
  }
  if (prefix || permissions) throw invalid('--prefix and --permission are not for personal API keys.')
  if (!name || !expiresAt) throw invalid('A personal API key needs --name and --expires-at.')
  const userId = await findUserId(core.db, holder, tenantId)
  return { kind, userId, name, scope, expiresAt: new Date(expiresAt) }
}

export const createKey: Task<Wanted> = async (core, wanted) =>
  issued(await create(core, cli(wanted), await newKeyFor(core, wanted)))

export const revokeKey: Task<{ id: string; reason?: string }> = async (core, input) => {
  const revoked = await revoke(core, cli(input), input.id)
  return { json: { revoked }, text: revoked ? 'Revoked.' : 'It had ended already.' }
}

export const rotateKey: Task<{ id: string; expiresAt?: string; reason?: string }> = async (core, input) => {
  const expiresAt = input.expiresAt === undefined ? undefined : new Date(input.expiresAt)
  return issued(await rotate(core, cli(input), input.id, { expiresAt }))
}
