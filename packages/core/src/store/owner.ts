import { HallpassError, hasCode } from '@hallpass/contract'
import { givenId } from '../base/given-id.ts'
import { describeUser } from '../sessions/host-sign-in.ts'
import type { LoadedUser } from '../users/mirror.ts'
import type { StoreCore } from './feature.ts'

export const passportPath = 'passport.user'

function field(value: unknown, name: string): unknown {
  return typeof value === 'object' && value !== null ? Reflect.get(value, name) : undefined
}

/** What stands at a dotted path of a session's data. Many apps keep the whole user there, so that gives its id. */
export function valueAt(data: unknown, path: string): unknown {
  const value = path.split('.').reduce(field, data)
  return field(value, 'id') ?? field(value, '_id') ?? value
}

/** Null for nobody. What is neither nobody nor an id throws: such a session could never be revoked. */
export function ownerId(value: unknown): string | null {
  if (value === undefined || value === null || value === false || value === '') return null
  return givenId(value, "The session's owner, which sessionStore({ user }) must give as an id,")
}

export type Owner = LoadedUser

const warned = new WeakSet<StoreCore['config']>()

/** A faulty `loadUser` signs everyone out, with no error. Deleted users look the same, so this warns only once. */
function warnOfUnknownOwner({ config, logger }: Pick<StoreCore, 'config' | 'logger'>, id: string): void {
  if (warned.has(config)) return
  warned.add(config)
  logger.warn(
    {},
    `loadUser(${JSON.stringify(id)}) returned no user, so their session was refused. If the user exists, check that loadUser accepts the id as a string.`,
  )
}

/** Undefined where `loadUser` knows no such user. */
export async function describeOwner(
  core: Pick<StoreCore, 'config' | 'logger'>,
  id: string,
): Promise<Owner | undefined> {
  const describedAt = Date.now()
  try {
    return { ...(await describeUser(core, id)), id, describedAt }
  } catch (error) {
    if (!hasCode(error, 'not_found')) throw error
    warnOfUnknownOwner(core, id)
    return undefined
  }
}

export function unknownOwner({ config }: Pick<StoreCore, 'config'>): HallpassError {
  const message =
    config.users === 'host'
      ? "loadUser returned no user for this session's owner. It receives the id as a string."
      : "This session's owner has no account. If your app has its own users, set users: 'host'."
  return new HallpassError('forbidden', message, { reason: 'unknown_user' })
}
