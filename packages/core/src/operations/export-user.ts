import { grants, HallpassError, type Permission } from '@hallpass/contract'
import { type Actor, system, viewerOf } from '../access/actor.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import { getManagedUser, type ManagedUser } from '../accounts/list.ts'
import type { AuditEvent } from '../events/event.ts'
import type { Factor } from '../factors/factor.ts'
import type { Key } from '../keys/key.ts'
import type { Session } from '../sessions/session.ts'

/** All that is held about one user, with a list from each feature. It has no secret or hash. */
export interface UserExport {
  exportedAt: Date
  user: ManagedUser
  sessions: Session[]
  keys: Key[]
  factors: Factor[]
  identities: { providerId: string; issuer: string; subject: string; createdAt: Date }[]
  links: { purpose: string; createdAt: Date; expiresAt: Date }[]
  events: AuditEvent[]
}

type Needs = Pick<AccountsCore, 'db' | 'features' | 'writeAs'>

const alsoNeeded: Permission[] = ['sessions:read', 'keys:read', 'audit:read']

/** As in their recent activity, a user is told neither the name nor the words of an admin who acted on them. */
function withoutAdmins({ user, sessions, events, ...rest }: UserExport): UserExport {
  const unnamed = (session: Session) =>
    session.endedBy && session.endedBy.id !== user.id
      ? { ...session, endedBy: { ...session.endedBy, username: null } }
      : session
  const unexplained = (event: AuditEvent) =>
    event.actorId === user.id ? event : { ...event, details: { ...event.details, reason: undefined } }
  return { ...rest, user, sessions: sessions.map(unnamed), events: events.map(unexplained) }
}

export async function exportUser(core: Needs, actor: Actor, userId: string): Promise<UserExport> {
  const isOwn = actor.kind === 'session' && actor.auth.user.id === userId
  const viewer = isOwn ? system : viewerOf(actor)
  if (!alsoNeeded.every((permission) => grants(viewer.rights.permissions, permission))) {
    throw new HallpassError('forbidden', `An export also needs ${alsoNeeded.join(', ')}`)
  }
  const user = await getManagedUser(core.db, viewer, userId)
  const exported = { exportedAt: new Date(), user } as UserExport
  for (const feature of core.features)
    Object.assign(exported, await feature.personalData?.export?.(viewer, userId))
  await core.writeAs(
    actor,
    async (tx, actor) =>
      tx.audit({ action: 'user.export', actor, tenantId: user.tenantId, targetUserId: userId }),
    { allowKeys: true },
  )
  return isOwn ? withoutAdmins(exported) : exported
}
