import { blame } from '../accounts/feature.ts'
import type { Feature } from '../sessions/feature.ts'
import { setupToken } from '../sign-in/setup.ts'
import type { SsoCore } from '../sso/feature.ts'
import { applyConfiguredReset } from './break-glass.ts'

export function createOperations(core: SsoCore): Feature {
  return {
    builtinOnly: true,
    async start() {
      await applyConfiguredReset(core).catch(blame('admin.reset (ADMIN_RESET)'))

      const token = !core.internals.printsSetupLink && (await setupToken(core))
      if (token)
        core.logger.warn(
          {},
          `There is no admin yet. Open /setup under the router's path, such as /auth/setup, and give it this token: ${token}`,
        )
    },
  }
}
