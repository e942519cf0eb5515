import type { EndReason, SessionJson } from '@hallpass/contract'
import type { Tone } from '../../ui/badge.tsx'
import { count, nameOf } from '../../ui/wording.ts'

export const methodNames = new Map([
  ['password', 'Password'],
  ['passkey', 'Passkey'],
  ['oidc', 'OpenID Connect'],
  ['saml', 'SAML'],
  ['s3', 'S3 keys'],
  ['host', 'App sign-in'],
  ['impersonation', 'Viewed by an admin'],
])

export const endings = new Map<string, string>(
  Object.entries({
    logout: 'Signed out',
    revoked: '',
    replaced: 'Signed in again',
    password_change: 'Password changed',
    password_reset: 'Password reset',
    factor_change: 'Second factors changed',
    blocked: 'Blocked',
    evicted: 'Too many sessions',
    binding_mismatch: 'Client changed',
    refresh_token_reused: 'Refresh token reused',
    cookie_reused: 'Stolen cookie',
    provider_logout: 'Provider sign-out',
    provider_removed: 'Provider removed',
    sso_required: 'Single sign-on required',
    secret_rotated: 'Secret changed',
    impersonation_ended: 'Viewing ended',
    lifetime: 'Lifetime ran out',
    idle_timeout: 'Idle too long',
    absolute_timeout: 'Age limit',
  } satisfies Record<EndReason, string>),
)

/** "Passkey · Tokens · Ada's phone". */
export function describeSignIn(session: SessionJson): string {
  const method = methodNames.get(session.method) ?? session.method
  const tokens = session.kind === 'token' && 'Tokens'
  return [method, tokens, session.device_name ?? session.client_id].filter(Boolean).join(' · ')
}

/** Why a session ended, and by whom. */
export function describeEnding({ end_reason, ended_by }: SessionJson) {
  const why = end_reason && end_reason !== 'logout' && (endings.get(end_reason) ?? end_reason)
  const who = ended_by && end_reason !== 'logout' && end_reason !== 'replaced' && `by ${nameOf(ended_by)}`
  return { why, who }
}

/** The toast for a revocation, which may have found fewer or more sessions than the admin was shown. */
export function describeRevoked(revoked: number, expected: number): [string, Tone] {
  const done = `Revoked ${count(revoked, 'session')}`
  if (revoked === expected) return [done, 'success']
  if (revoked > expected)
    return [`${done}, ${(revoked - expected).toLocaleString('en')} more than counted.`, 'neutral']
  return [`${done}. ${(expected - revoked).toLocaleString('en')} had already ended.`, 'neutral']
}

/** A node of the first release ignores `search`. */
export const cannotSearch =
  'The server that answered is an older version, which cannot read this search. Try again.'

export const sessionPath = (id: string) => `/admin/sessions/${encodeURIComponent(id)}`
