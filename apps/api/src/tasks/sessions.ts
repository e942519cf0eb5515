import { HallpassError, hasCode } from '@hallpass/contract'
import {
  type Core,
  findUserId,
  isMoving,
  listSessions as list,
  revokeMatching,
  type SessionFilter,
  unknownSessionIds,
} from '@hallpass/core'
import { sessionWithUserJson } from '@hallpass/express/wire'
import { counted, quoted, table } from '../text/terminal.ts'
import { cli, listing, type Paging, shortTime, type Task, tenantIdFor } from './task.ts'

export { importSessions } from './session-import.ts'

interface Filters {
  user?: string
  tenant?: string
  ip?: string
  search?: string
  method?: string
  createdBefore?: string
}

async function filterFor(core: Core, given: Filters): Promise<SessionFilter> {
  const tenantId = await tenantIdFor(core, given.tenant)
  const whose = (user: string) =>
    findUserId(core.db, user, tenantId).then(
      (userId) => ({ userId }),
      async (error) => {
        // All their sessions may still be in the app's old store.
        if (hasCode(error, 'not_found') && (await isMoving(core.db))) return { user }
        throw error
      },
    )
  return {
    ...(given.user === undefined ? {} : await whose(given.user)),
    tenantId,
    ip: given.ip,
    q: given.search,
    method: given.method,
    createdBefore: given.createdBefore ? new Date(given.createdBefore) : undefined,
  }
}

export const listSessions: Task<Filters & Paging & { includeEnded?: boolean }> = async (core, input) => {
  const { limit, cursor, includeEnded } = input
  const page = await list(core, cli(), {
    ...(await filterFor(core, input)),
    limit,
    cursor,
    includeEnded,
  })
  const sessions = page.sessions.map((session) => sessionWithUserJson(session, undefined))
  const shown = table(sessions, {
    ID: (session) => session.id,
    USER: ({ user }) => user.username ?? user.email ?? user.id,
    CLIENT: ({ client, device_name }) =>
      device_name ?? [client.browser, client.os].filter(Boolean).join(' on '),
    IP: (session) => session.ip_address,
    'LAST ACTIVE': (session) => shortTime(session.last_active_at),
    EXPIRES: (session) => shortTime(session.expires_at),
    STATUS: ({ status, end_reason: reason }) =>
      reason && reason !== status ? `${status} (${reason})` : status,
  })
  return {
    json: { sessions, next_cursor: page.nextCursor },
    text: listing(sessions, shown, 'No sessions.', page.nextCursor),
  }
}

interface Revocation extends Filters {
  ids: string[]
  all?: boolean
  dryRun?: boolean
  reason?: string
}

export const revokeSessions: Task<Revocation> = async (core, { ids, all, dryRun, reason, ...filters }) => {
  const isFiltered = Object.keys(filters).length > 0
  if ([ids.length > 0, isFiltered, all].filter(Boolean).length !== 1) {
    throw new HallpassError(
      'invalid_request',
      'Give session ids, or filters such as --user, or --all: one of the three.',
    )
  }
  const unknown = await unknownSessionIds(core.db, ids)
  if (unknown.length > 0) {
    throw new HallpassError(
      'not_found',
      `No such session: ${unknown.map(quoted).join(', ')}. Nothing was revoked.`,
    )
  }

  const actor = cli({ reason })
  const filter = ids.length > 0 ? { ids } : await filterFor(core, filters)
  const count = await revokeMatching(core, actor, { filter, dryRun })
  return { json: { count }, text: `${dryRun ? 'Would revoke' : 'Revoked'} ${counted(count, 'session')}.` }
}
