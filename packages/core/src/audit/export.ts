import type { AuditEventJson } from '@hallpass/contract'
import { type Actor, soleTenant, viewerOf } from '../access/actor.ts'
import type { NamedAuditEvent } from '../events/event.ts'
import type { SessionCore } from '../sessions/feature.ts'
import { type AuditFilter, listAuditEvents } from './list.ts'
import { deletedNames } from './names.ts'
import { asWorkbook } from './xlsx.ts'

export type ExportFormat = 'csv' | 'json' | 'xlsx'

type Batches = AsyncIterable<AuditEventJson[]>

const batchSize = 1000
const slow = { timeoutMs: 60_000 }

export function auditEventJson(event: NamedAuditEvent): AuditEventJson {
  return {
    id: event.id,
    at: event.at.toISOString(),
    action: event.action,
    tenant_id: event.tenantId,
    actor_id: event.actorId,
    actor_name: event.actorName,
    target_user_id: event.targetUserId,
    target_name: event.targetName,
    ip_address: event.ipAddress,
    details: event.details,
  }
}

const columns: Exclude<keyof AuditEventJson, 'location'>[] = [
  'id',
  'at',
  'action',
  'tenant_id',
  'actor_id',
  'actor_name',
  'target_user_id',
  'target_name',
  'ip_address',
  'details',
]

async function* asCsv(batches: Batches): AsyncGenerator<string> {
  const { stringify } = await import('csv-stringify/sync')
  const options = {
    columns,
    escape_formulas: true,
    quoted_string: true,
    record_delimiter: 'windows' as const,
  }
  // Without the mark, Excel reads UTF-8 as the local code page.
  yield `\uFEFF${columns.join(',')}\r\n`
  for await (const events of batches) yield stringify(events, options)
}

async function* asJson(batches: Batches): AsyncGenerator<string> {
  yield '{"events":['
  let separator = '\n'
  for await (const events of batches) {
    yield separator + events.map((event) => JSON.stringify(event)).join(',\n')
    separator = ',\n'
  }
  yield '\n]}\n'
}

async function* asText(batches: Batches): AsyncGenerator<string[][]> {
  const text = (value: string | object | null) =>
    typeof value === 'string' ? value : value ? JSON.stringify(value) : ''
  for await (const events of batches) yield events.map((event) => columns.map((name) => text(event[name])))
}

const writers = { csv: asCsv, json: asJson, xlsx: (batches: Batches) => asWorkbook(columns, asText(batches)) }

/**
 * The file, in pieces. Each batch is its own query, made when the reader wants it, so a slow or absent
 * reader holds no connection. The first is read at once, so a bad filter is refused before anything is sent.
 */
export async function exportAuditEvents(
  core: Pick<SessionCore, 'db' | 'writeAs'>,
  actor: Actor,
  filter: AuditFilter,
  format: ExportFormat,
): Promise<AsyncGenerator<string | Uint8Array>> {
  const read = (cursor?: string) =>
    listAuditEvents(core.db, viewerOf(actor), { ...filter, cursor, limit: batchSize }, slow)
  let page = await read()
  await core.writeAs(
    actor,
    async (tx, actor) => {
      tx.audit({ action: 'audit.export', actor, tenantId: soleTenant(actor), details: { format } })
    },
    { allowKeys: true },
  )

  async function* batches(): Batches {
    while (page.events.length > 0) {
      const deleted = new Map<string | null, string>(
        Object.entries(await deletedNames(core.db, viewerOf(actor), page.events)),
      )
      yield page.events.map(auditEventJson).map((event) => ({
        ...event,
        actor_name: event.actor_name ?? deleted.get(event.actor_id) ?? null,
        target_name: event.target_name ?? deleted.get(event.target_user_id) ?? null,
      }))
      if (page.nextCursor === null) return
      page = await read(page.nextCursor)
    }
  }
  return writers[format](batches())
}
