import type { Routes } from '@hallpass/contract'
import type { Handlers } from '../routing/call.ts'
import { accountHandlers } from './accounts.ts'
import { auditHandlers } from './audit.ts'
import { factorHandlers } from './factors.ts'
import { impersonationHandlers } from './impersonation.ts'
import { keyHandlers } from './keys.ts'
import { liveHandlers } from './live.ts'
import { openApiHandlers } from './openapi.ts'
import { overviewHandlers } from './overview.ts'
import { pageHandlers } from './page-config.ts'
import { proofHandlers } from './proofs.ts'
import { providerHandlers } from './providers.ts'
import { roleHandlers } from './roles.ts'
import { sessionHandlers } from './sessions.ts'
import { signUpHandlers } from './sign-up.ts'
import { ssoHandlers } from './sso.ts'
import { tenantHandlers } from './tenants.ts'
import { tokenHandlers } from './tokens.ts'
import { userHandlers } from './users.ts'
import { webhookHandlers } from './webhooks.ts'

export const handlers: Handlers<Routes> = {
  ...accountHandlers,
  ...auditHandlers,
  ...factorHandlers,
  ...impersonationHandlers,
  ...keyHandlers,
  ...liveHandlers,
  ...openApiHandlers,
  ...overviewHandlers,
  ...proofHandlers,
  ...roleHandlers,
  ...signUpHandlers,
  ...ssoHandlers,
  ...providerHandlers,
  ...tenantHandlers,
  ...tokenHandlers,
  ...userHandlers,
  ...webhookHandlers,
  ...pageHandlers,
  ...sessionHandlers,
}
