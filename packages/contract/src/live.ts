import { defineRoutes } from './route.ts'

export const liveRoutes = defineRoutes({
  'GET /v2/auth/events': {
    summary: 'Stream one `ended` event when your session ends or loses a permission',
    access: 'signed_in',
    whileImpersonating: true,
    sessionOnly: true,
    internal: true,
    produces: ['text/event-stream'],
  },
})
