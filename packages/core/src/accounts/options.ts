import * as z from 'zod'
import { type ConfigOf, duration } from '../kernel/options.ts'
import type { SessionConfig } from '../sessions/options.ts'

const count = z.int().min(1).max(1_000_000)

type IsBreached = (password: string) => boolean | Promise<boolean>

export const accountOptions = {
  admin: z
    .strictObject({
      /** The first admin's username, used only on the first start and by `admin.reset`. */
      username: z.string().trim().min(1).optional(),
      /** The first admin's password. Without it, Hallpass prints a setup link. */
      password: z.string().min(1).optional(),
      /** A new password for a locked-out admin. Each value is applied once. */
      reset: z.string().min(1).optional(),
    })
    .optional(),
  /** Lets users sign in by email address without naming their tenant. @see docs/accounts.md */
  findTenant: z.boolean().default(false),
  loginLimits: z
    .strictObject({
      /** Failed sign-ins allowed per IP address and username in the window. */
      maxAttempts: count.default(10),
      /** The length of that window. */
      windowSeconds: duration.default(300),
      /** Failed sign-ins allowed per IP address in the window. */
      addressMaxAttempts: count.default(30),
      /** Failed sign-ins allowed per IP address in a minute. */
      addressPerMinute: count.default(10),
    })
    .prefault({}),
  passwords: z
    .strictObject({
      /**
       * Words that do not count toward a password's length.
       *
       * Once this is set, even to `[]`, the product's, the site's and the user's names do not count either.
       * @see docs/asvs.md
       */
      contextWords: z.array(z.string().trim().min(3)).max(1000).optional(),
      /**
       * Your function that says whether a new password has leaked.
       *
       * It gets each password that the other rules accept, in Unicode NFC, and may be async. If it returns
       * true, the password is refused with `weak_password`.
       */
      isBreached: z
        .custom<IsBreached>((value) => typeof value === 'function', 'must be a function')
        .optional(),
      /** How long a temporary password is accepted. */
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
