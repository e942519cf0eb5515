import * as z from 'zod'
import type { ConfigOf } from '../kernel/options.ts'
import type { SessionConfig } from '../sessions/options.ts'

export const keyOptions = {
  /** Lets users create API keys. @default on with built-in accounts @see docs/keys.md */
  personalKeys: z.boolean().optional(),
}

export function settleKeyOptions(given: ConfigOf<typeof keyOptions> & Pick<SessionConfig, 'users'>) {
  return { personalKeys: given.personalKeys ?? given.users === 'builtin' }
}

export type KeysConfig = SessionConfig & ReturnType<typeof settleKeyOptions>
