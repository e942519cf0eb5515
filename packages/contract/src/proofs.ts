import { defineRoutes } from './route.ts'

/** The browser itself calls the first two, as Device Bound Session Credentials lays down, and signs what it sends. */
export const proofRoutes = defineRoutes({
  'POST /v2/auth/device/register': {
    summary: "Bind a session to a key in the browser's hardware",
    access: 'public',
    csrfExempt: true,
    internal: true,
    produces: ['application/json'],
  },
  'POST /v2/auth/device/refresh': {
    summary: 'Get a new proof cookie by signing a challenge with that key',
    access: 'public',
    csrfExempt: true,
    internal: true,
    produces: ['application/json'],
  },
  'GET /v2/auth/device/required': {
    summary: 'The page that says why a session which is not bound is refused',
    access: 'public',
    internal: true,
    produces: ['text/html'],
  },
})
