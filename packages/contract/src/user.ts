import * as z from 'zod'
import { id } from './fields.ts'

export const tenantScope = z.union([z.literal('all'), z.array(id).max(1000)])

export const palettes = ['indigo', 'teal', 'rose', 'amber'] as const

export const preferences = z.object({
  /** An IANA name, or null for the browser's own. */
  timezone: z.string().nullable(),
  theme: z.enum(['system', 'light', 'dark']),
  palette: z.enum(palettes),
  /** One of the languages on offer. Missing or null for the browser's own. */
  locale: z.string().nullish(),
})

export const user = z.object({
  id: z.string(),
  tenant_id: z.string(),
  tenant_scope: tenantScope,
  username: z.string().nullable(),
  email: z.string().nullable(),
  email_verified: z.boolean(),
  roles: z.array(z.string()),
  active: z.boolean(),
  preferences,
  created_at: z.iso.datetime(),
})

export type UserJson = z.output<typeof user>
export type Preferences = z.output<typeof preferences>
