import * as z from 'zod'
import type { ModelConfig } from '../access/options.ts'
import type { ConfigOf } from '../kernel/options.ts'

export const sessionOptions = {
  reauth: z
    .strictObject({
      /** Reauthenticating replaces the session's cookie or tokens. */
      rotate: z.boolean().default(false),
      /** It takes both factors from a user who has two, and every change to a way of signing in needs it. */
      full: z.boolean().default(false),
    })
    .prefault({}),
}

export type SessionConfig = ModelConfig & ConfigOf<typeof sessionOptions>
