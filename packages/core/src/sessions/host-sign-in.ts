import { HallpassError } from '@hallpass/contract'
import type { HostUser } from '../access/host-user.ts'
import { type GivenId, givenId } from '../base/given-id.ts'
import { changedSince } from '../users/changed-since.ts'
import { mirrorLoaded } from '../users/mirror.ts'
import type { SessionCore } from './feature.ts'
import { type SignedIn, type SignInRequest, startSession } from './start.ts'

/** What the host knows of a user: what it passed, or else what `loadUser` gives. */
export async function describeUser(
  { config }: Pick<SessionCore, 'config'>,
  user: HostUser | GivenId,
): Promise<HostUser> {
  if (typeof user === 'object' && user !== null) {
    // Named one by one, since a model's fields may be getters that a spread would miss.
    const { username, email, emailVerified, roles, tenantId, tenantScope } = user
    return { id: givenId(user.id, 'user.id'), username, email, emailVerified, roles, tenantId, tenantScope }
  }
  const id = givenId(user, 'user')
  if (config.users !== 'host' || !config.loadUser) return { id }
  const loaded = await config.loadUser(id)
  if (!loaded) throw new HallpassError('not_found', 'No such user')
  const { username, email, emailVerified, roles, tenantId, tenantScope } = loaded
  return { id, username, email, emailVerified, roles, tenantId, tenantScope }
}

/** Starts a session for a user whom the host has checked itself. */
export async function hostSignIn(
  core: Pick<SessionCore, 'config' | 'secrets' | 'logger' | 'features' | 'write'>,
  given: HostUser | GivenId,
  request: SignInRequest,
  checkedAt?: Date | number,
): Promise<SignedIn> {
  const checkedMs = checkedAt instanceof Date ? checkedAt.getTime() : checkedAt
  if (checkedMs !== undefined && !Number.isFinite(checkedMs)) {
    throw new TypeError('checkedAt must be a Date, or milliseconds as Date.now() gives them')
  }
  const describedAt = typeof given === 'object' ? undefined : Date.now()
  const user = await describeUser(core, given)
  const id = String(user.id)
  return core.write(async (tx) => {
    async function refuseIfChanged(stamp: 'access_changed_at' | 'revoked_all_at') {
      if (checkedMs === undefined || !(await changedSince(tx, id, stamp, checkedMs))) return
      throw new HallpassError(
        'reauthentication_required',
        "This user's access changed after they were checked",
      )
    }

    await refuseIfChanged('access_changed_at')
    await mirrorLoaded(core, tx, { ...user, id, describedAt }, request.ip)
    // At a first sign-in there was no row to lock until now.
    await refuseIfChanged('revoked_all_at')
    return startSession(core, tx, { userId: id, method: 'host', request })
  })
}
