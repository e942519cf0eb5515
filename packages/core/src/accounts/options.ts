import * as z from 'zod'
import { type ConfigOf, duration } from '../kernel/options.ts'
import type { SessionConfig } from '../sessions/options.ts'

const count = z.int().min(1).max(1_000_000)

type IsBreached = (password: string) => boolean | Promise<boolean>

export const accountOptions = {
  admin: z
    .strictObject({
      username: z.string().trim().min(1).optional(),
      /** Used on the first start only. */
      password: z.string().min(1).optional(),
      /** Break-glass: the admin's new password, applied once for each value. */
      reset: z.string().min(1).optional(),
    })
    .optional(),
  loginLimits: z
    .strictObject({
      /** Failures for one address and username in `windowSeconds`. */
      maxAttempts: count.default(10),
      windowSeconds: duration.default(300),
      /** Failures for one address in `windowSeconds`. */
      addressMaxAttempts: count.default(30),
      /** Failures for one address in a minute. */
      addressPerMinute: count.default(10),
    })
    .prefault({}),
  passwords: z
    .strictObject({
      /** Turns on the rule that these words, and the product's, site's and user's names, add no length. */
      contextWords: z.array(z.string().trim().min(3)).max(1000).optional(),
      /** Asked about each new password that the other rules accept. */
      isBreached: z
        .custom<IsBreached>((value) => typeof value === 'function', 'must be a function')
        .optional(),
      /** Seconds for which a password that must be changed can sign in. */
      temporaryTtl: duration.optional(),
    })
    .prefault({}),
}

export type AccountsConfig = SessionConfig & ConfigOf<typeof accountOptions>

export function checkAccountOptions(given: Pick<AccountsConfig, 'users' | 'admin'>): void {
  if (given.users === 'host' && Object.values(given.admin ?? {}).some(Boolean)) {
    throw new TypeError("Invalid Hallpass option admin: there are no built-in accounts with users: 'host'")
  }
}
