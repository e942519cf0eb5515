import { pageQuery, parseInput, text } from '@hallpass/contract'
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
import { libraryActor, narrowingId, parseArguments, unlessNotFound, whenReady } from './arguments.ts'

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

// Strict, because a misspelt `userId` would widen the call to every user.
const any = z.unknown().optional()
const listKeys = z.strictObject({
  userId: any,
  tenantId: any,
  q: any,
  includeEnded: any,
  limit: any,
  cursor: any,
})
const revokeKeys = z.strictObject({ userId: any, actor: any, reason: any })
const revokeAllKeys = revokeKeys.extend({ except: z.string().nullish(), keys: z.boolean().optional() })
const listInput = z.object({ ...pageQuery, q: text(200).optional(), includeEnded: z.boolean().optional() })

export function sessionsLibrary(core: Core): SessionsLibrary {
  return whenReady<SessionsLibrary>(core, {
    list(options = {}) {
      parseArguments(listKeys, options, 'sessions.list')
      return listSessions(core, system, {
        ...parseInput(listInput, { ...options, cursor: options.cursor ?? undefined }),
        userId: narrowingId(options, 'userId'),
        tenantId: narrowingId(options, 'tenantId'),
      })
    },

    revoke(id, options = {}) {
      parseArguments(revokeKeys, options, 'sessions.revoke')
      const userId = narrowingId(options, 'userId')
      return revokeSession(core, libraryActor(options), givenId(id, 'id'), userId).catch(
        unlessNotFound(false),
      )
    },

    async revokeAll(options) {
      const { except, keys } = parseArguments(revokeAllKeys, options, 'sessions.revokeAll')
      const which = { userId: givenId(options.userId, 'userId'), except: except ?? undefined, keys }
      return { count: await revokeUserSessions(core, libraryActor(options), which).catch(unlessNotFound(0)) }
    },
  })
}
