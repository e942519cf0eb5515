import { accountRoutes } from './accounts.ts'
import { auditRoutes } from './audit.ts'
import { factorRoutes } from './factors.ts'
import { impersonationRoutes } from './impersonation.ts'
import { keyRoutes } from './keys.ts'
import { liveRoutes } from './live.ts'
import { openApiRoutes } from './openapi-route.ts'
import { overviewRoutes } from './overview.ts'
import { pageRoutes } from './pages.ts'
import { proofRoutes } from './proofs.ts'
import { roleRoutes } from './roles.ts'
import { sessionRoutes } from './sessions.ts'
import { signUpRoutes } from './sign-up.ts'
import { providerRoutes, ssoRoutes } from './sso.ts'
import { tenantRoutes } from './tenants.ts'
import { tokenRoutes } from './tokens.ts'
import { userRoutes } from './users.ts'
import { webhookRoutes } from './webhooks.ts'

export const routes = {
  ...accountRoutes,
  ...auditRoutes,
  ...factorRoutes,
  ...impersonationRoutes,
  ...keyRoutes,
  ...liveRoutes,
  ...openApiRoutes,
  ...overviewRoutes,
  ...pageRoutes,
  ...proofRoutes,
  ...roleRoutes,
  ...sessionRoutes,
  ...signUpRoutes,
  ...ssoRoutes,
  ...providerRoutes,
  ...tenantRoutes,
  ...tokenRoutes,
  ...userRoutes,
  ...webhookRoutes,
}

export type Routes = typeof routes
