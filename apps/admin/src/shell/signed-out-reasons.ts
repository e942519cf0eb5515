const expired = 'Your session has expired. Sign in again.'
const revoked = 'Your session was revoked. Sign in again.'

const explanations = new Map(
  Object.entries({
    logout: 'You have signed out.',
    revoked,
    expired,
    lifetime: expired,
    absolute_timeout: 'Your session has expired: it reached the longest time allowed. Sign in again.',
    idle_timeout: 'Your session has expired because it was not being used. Sign in again.',
    replaced: 'You were signed out by a newer sign-in in this browser.',
    password_change: 'You were signed out because your password was changed.',
    password_reset: 'You were signed out because your password was reset.',
    factor_change: 'You were signed out because your second factors were changed.',
    blocked: 'You were signed out because your account was blocked.',
    evicted: 'You were signed out because you signed in on too many devices.',
    binding_mismatch: 'You were signed out because your session was used from another address or browser.',
    cookie_reused:
      'You were signed out because a copy of your session was in use. Check this device for malware, then sign in again.',
    device_proof_missing:
      'This browser could not prove that the session is its own. Reload, or sign in again.',
    device_unbound:
      'This site binds each session to its device. Sign in with a browser that can do that, such as a current Chrome on Windows or macOS.',
    provider_logout: 'You were signed out by your identity provider.',
    provider_removed: 'You were signed out because the way that you signed in was turned off.',
    sso_required: 'You were signed out because single sign-on is now required.',
    secret_rotated: "You were signed out because the server's secret was changed.",
    ended: 'Your session has ended. Sign in again.',
  }),
)

/** Only our own sentences are shown: anyone can put words in a link's `?reason=`. */
export function explainSignOut(reason: string | null | undefined): string | undefined {
  return reason ? explanations.get(reason) : undefined
}

/** The `reason` for the sign-in page, from the server's refusal. */
export function signOutReason(code: string, reason: string | undefined): string | undefined {
  if (reason && explanations.has(reason)) return reason
  if (code === 'session_revoked') return 'revoked'
  if (code === 'session_expired') return 'expired'
  return code === 'logout' ? code : undefined
}
