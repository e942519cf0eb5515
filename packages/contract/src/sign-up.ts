import * as z from 'zod'
import { accepted, email, next, password, username } from './accounts.ts'
import { text } from './fields.ts'
import { defineRoutes } from './route.ts'

const token = text(200)

export const signUpRoutes = defineRoutes({
  'POST /v2/auth/sign-up': {
    summary: 'Sign up, and get a link by mail',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    body: z.object({ email, password, username: username.optional(), next: next.optional() }),
    status: 202,
    response: accepted,
  },
  'POST /v2/auth/sign-up/inspect': {
    summary: 'Read a sign-up link without using it up',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    body: z.object({ token }),
    response: z.object({
      email: z.string(),
      username: z.string().nullable(),
      /** The tenant's name, to sign in with afterwards. */
      tenant: z.string(),
      expires_at: z.iso.datetime(),
    }),
  },
  'POST /v2/auth/sign-up/finish': {
    summary: 'Create your account with a sign-up link',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    body: z
      .object({
        token,
        /** The one given at sign-up. */
        password: password.optional(),
        /** In place of `password`, for someone who does not know it. */
        new_password: password.optional(),
        /** In place of the one given at sign-up, which may turn out to be taken. */
        username: username.optional(),
      })
      .refine(
        (body) => (body.password === undefined) !== (body.new_password === undefined),
        'give either password or new_password',
      ),
  },
})
