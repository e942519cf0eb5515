import { HallpassError } from '@hallpass/contract'
import { type Actor, sessionOf, system, visitor } from '../../access/actor.ts'
import { limitAttempts, signInLimits } from '../../accounts/attempt-limits.ts'
import { markReauthenticated, type Rotated } from '../../sessions/reauthenticated.ts'
import { type SignedIn, type SignInRequest, startSession } from '../../sessions/start.ts'
import { findTenantId } from '../../tenants/find.ts'
import { getUser } from '../../users/find.ts'
import { isProviderUnavailable, providerUnavailable } from '../failures.ts'
import type { SsoCore } from '../feature.ts'
import type { S3Options } from '../options.ts'
import { owesSecondFactor } from '../second-factor.ts'
import type { S3Keys } from './list-buckets.ts'
import { ensureKeyMirror, findMirror } from './mirrors.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'db' | 'write' | 'writeAs' | 'features' | 'logger'>

const wrongKeys = 'Wrong access key or secret key, or a key that may not sign in'

async function askEndpoint({ logger }: Needs, s3: S3Options, keys: S3Keys): Promise<boolean> {
  const { endpointAccepts } = await import('./list-buckets.ts')
  try {
    return await endpointAccepts(s3, keys)
  } catch (error) {
    if (!isProviderUnavailable(error)) throw error
    logger.warn({}, `S3 keys could not be checked: ${error.message}`)
    throw providerUnavailable('The S3 server could not check the keys. Try again shortly.')
  }
}

/** Under the sign-in limits. Every refusal looks the same, and the endpoint is asked whether or not the key is listed. */
function checkKeys(core: Needs, actor: Actor, keys: S3Keys): Promise<boolean> {
  const { s3 } = core.config
  if (s3 === undefined) throw new HallpassError('not_found', 'Signing in with S3 keys is turned off')

  async function problemWith(userId: string | undefined, options: S3Options) {
    if (!(await askEndpoint(core, options, keys))) return 'wrong_keys'
    if (!options.allowedKeys.some((key) => key === '*' || key === keys.accessKey)) return 'key_not_allowed'
    if (actor.auth && actor.auth.user?.id !== userId) return 'other_user'
    return userId && !(await getUser(core.db, system, userId)).active ? 'blocked' : undefined
  }

  return limitAttempts(core.db, signInLimits(core.config, actor.ip, keys.accessKey), async () => {
    const targetUserId = await findMirror(core.db, keys.accessKey)
    const reason = await problemWith(targetUserId, s3)
    if (reason === undefined) return true
    // What was typed as the access key is left out, since it may be the secret one.
    await core.write(async (tx) => {
      const tenantId = (await findTenantId(tx)) ?? null
      tx.audit({
        action: 'login.failure',
        actor: visitor(actor.ip, actor.id),
        tenantId,
        targetUserId,
        details: { method: 's3', reason },
      })
    })
    return false
  })
}

export async function logInWithS3(core: Needs, keys: S3Keys, request: SignInRequest): Promise<SignedIn> {
  const actor = visitor(request.ip)
  if (!(await checkKeys(core, actor, keys)))
    throw new HallpassError('invalid_credentials', wrongKeys, { reason: 'wrong_s3_keys' })
  return core.write(async (tx) => {
    const userId = await ensureKeyMirror(tx, actor, keys.accessKey)
    // A mirror can hold no factor, so this either refuses or finds that none is owed.
    await owesSecondFactor(core, tx, userId)
    return startSession(core, tx, { userId, method: 's3', request })
  })
}

export async function reauthenticateWithS3(core: Needs, actor: Actor, keys: S3Keys): Promise<Rotated> {
  sessionOf(actor)
  if (!(await checkKeys(core, actor, keys)))
    throw new HallpassError('wrong_password', wrongKeys, { reason: 'wrong_s3_keys' })
  return core.writeAs(actor, (tx, actor) => markReauthenticated(core, tx, actor, 's3'))
}
