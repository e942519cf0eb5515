import { Readable } from 'node:stream'
import { auditFilter, exportFormat, pageQuery } from '@hallpass/contract'
import {
  exportAuditEvents,
  type GivenId,
  listAuditEvents,
  type NamedAuditEvent,
  system,
} from '@hallpass/core'
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import type { ChangeOptions } from '../options.ts'
import { fieldsOf, libraryActor, parseArguments, whenReady } from './arguments.ts'

export interface AuditFilterOptions {
  /** One action, or a family such as `session.*`. */
  action?: string
  actorId?: GivenId
  targetUserId?: GivenId
  /** Either the actor or the target. */
  userId?: GivenId
  /** The same by whole username, email or id. A deleted user's name counts until they are erased. */
  user?: string
  sessionId?: GivenId
  /** An id or a name. */
  tenantId?: GivenId
  /** An address or a CIDR range: the actor's, or that of a session that was ended. */
  ip?: string
  since?: Date
  until?: Date
}

export interface AuditLibrary {
  /** Newest first. */
  list(
    options?: AuditFilterOptions & { limit?: number; cursor?: string | null },
  ): Promise<{ events: NamedAuditEvent[]; nextCursor: string | null }>
  /** Every event that matches, newest first, as a stream of CSV (the default), JSON or XLSX. */
  export(
    options?: AuditFilterOptions & ChangeOptions & { format?: 'csv' | 'json' | 'xlsx' },
  ): Promise<Readable>
}

const untimed = auditFilter.omit({ since: true, until: true })
const listFields = fieldsOf(untimed.extend(pageQuery), 'audit.list')
const exportFields = fieldsOf(untimed, 'audit.export')
const period = z.looseObject({ since: z.date().optional(), until: z.date().optional() })
const exportOptions = period.extend({ format: exportFormat.default('csv') })

export function auditLibrary({ core }: Instance): AuditLibrary {
  return whenReady<AuditLibrary>(core, {
    list(options = {}) {
      const { since, until, ...rest } = parseArguments(period, options, 'audit.list')
      return listAuditEvents(core.db, system, { ...listFields(rest), since, until })
    },

    async export(options = {}) {
      const given = parseArguments(exportOptions, options, 'audit.export')
      const { since, until, format, actor: _actor, reason: _reason, ...rest } = given
      const filter = { ...exportFields(rest), since, until }
      const pieces = await exportAuditEvents(core, libraryActor(options), filter, format)
      return Readable.from(pieces, { objectMode: false })
    },
  })
}
