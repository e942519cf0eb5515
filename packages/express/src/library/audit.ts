import { Readable } from 'node:stream'
import { auditFilter, exportFormat, pageQuery, parseInput } from '@hallpass/contract'
import {
  type AuditFilter,
  exportAuditEvents,
  type GivenId,
  listAuditEvents,
  type NamedAuditEvent,
  system,
} from '@hallpass/core'
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import type { ChangeOptions } from '../options.ts'
import { libraryActor, narrowingId, parseArguments, whenReady } from './arguments.ts'

export interface AuditFilterOptions {
  /** One action, or a family such as `session.*`. */
  action?: string
  actorId?: GivenId
  targetUserId?: GivenId
  /** Either the actor or the target. */
  userId?: GivenId
  /** An id or a name. */
  tenantId?: GivenId
  /** An address or a CIDR range. */
  ip?: string
  since?: Date
  until?: Date
}

export interface AuditLibrary {
  /** Newest first. */
  list(
    options?: AuditFilterOptions & { limit?: number; cursor?: string | null },
  ): Promise<{ events: NamedAuditEvent[]; nextCursor: string | null }>
  /** Every event that matches, newest first, as a stream of CSV (the default) or JSON. */
  export(options?: AuditFilterOptions & ChangeOptions & { format?: 'csv' | 'json' }): Promise<Readable>
}

// Strict, because a misspelt `userId` would widen the call to every user.
const any = z.unknown().optional()
const filterKeys = z.strictObject({
  action: any,
  actorId: any,
  targetUserId: any,
  userId: any,
  tenantId: any,
  ip: any,
  since: z.date().optional(),
  until: z.date().optional(),
})
const listKeys = filterKeys.extend({ limit: any, cursor: any })
const exportKeys = filterKeys.extend({ actor: any, reason: any, format: exportFormat.default('csv') })
const filterInput = auditFilter.pick({ action: true, ip: true })

function filterOf(options: AuditFilterOptions): AuditFilter {
  return {
    ...parseInput(filterInput, options),
    actorId: narrowingId(options, 'actorId'),
    targetUserId: narrowingId(options, 'targetUserId'),
    userId: narrowingId(options, 'userId'),
    tenantId: narrowingId(options, 'tenantId'),
    since: options.since,
    until: options.until,
  }
}

export function auditLibrary({ core }: Instance): AuditLibrary {
  return whenReady<AuditLibrary>(core, {
    list(options = {}) {
      parseArguments(listKeys, options, 'audit.list')
      const page = parseInput(z.object(pageQuery), { ...options, cursor: options.cursor ?? undefined })
      return listAuditEvents(core.db, system, { ...filterOf(options), ...page })
    },

    async export(options = {}) {
      const { format } = parseArguments(exportKeys, options, 'audit.export')
      const pieces = await exportAuditEvents(core, libraryActor(options), filterOf(options), format)
      return Readable.from(pieces, { objectMode: false })
    },
  })
}
