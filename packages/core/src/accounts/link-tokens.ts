import { createHmac } from 'node:crypto'
import { invalidField } from '@hallpass/contract'
import { safeNext } from '@hallpass/contract/next-url'
import { hashSecret } from '../base/ids.ts'
import type { AccountsCore } from './feature.ts'

/** Of 256 bits in base64url. */
const secretLength = 43

export const linkHash = (token: string) => hashSecret(token.slice(0, secretLength))

/**
 * A token as it is mailed. The copy that a link's creator is given lacks the ending, so only the mailed one proves
 * the mailbox. Otherwise an invitation that went to a mistyped address, and was then passed on by hand, would verify it.
 */
export function mailedToken({ secrets }: Pick<AccountsCore, 'secrets'>, token: string): string {
  const secret = token.slice(0, secretLength)
  return (
    secret + createHmac('sha256', secrets.keyFor('mailed links')).update(secret).digest('hex').slice(0, 24)
  )
}

export const wasMailed = (core: Pick<AccountsCore, 'secrets'>, token: string) =>
  hashSecret(token) === hashSecret(mailedToken(core, token))

/** The page that follows `next` checks it again, since anyone can edit a link. */
export function requireSafeNext({ config }: Pick<AccountsCore, 'config'>, next: string | undefined): void {
  const { origin } = new URL(config.publicUrl ?? 'https://hallpass.invalid')
  if (next === undefined || safeNext(next, origin, config.trustedOrigins)) return
  throw invalidField('next', 'must be a path on this site, or a URL at publicUrl or one of trustedOrigins')
}
