import * as z from 'zod'
import type { ConfigOf } from '../kernel/options.ts'
import type { SessionConfig } from '../sessions/options.ts'

export const tokenOptions = {
  tokens: z
    .strictObject({
      algorithm: z.enum(['EdDSA', 'RS256', 'HS256']).optional(),
      issuer: z.string().min(1).optional(),
      audience: z.string().min(1).optional(),
      /** A PEM private key, or for HS256 the shared secret. In a list the first signs, and all verify. */
      privateKey: z.union([z.string(), z.array(z.string()).min(1)]).optional(),
    })
    .prefault({}),
}

export type TokensConfig = SessionConfig & ConfigOf<typeof tokenOptions>
