import { timingSafeEqual } from 'node:crypto'
import { HallpassError } from '@hallpass/contract'
import { visitor } from '../access/actor.ts'
import { limitAttempts, signInLimits } from '../accounts/attempt-limits.ts'
import { lockAdmins } from '../accounts/authority.ts'
import { hashNewPassword } from '../accounts/create.ts'
import { insertAdmin, isSetUp } from '../accounts/first-admin.ts'
import { hashSecret } from '../base/ids.ts'
import { type SignedIn, type SignInRequest, startSession } from '../sessions/start.ts'
import type { SsoCore } from '../sso/feature.ts'

function hasWizard({ config }: Pick<SsoCore, 'config'>): boolean {
  return config.users === 'builtin' && !config.s3?.primary
}

export async function isSetupRequired(core: Pick<SsoCore, 'config' | 'db'>): Promise<boolean> {
  return hasWizard(core) && !(await isSetUp(core.db))
}

/** Null when the wizard is closed. It is derived, so every node and restart agrees and no row holds it. */
export async function setupToken(core: Pick<SsoCore, 'config' | 'db' | 'secrets'>): Promise<string | null> {
  return (await isSetupRequired(core)) ? core.secrets.keyFor('setup token').toString('hex', 0, 20) : null
}

export interface Setup {
  token: string
  username: string
  email?: string
  password: string
}

const alreadySetUp = () => new HallpassError('conflict', 'The first admin already exists. Sign in.')

/** The wizard: makes the first admin, and signs them in. */
export async function completeSetup(
  core: Pick<SsoCore, 'config' | 'secrets' | 'internals' | 'db' | 'write' | 'features'>,
  { token, username, email, password }: Setup,
  request: SignInRequest,
): Promise<SignedIn> {
  if (!hasWizard(core)) throw new HallpassError('not_found')
  const expected = await setupToken(core)
  if (expected === null) throw alreadySetUp()
  const isRight = await limitAttempts(core.db, signInLimits(core.config, request.ip, ''), async () =>
    timingSafeEqual(Buffer.from(hashSecret(token.trim())), Buffer.from(hashSecret(expected))),
  )
  if (!isRight)
    throw new HallpassError('invalid_token', 'Wrong setup token. The server printed it when it started.')

  const passwordHash = await hashNewPassword(core, password, { username, email })
  return core.write(async (tx) => {
    await lockAdmins(tx)
    if (await isSetUp(tx)) throw alreadySetUp()
    const userId = await insertAdmin(tx, visitor(request.ip), { username, email, passwordHash })
    return startSession(core, tx, { userId, method: 'password', request })
  })
}
