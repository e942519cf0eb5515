import * as z from 'zod'
import type { ModelConfig } from '../access/options.ts'
import type { ConfigOf } from '../kernel/options.ts'

/** Gives an address's place as it is to be shown, such as "Lyon, France". */
export type Locate = (ip: string) => string | null | undefined | Promise<string | null | undefined>

const isLocator = (value: unknown) =>
  typeof value === 'function' || (typeof value === 'string' && value !== '')

export const sessionOptions = {
  /** An MMDB file's path, or a function, that gives an IP address's location. @see docs/console.md */
  locate: z.custom<Locate | string>(isLocator, 'must be a function or the path of an MMDB file').optional(),
  /**
   * Lets admins with `users:impersonate` view as a user.
   * @see docs/impersonation.md
   */
  impersonation: z.boolean().default(false),
  reauth: z
    .strictObject({
      /** Reauthenticating replaces the session's cookie or tokens. */
      rotate: z.boolean().default(false),
      /**
       * Reauthentication needs both factors, and must precede any change to a sign-in method.
       * @see docs/asvs.md
       */
      full: z.boolean().default(false),
    })
    .prefault({}),
}

export type SessionConfig = ModelConfig & ConfigOf<typeof sessionOptions>
