import * as z from 'zod'
import { text } from './fields.ts'
import { defineRoutes } from './route.ts'

export const pageRoutes = defineRoutes({
  'GET /v2/auth/config': {
    summary: 'Get the configuration of the sign-in pages',
    access: 'public',
    internal: true,
    response: z.object({
      users: z.enum(['builtin', 'host']),
      setup_required: z.boolean(),
      /** Whether the sign-in page should offer to name a tenant. */
      several_tenants: z.boolean(),
      find_tenant: z.boolean(),
      forgot_password: z.boolean(),
      verify_email: z.boolean(),
      sign_up: z.boolean(),
      /** The host's own pages, where it has named them. */
      login_url: z.string().nullable(),
      reauth_url: z.string().nullable(),
      /** Whether a user with a second factor must confirm with both. */
      reauth_full: z.boolean(),
      /** Origins that `next` may lead to. */
      trusted_origins: z.array(z.string()),
      personal_keys: z.boolean(),
      impersonation: z.boolean(),
      /** `brand.homeUrl`: a path on this site, or a URL. */
      home_url: z.string().nullable(),
      /** The languages on offer. */
      locales: z.array(z.string()),
      /** Why a sign-in cannot work over this connection. */
      sign_in_problem: z.string().nullable(),
    }),
  },
  'GET /v2/auth/messages': {
    summary: 'The texts that differ from the built-in English, in `locale` or else by `Accept-Language`',
    access: 'public',
    internal: true,
    query: z.object({ locale: text(35).optional() }),
    response: z.object({
      locale: z.string(),
      messages: z.record(z.string(), z.union([z.string(), z.object({ other: z.string() })])),
    }),
  },
})
