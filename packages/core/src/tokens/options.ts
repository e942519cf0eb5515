import * as z from 'zod'
import type { ConfigOf } from '../kernel/options.ts'
import type { SessionConfig } from '../sessions/options.ts'

export const tokenOptions = {
  tokens: z
    .strictObject({
      /**
       * `EdDSA`, `RS256` or `HS256`. With your own signing key in PEM, the default is its algorithm.
       * @default `EdDSA`
       * @see docs/tokens.md
       */
      algorithm: z.enum(['EdDSA', 'RS256', 'HS256']).optional(),
      /** The access token's `iss` claim. @default `publicUrl`, or `hallpass` */
      issuer: z.string().min(1).optional(),
      /** The access token's `aud` claim. @default `hallpass` */
      audience: z.string().min(1).optional(),
      /**
       * Your own signing key, as PEM, or the shared secret for HS256.
       *
       * In a list, the first signs and all verify.
       * @default generated
       */
      privateKey: z.union([z.string(), z.array(z.string()).min(1)]).optional(),
    })
    .prefault({}),
}

export type TokensConfig = SessionConfig & ConfigOf<typeof tokenOptions>
