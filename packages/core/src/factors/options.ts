import * as z from 'zod'
import type { AccountsConfig } from '../accounts/options.ts'
import type { ConfigOf } from '../kernel/options.ts'

export const factorOptions = {
  /** How many 30-second steps an authenticator code may be off: 0 or 1. */
  totpWindow: z.int().min(0).max(1).default(1),
}

export type FactorsConfig = AccountsConfig & ConfigOf<typeof factorOptions>
