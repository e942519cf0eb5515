import { hasCode, invalidField, type sessionRoutes } from '@hallpass/contract'
import {
  extendSession,
  getOwnUser,
  getSession,
  getSessionDetails,
  isMoving,
  listSessions,
  readSearch,
  revokeMatching,
  revokeSession,
  revokeUserSessions,
  type SessionFilter,
} from '@hallpass/core'
import type { Call, Handlers } from '../routing/call.ts'
import { signOut } from '../sign-in.ts'
import { sessionJson, sessionWithUserJson, toWire } from '../wire.ts'

type SentFilter = Partial<
  Record<'id' | 'user' | 'user_id' | 'tenant_id' | 'ip' | 'q' | 'method' | 'created_before', string>
> & { include_last_ip?: boolean }

function filterOf({
  id,
  user,
  user_id,
  tenant_id,
  ip,
  q,
  include_last_ip,
  method,
  created_before,
}: SentFilter): SessionFilter {
  const createdBefore = created_before === undefined ? undefined : new Date(created_before)
  return {
    id,
    user,
    userId: user_id,
    tenantId: tenant_id,
    ip,
    q: q?.trim() || undefined,
    includeLastIp: include_last_ip,
    method,
    createdBefore,
  }
}

/** Whoever has ended their own session needs its cookie no more. */
function dropCookie({
  instance,
  req,
  res,
  auth,
}: Pick<Call<{ access: 'signed_in' }>, 'instance' | 'req' | 'res' | 'auth'>): void {
  if (auth.session?.kind === 'cookie') instance.cookies.clear(res, instance.connection(req))
}

export const sessionHandlers: Handlers<typeof sessionRoutes> = {
  async 'GET /v2/auth/me'({ core, auth, grant }) {
    const [{ tenantName, hasPassword, ...user }, session] = await Promise.all([
      getOwnUser(core.db, auth.user.id),
      auth.session && getSession(core, core.db, auth.session.id),
    ])
    if (session) await core.places.add([session])
    const { impersonator: admin } = auth
    return {
      user: toWire(user),
      session: session && sessionJson(session, session.id),
      impersonator: admin ? { id: admin.id, username: admin.username, email: admin.email } : null,
      permissions: [...auth.permissions],
      tenant_name: tenantName,
      has_password: hasPassword,
      now: new Date(Math.max(grant.asOf, core.lease.databaseTime(core.clock()))).toISOString(),
    }
  },

  'POST /v2/auth/logout': ({ instance, req, res, body }) => signOut(instance, req, res, body.refresh_token),

  async 'POST /v2/auth/extend'({ core, instance, req, res, actor, grant, credential }) {
    const { session, cookie } = await extendSession(core, actor, grant.policy, credential)
    if (cookie) instance.cookies.set(res, instance.connection(req), cookie)
    return { session: sessionJson(session, session.id) }
  },

  async 'GET /v2/auth/sessions'({ core, viewer, auth, query }) {
    const { sessions, nextCursor } = await listSessions(core, viewer, {
      ...query,
      userId: auth.user.id,
      ownDevices: true,
    })
    return { sessions: sessions.map((each) => sessionJson(each, auth.session?.id)), next_cursor: nextCursor }
  },

  async 'DELETE /v2/auth/sessions/{id}'(call) {
    const { core, actor, auth, params } = call
    await revokeSession(core, actor, params.id, auth.user.id)
    if (params.id === auth.session?.id) dropCookie(call)
  },

  async 'DELETE /v2/auth/sessions'(call) {
    const { core, actor, auth, query } = call
    const except = query.keep_current ? auth.session?.id : undefined
    await revokeUserSessions(core, actor, { userId: auth.user.id, except })
    if (!query.keep_current) dropCookie(call)
  },

  async 'GET /v2/admin/sessions'({ core, viewer, auth, query }) {
    const { limit, cursor, count, include_ended: includeEnded } = query
    const search = query.search?.trim()
    const read = search ? await readSearch(core.db, viewer, search) : undefined
    const twice = Object.keys(read ?? {}).find((name) => Reflect.get(query, name))
    if (twice) throw invalidField('search', `stands for ${twice}, which is given too`)
    const searched: SentFilter | undefined = read?.ip || read?.q ? { ...read, include_last_ip: true } : read
    const { sessions, nextCursor, total } = await listSessions(core, viewer, {
      ...filterOf({ ...query, ...searched }),
      count,
      limit,
      cursor,
      // An id names one session, whatever its state.
      includeEnded: includeEnded || searched?.id !== undefined,
    })
    return {
      sessions: sessions.map((each) => sessionWithUserJson(each, auth.session?.id)),
      next_cursor: nextCursor,
      searched,
      total,
    }
  },

  async 'GET /v2/admin/sessions/{id}'({ core, viewer, auth, params }) {
    const session = await getSessionDetails(core, viewer, params.id)
    const { authenticatedAt, idleExpiresAt, absoluteExpiresAt } = session
    const deadlines = toWire({ authenticatedAt, idleExpiresAt, absoluteExpiresAt })
    return { session: { ...sessionWithUserJson(session, auth.session?.id), ...deadlines } }
  },

  'DELETE /v2/admin/sessions/{id}': ({ core, actor, params }) => revokeSession(core, actor, params.id),

  'DELETE /v2/admin/users/{id}/sessions': ({ core, actor, params, query }) =>
    revokeUserSessions(core, actor, { userId: params.id, keys: query.keys }).catch(async (error) => {
      if (!hasCode(error, 'not_found') || !(await isMoving(core.db))) throw error
      return revokeMatching(core, actor, { filter: { userId: params.id } })
    }),

  async 'POST /v2/admin/sessions/revoke'({ core, actor, auth, body }) {
    const filter = { ...filterOf(body.filter ?? {}), ids: body.ids }
    const except = (body.keep_current ?? body.all) ? auth.session?.id : undefined
    return {
      count: await revokeMatching(
        core,
        { ...actor, reason: body.reason },
        { filter, except, dryRun: body.dry_run },
      ),
    }
  },
}
