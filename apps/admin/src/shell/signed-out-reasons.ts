import { language } from '../ui/language.ts'

/** Only our own sentences are shown: anyone can put words in a link's `?reason=`. */
export function explainSignOut(reason: string | null | undefined): string | undefined {
  return language.get().find(`signedOut.reason.${reason === 'lifetime' ? 'expired' : reason}`)
}

/** The `reason` for the sign-in page, from the server's refusal. */
export function signOutReason(code: string, reason: string | undefined): string | undefined {
  if (explainSignOut(reason)) return reason
  if (code === 'session_revoked') return 'revoked'
  if (code === 'session_expired') return 'expired'
  return code === 'logout' ? code : undefined
}
