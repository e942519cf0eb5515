import { resolveRoles } from '../access/permissions.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import type { Feature } from '../sessions/feature.ts'
import { findTenantId } from '../tenants/find.ts'
import type { SignUpConfig } from './options.ts'

export interface SignUpCore extends AccountsCore {
  readonly config: SignUpConfig
}

export function createSignUp({ config, db, logger }: SignUpCore): Feature {
  if (!config.signUp?.enabled) return {}
  const { roles, tenant } = config.signUp
  return {
    keepsRole: async (_db, name) =>
      roles.includes(name) ? 'The option signUp grants this role. Change it first.' : undefined,
    keepsTenant: async (tx, id) => (await findTenantId(tx, tenant)) === id && 'sign-ups (the option signUp)',

    async start() {
      const [unknown] = (await resolveRoles(config, db, roles)).unknown
      if (unknown) throw new TypeError(`Invalid Hallpass option signUp.roles: there is no role "${unknown}"`)
      // Not fatal, since an app can create a tenant only once Hallpass has started.
      if (!(await findTenantId(db, tenant))) {
        logger.error({}, `Nobody can sign up until the tenant "${tenant}" exists. See signUp.tenant.`)
      }
    },
  }
}
