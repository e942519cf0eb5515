import type { IncomingMessage } from 'node:http'
import { HallpassError } from '@hallpass/contract'
import { notWhileImpersonating } from '@hallpass/core'
import type { Instance } from '../instance.ts'
import { impersonationCookies } from './way-back.ts'

/**
 * For a sign-in that the app vouches for. It may have taken the request's user at their word, which would turn
 * an impersonation into a session of the user's own.
 */
export async function assertNotImpersonating(instance: Instance, req: IncomingMessage): Promise<void> {
  if (instance.identities.known(req)?.grant?.auth.impersonator) throw notWhileImpersonating()
  for (const cookie of impersonationCookies(instance, req)) {
    const grant = await instance.core.authenticator.inspect('cookie', cookie).catch((error) => {
      if (!(error instanceof HallpassError) || error.status >= 500) throw error
    })
    if (grant) throw notWhileImpersonating()
  }
}
