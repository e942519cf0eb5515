import { pipeline } from 'node:stream/promises'
import type { AuditFilterJson, auditRoutes } from '@hallpass/contract'
import {
  type AuditFilter,
  auditEventJson,
  type Core,
  deletedNames,
  exportAuditEvents,
  listActivity,
  listAuditEvents,
} from '@hallpass/core'
import type { Handlers } from '../routing/call.ts'
import { toWire } from '../wire.ts'

const mediaTypes = {
  csv: 'text/csv; charset=utf-8',
  json: 'application/json; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
}

function filterOf(query: AuditFilterJson): AuditFilter {
  return {
    action: query.action,
    actorId: query.actor_id,
    targetUserId: query.target_user_id,
    userId: query.user_id,
    user: query.user,
    sessionId: query.session_id,
    tenantId: query.tenant_id,
    ip: query.ip,
    since: query.since === undefined ? undefined : new Date(query.since),
    until: query.until === undefined ? undefined : new Date(query.until),
  }
}

async function located<Event extends { ip_address: string | null }>({ places }: Core, events: Event[]) {
  const known = await places.of(events.map((event) => event.ip_address))
  return events.map((event) => ({ ...event, location: known.get(event.ip_address) }))
}

export const auditHandlers: Handlers<typeof auditRoutes> = {
  async 'GET /v2/admin/audit'({ core, viewer, query }) {
    const { limit, cursor } = query
    const { events, nextCursor } = await listAuditEvents(core.db, viewer, {
      ...filterOf(query),
      limit,
      cursor,
    })
    return {
      events: await located(core, events.map(auditEventJson)),
      deleted_users: await deletedNames(core.db, viewer, events),
      next_cursor: nextCursor,
    }
  },

  async 'GET /v2/admin/audit/export'({ core, actor, query, req, res }) {
    const { format } = query
    const pieces = req.method === 'HEAD' ? [] : await exportAuditEvents(core, actor, filterOf(query), format)
    const today = new Date().toISOString().slice(0, 10)
    res.setHeader('Content-Type', mediaTypes[format])
    res.setHeader('Content-Disposition', `attachment; filename="audit-${today}.${format}"`)
    // A failure cuts the connection, so half a file never looks whole. A client that leaves is no failure.
    await pipeline(pieces, res).catch((error) => {
      if (!/^ERR_STREAM_(PREMATURE_CLOSE|UNABLE_TO_PIPE)$/.test(error.code)) throw error
    })
  },

  async 'GET /v2/auth/activity'({ core, auth, query }) {
    const { events, nextCursor } = await listActivity(core.db, auth.user.id, query)
    return { events: await located(core, events.map(toWire)), next_cursor: nextCursor }
  },
}
