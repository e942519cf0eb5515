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
  /** Like `userId`, but also takes a whole username or email address. These match a deleted user until they are erased. */
  user?: string
  sessionId?: GivenId
  /** An id or a name. */
  tenantId?: GivenId
  /** An IP address or a CIDR range. It matches the actor's, or the first or latest one of a revoked session. */
  ip?: string
  /** Inclusive. */
  since?: Date
  /** Exclusive. */
  until?: Date
}

export interface AuditLibrary {
  /** Lists the events that match every filter, newest first. */
  list(
    options?: AuditFilterOptions & { limit?: number; cursor?: string | null },
  ): Promise<{ events: NamedAuditEvent[]; nextCursor: string | null }>
  /**
   * Streams every matching event, newest first, and reads from the database only as fast as you consume it.
   *
   * - `csv`, the default, is UTF-8 with a byte order mark. A cell that looks like a formula gets a leading `'`.
   * - `xlsx` stores every cell as text. A full sheet continues in the next sheet, and long details in the next cell.
   * - `json` is `{ "events": [...] }`, with the values unchanged.
   */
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
