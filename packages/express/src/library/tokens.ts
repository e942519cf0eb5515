import type { IncomingMessage } from 'node:http'
import { parseInput, signInMode, type TokenFields } from '@hallpass/contract'
import { type GivenId, type HostUser, hostSignIn } from '@hallpass/core'
import * as z from 'zod'
import { forbidCaching } from '../http/no-store.ts'
import { http } from '../http/node-http.ts'
import { assertNotImpersonating } from '../impersonation/no-sign-in.ts'
import type { Instance } from '../instance.ts'
import type { IssueTokensOptions } from '../options.ts'
import { assertTls, signInRequest } from '../sign-in.ts'
import { parseArguments } from './arguments.ts'

/** Spread into the top level of `auth`. */
export interface TokensLibrary {
  /**
   * Starts a token session for a user whom your app has authenticated. It never asks for a second factor.
   * Send the result to the client unchanged. `user` and `checkedAt` work as they do for `signIn`.
   */
  issueTokens(
    req: IncomingMessage,
    user: HostUser | GivenId,
    options?: IssueTokensOptions,
  ): Promise<TokenFields>
}

const issueKeys = z.strictObject({
  clientId: z.unknown().optional(),
  deviceName: z.unknown().optional(),
  checkedAt: z.union([z.date(), z.number()]).optional(),
})

// These often come straight from the client, so a bad one is a 400 and not a TypeError.
const labels = z.object({ clientId: signInMode.client_id, deviceName: signInMode.device_name })

export function tokensLibrary(instance: Instance): TokensLibrary {
  const { core } = instance
  return {
    async issueTokens(req, user, options = {}) {
      const given = parseArguments(issueKeys, options, 'issueTokens')
      const named = parseInput(labels, {
        clientId: given.clientId ?? undefined,
        deviceName: given.deviceName ?? undefined,
      })
      assertTls(instance, req)
      await core.readiness.wait()
      await assertNotImpersonating(instance, req)
      const request = { ...signInRequest(instance, req, { mode: 'token' }), ...named }
      const { tokens } = await hostSignIn(core, user, request, given.checkedAt)
      if (!tokens) throw new Error('A token session was started without tokens')
      const res: unknown = Reflect.get(req, 'res')
      if (res instanceof http.ServerResponse && !res.headersSent) forbidCaching(res)
      return tokens
    },
  }
}
