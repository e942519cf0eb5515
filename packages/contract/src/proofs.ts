import { defineRoutes } from './route.ts'

/** The browser itself calls the first two, as Device Bound Session Credentials lays down, and signs what it sends. */
export const proofRoutes = defineRoutes({
  'POST /v2/auth/device/register': {
    summary: "Bind a session to the browser's device key",
    access: 'public',
    csrfExempt: true,
    internal: true,
    produces: ['application/json'],
  },
  'POST /v2/auth/device/refresh': {
    summary: 'Get a new proof cookie by signing a challenge with the device key',
    access: 'public',
    csrfExempt: true,
    internal: true,
    produces: ['application/json'],
  },
  'GET /v2/auth/device/required': {
    summary: 'Show why a session without a device key is refused',
    access: 'public',
    internal: true,
    produces: ['text/html'],
  },
})
