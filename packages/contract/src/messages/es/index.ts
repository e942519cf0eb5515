import common from './common.ts'
import devices from './devices.ts'
import errors from './errors.ts'
import impersonation from './impersonation.ts'
import mail from './mail.ts'
import proofs from './proofs.ts'
import recovery from './recovery.ts'
import signIn from './sign-in.ts'

export default {
  ...common,
  ...errors,
  ...recovery,
  ...impersonation,
  ...signIn,
  ...mail,
  ...devices,
  ...proofs,
}
