import * as z from 'zod'
import { idParams, line } from './fields.ts'
import { defineRoutes } from './route.ts'
import { session } from './sessions.ts'
import { user } from './user.ts'

export const impersonationRoutes = defineRoutes({
  'POST /v2/admin/users/{id}/impersonate': {
    summary: 'View as a user, if `impersonation` is on',
    access: 'users:impersonate',
    sessionOnly: true,
    recentAuth: 'always',
    params: idParams,
    body: z.strictObject({ reason: line(200) }),
    response: z.object({ user, session }),
  },
  'POST /v2/auth/impersonation/end': {
    summary: 'Stop viewing as a user, and return to your own session',
    // The handler authenticates the admin, since the impersonation may have ended already.
    access: 'public',
    response: z.object({ session }),
  },
})
