import account from './account.ts'
import activity from './activity.ts'
import common from './common.ts'
import devices from './devices.ts'
import errors from './errors.ts'
import factors from './factors.ts'
import impersonation from './impersonation.ts'
import keys from './keys.ts'
import mail from './mail.ts'
import proofs from './proofs.ts'
import recovery from './recovery.ts'
import shell from './shell.ts'
import signIn from './sign-in.ts'
import sso from './sso.ts'

export default {
  ...common,
  ...errors,
  ...recovery,
  ...impersonation,
  ...signIn,
  ...mail,
  ...devices,
  ...proofs,
  ...shell,
  ...account,
  ...activity,
  ...keys,
  ...factors,
  ...sso,
}
