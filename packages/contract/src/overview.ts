import * as z from 'zod'
import { id } from './fields.ts'
import { defineRoutes } from './route.ts'

const range = z.enum(['24h', '7d', '30d'])

export type OverviewRange = z.output<typeof range>

const point = z.object({
  /** The start of its step. */
  at: z.iso.datetime(),
  /** At the end of the step, or now for the last one. */
  active_sessions: z.int(),
  sign_ins: z.int(),
  failures: z.int(),
})

export type OverviewPoint = z.output<typeof point>

export const overviewRoutes = defineRoutes({
  'GET /v2/admin/overview': {
    summary: 'Count active sessions, sign-ins and failed sign-ins over time',
    access: 'sessions:read',
    internal: true,
    query: z.object({ range: range.default('24h'), tenant_id: id.optional() }),
    response: z.object({
      step: z.int(),
      points: z.array(point),
      /** Of the active sessions, but `thefts` is over the range. */
      protection: z.object({ cookie_sessions: z.int(), device: z.int(), rotating: z.int(), thefts: z.int() }),
    }),
  },
})
