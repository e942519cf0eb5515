import type { pageRoutes } from '@hallpass/contract'
import {
  chooseLocale,
  hasSeveralTenants,
  isSetupRequired,
  messagesFor,
  offersRecovery,
  offersSignUp,
  offersVerification,
} from '@hallpass/core'
import { lacksTls, tlsRequired } from '../http/tls.ts'
import type { Handlers } from '../routing/call.ts'

export const pageHandlers: Handlers<typeof pageRoutes> = {
  async 'GET /v2/auth/config'({ core, instance, req }) {
    const { config } = core
    const connection = instance.connection(req)
    const problem = lacksTls(config, connection)
      ? tlsRequired().message
      : instance.cookies.problem(req, connection)
    return {
      users: config.users,
      setup_required: await isSetupRequired(core),
      several_tenants: config.users === 'builtin' && (await hasSeveralTenants(core.db)),
      find_tenant: config.findTenant,
      forgot_password: offersRecovery(core),
      verify_email: offersVerification(core),
      sign_up: await offersSignUp(core),
      login_url: config.loginUrl ?? null,
      reauth_url: config.reauthUrl ?? null,
      reauth_full: config.reauth.full,
      trusted_origins: config.trustedOrigins,
      personal_keys: config.personalKeys,
      impersonation: config.impersonation,
      home_url: config.brand.homeUrl ?? null,
      locales: config.locales,
      sign_in_problem: problem ?? null,
    }
  },

  async 'GET /v2/auth/messages'({ core, req, query }) {
    const locale = chooseLocale(core.config, query.locale, req.headers['accept-language'])
    return { locale, messages: await messagesFor(core.config, locale) }
  },
}
