import { type Actor, sessionOf } from '../access/actor.ts'
import { endUserSessions } from '../sessions/end.ts'
import { getSession } from '../sessions/list.ts'
import { type SignedIn, type SignInRequest, startSession } from '../sessions/start.ts'
import { confirmPassword } from './check-password.ts'
import { hashNewPassword } from './create.ts'
import type { AccountsCore } from './feature.ts'
import { weakPassword } from './password-rules.ts'
import { storePassword } from './reset-password.ts'

type Needs = Pick<AccountsCore, 'config' | 'secrets' | 'internals' | 'db' | 'write' | 'revokeAs' | 'features'>

/** Ends all the user's sessions, and starts a new one for the caller's device. */
export async function changePassword(
  core: Needs,
  actor: Actor,
  passwords: { current: string; next: string },
  request: SignInRequest,
): Promise<SignedIn> {
  const { session, tenantId } = sessionOf(actor)
  const account = await confirmPassword(core, actor, passwords.current)
  if (passwords.next.normalize('NFC') === passwords.current.normalize('NFC')) {
    throw weakPassword(
      'new_password',
      'password_unchanged',
      'Choose a password that differs from the current one.',
    )
  }
  const hash = await hashNewPassword(core, passwords.next, account, { ...actor, field: 'new_password' })

  const userId = account.id
  // Any other new password has ended this session, so this cannot undo a reset.
  return core.revokeAs(actor, async (tx, actor) => {
    const { clientId, deviceName } = await getSession(core, tx, session.id)
    await storePassword(tx, { userId, hash, mustChange: false })
    await endUserSessions(core, tx, { userId, reason: 'password_change', actor })
    tx.audit({ action: 'password.change', actor, tenantId, targetUserId: userId })
    const device = { clientId: clientId ?? undefined, deviceName: deviceName ?? undefined }
    return startSession(core, tx, { userId, method: 'password', request: { ...request, ...device } })
  })
}
