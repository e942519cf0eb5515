import type { EndReason, SessionJson } from '@hallpass/contract'
import type { MessageKey } from '@hallpass/contract/messages/catalogue'
import type { Tone } from '../../ui/badge.tsx'
import { language, t } from '../../ui/language.ts'
import { count, nameOf } from '../../ui/wording.ts'

export const methods = ['password', 'passkey', 'oidc', 'saml', 's3', 'host', 'impersonation'] as const

/** An app or a newer node may name a method that these pages do not know. */
export const methodName = (method: string) => language.get().find(`method.${method}`) ?? method

/** A plain revocation needs no words. */
export const endingName = (reason: string) =>
  reason === 'revoked'
    ? ''
    : language.get().find(`ending.${reason as Exclude<EndReason, 'revoked'>}` satisfies MessageKey)

/** "Passkey · Tokens · Ada's phone". */
export function describeSignIn(session: SessionJson): string {
  const method = methodName(session.method)
  const tokens = session.kind === 'token' && t('devices.tokens')
  return [method, tokens, session.device_name ?? session.client_id].filter(Boolean).join(' · ')
}

/** Why a session ended, and by whom. */
export function describeEnding({ end_reason, ended_by }: SessionJson) {
  const why = end_reason && end_reason !== 'logout' && (endingName(end_reason) ?? end_reason)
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
  'The server that responded is an older version, which cannot read this search. Try again.'

export const sessionPath = (id: string) => `/admin/sessions/${encodeURIComponent(id)}`
