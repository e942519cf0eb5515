import { system } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import type { PageRequest } from '../database/paging.ts'
import type { AuditEvent } from '../events/event.ts'
import { listAuditEvents } from './list.ts'

/** Any other detail is for admins, so one that is added later is safe by default. */
const shownDetails = ['session_id', 'key_id', 'name', 'method', 'browser', 'os', 'end_reason', 'purpose']

function asSeenByTarget({ id, at, action, actorId, targetUserId, ipAddress, details }: AuditEvent) {
  const by = actorId === null ? null : actorId === targetUserId ? ('me' as const) : ('other' as const)
  const shown = Object.entries(details).filter(([key]) => shownDetails.includes(key))
  const isViewed = details.impersonated_id === targetUserId
  return {
    id,
    at,
    action,
    by,
    ipAddress: by === 'other' || isViewed ? null : ipAddress,
    details: { ...Object.fromEntries(shown), ...(isViewed && { impersonation: true }) },
  }
}

/** What has happened to a user's account, without the name, address or words of an admin who did it. */
export async function listActivity(db: Queryable, userId: string, { limit, cursor }: PageRequest) {
  const { events, nextCursor } = await listAuditEvents(db, system, { limit, cursor, targetUserId: userId })
  return { events: events.map(asSeenByTarget), nextCursor }
}
