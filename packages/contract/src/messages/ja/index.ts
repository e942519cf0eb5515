import common from './common.ts'
import errors from './errors.ts'
import impersonation from './impersonation.ts'
import recovery from './recovery.ts'

export default {
  ...common,
  ...errors,
  ...recovery,
  ...impersonation,
}
