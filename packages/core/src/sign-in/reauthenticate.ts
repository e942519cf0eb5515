import type { Actor } from '../access/actor.ts'
import { confirmPassword } from '../accounts/check-password.ts'
import { reauthenticateWith } from '../factors/reauthenticate.ts'
import { markReauthenticated, type Rotated } from '../sessions/reauthenticated.ts'
import type { SsoCore } from '../sso/feature.ts'

/** Makes the actor's session count as a recent sign-in. */
export async function reauthenticate(
  core: Pick<SsoCore, 'config' | 'secrets' | 'internals' | 'db' | 'write' | 'writeAs' | 'features'>,
  actor: Actor,
  { password, code = '' }: { password?: string; code?: string },
): Promise<Rotated> {
  if (password === undefined) return reauthenticateWith(core, actor, { code })
  await confirmPassword(core, actor, password)
  if (code !== '') return reauthenticateWith(core, actor, { code }, { afterPassword: true })
  // Any new password ends this session, so if it is live, the password that was checked still stands.
  return core.writeAs(actor, (tx, actor) => markReauthenticated(core, tx, actor, 'password'))
}
