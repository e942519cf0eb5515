import { routes } from '@hallpass/contract'
import {
  type Core,
  type GivenId,
  givenId,
  listSessions,
  revokeSession,
  revokeUserSessions,
  type Session,
  system,
} from '@hallpass/core'
import * as z from 'zod'
import type { ChangeOptions } from '../options.ts'
import {
  actorFor,
  changeKeys,
  fieldsOf,
  libraryActor,
  narrowingId,
  parseArguments,
  unlessNotFound,
  whenReady,
} from './arguments.ts'

export interface SessionListOptions {
  userId?: GivenId
  /** An id or a name. */
  tenantId?: GivenId
  /** Part of a username, an email, an address or a client. */
  q?: string
  includeEnded?: boolean
  limit?: number
  cursor?: string | null
}

export interface RevokeAllOptions extends ChangeOptions {
  userId: GivenId
  /** The id of a session to spare. */
  except?: string | null
  /** Revokes the user's personal keys too. */
  keys?: boolean
}

export interface SessionsLibrary {
  /** Newest first. */
  list(options?: SessionListOptions): Promise<{ sessions: Session[]; nextCursor: string | null }>
  /** Whether it ended a live session. With `userId`, anyone else's is left alone. */
  revoke(id: GivenId, options?: ChangeOptions & { userId?: GivenId }): Promise<boolean>
  revokeAll(options: RevokeAllOptions): Promise<{ count: number }>
}

const { query } = routes['GET /v2/admin/sessions']
const listFields = fieldsOf(
  query.pick({ user_id: true, tenant_id: true, q: true, include_ended: true, limit: true, cursor: true }),
  'sessions.list',
)
const revokeAllKeys = changeKeys.extend({
  userId: z.unknown().optional(),
  except: z.string().nullish(),
  keys: z.boolean().optional(),
})

export function sessionsLibrary(core: Core): SessionsLibrary {
  return whenReady<SessionsLibrary>(core, {
    list: (options = {}) => listSessions(core, system, listFields(options)),

    revoke(id, options = {}) {
      const actor = actorFor('sessions.revoke', options, 'userId')
      const userId = narrowingId(options, 'userId')
      return revokeSession(core, actor, givenId(id, 'id'), userId).catch(unlessNotFound(false))
    },

    async revokeAll(options) {
      const { except, keys } = parseArguments(revokeAllKeys, options, 'sessions.revokeAll')
      const which = { userId: givenId(options.userId, 'userId'), except: except ?? undefined, keys }
      return { count: await revokeUserSessions(core, libraryActor(options), which).catch(unlessNotFound(0)) }
    },
  })
}
