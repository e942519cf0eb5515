import type { Policy } from '@hallpass/contract'
import { HallpassError, hasCode } from '@hallpass/contract/errors'
import { count, plainProblem } from '../../ui/wording.ts'

export const groups = ['Lifetimes', 'Limits', 'Security', 'Stolen cookies'] as const

export const bindings = { off: 'Off', when_available: 'When available', required: 'Required' }

export type Value = Policy[keyof Policy]

export interface Setting {
  group: (typeof groups)[number]
  kind: 'duration' | 'count' | 'switch' | 'binding'
  label: string
  help: string
  /** What turning it on or making it shorter does to those who are signed in. */
  warning?: string
}

export const settings: Record<keyof Policy, Setting> = {
  session_ttl: {
    group: 'Lifetimes',
    kind: 'duration',
    label: 'Session lifetime',
    help: 'How long a browser session lasts, unless the user extends it.',
  },
  access_token_ttl: {
    group: 'Lifetimes',
    kind: 'duration',
    label: 'Access token lifetime',
    help: 'How long an app goes between refreshes.',
  },
  refresh_token_ttl: {
    group: 'Lifetimes',
    kind: 'duration',
    label: 'Refresh token lifetime',
    help: 'Counted from the last refresh.',
  },
  refresh_grace: {
    group: 'Lifetimes',
    kind: 'duration',
    label: 'Refresh grace',
    help: 'A just-used refresh token works again for this long. 0 is strict.',
  },
  sliding_tokens: {
    group: 'Lifetimes',
    kind: 'switch',
    label: 'Sliding tokens',
    help: 'Once an access token is past half its lifetime, responses carry a new one.',
  },
  idle_timeout: {
    group: 'Limits',
    kind: 'duration',
    label: 'Idle timeout',
    help: 'Ends a session that has not been used for this long. 0 is no limit.',
    warning: 'Sessions that have been idle for longer than the new timeout end at once.',
  },
  absolute_timeout: {
    group: 'Limits',
    kind: 'duration',
    label: 'Absolute timeout',
    help: 'Nothing extends a session past this age. 0 is no limit.',
    warning: 'Sessions older than the new absolute timeout end at once, yours too.',
  },
  max_sessions: {
    group: 'Limits',
    kind: 'count',
    label: 'Sessions per user',
    help: 'A further sign-in ends the least recently active one. 0 is no limit.',
  },
  session_bind_ip: {
    group: 'Security',
    kind: 'switch',
    label: 'Bind sessions to their IP address',
    help: 'A request from another IP address ends the session. Phones change theirs often.',
    warning: 'Anyone whose IP address has changed since they signed in is signed out.',
  },
  session_bind_user_agent: {
    group: 'Security',
    kind: 'switch',
    label: 'Bind sessions to their browser',
    help: 'A request from another browser or system ends the session. Updates do not.',
  },
  session_bind_device: {
    group: 'Stolen cookies',
    kind: 'binding',
    label: 'Bind sessions to their device',
    help: 'Starts at the next sign-in, and uses a device key in hardware. Chrome on Windows and macOS supports it.',
    warning:
      'Every session that is not bound is refused, yours too. Safari and Firefox cannot be used at all.',
  },
  device_proof_ttl: {
    group: 'Stolen cookies',
    kind: 'duration',
    label: 'Device proof lifetime',
    help: "How long a copy of a bound session's cookies can work. Chrome needs 5 minutes or more.",
  },
  cookie_rotation: {
    group: 'Stolen cookies',
    kind: 'duration',
    label: 'Cookie rotation',
    help: 'Sessions that are not bound get a new proof cookie this often, and end if an old one comes back. 0 is off.',
  },
  cookie_rotation_grace: {
    group: 'Stolen cookies',
    kind: 'duration',
    label: 'Rotation grace',
    help: 'The old proof cookie works for this long after the new one was first used.',
  },
  require_mfa: {
    group: 'Security',
    kind: 'switch',
    label: 'Require a second factor',
    help: 'For everyone who signs in with a password.',
    warning: 'Anyone without a second factor must set one up before they can go on, you too.',
  },
  reauth_to_revoke: {
    group: 'Security',
    kind: 'switch',
    label: 'Confirm identity before revoking',
    help: 'Ending sessions or changing these settings needs a sign-in in the last 10 minutes.',
  },
}

export const settingKeys = Object.keys(settings) as (keyof Policy)[]

/** For a limit, 0 is none. */
export function isStricter(after: Value, before: Value): boolean {
  if (typeof after === 'string') return after === 'required' && before !== after
  if (typeof after === 'boolean') return after && !before
  return after > 0 && (before === 0 || after < Number(before))
}

export const units = { days: 86_400, hours: 3600, minutes: 60, seconds: 1 }

export type Unit = keyof typeof units

/** In the largest unit that fits exactly. */
export function inUnits(seconds: number): { amount: number; unit: Unit } {
  const fitting = (Object.keys(units) as Unit[]).find((unit) => seconds % units[unit] === 0)
  const unit = seconds === 0 ? 'minutes' : (fitting ?? 'seconds')
  return { amount: seconds / units[unit], unit }
}

export function describe(kind: Setting['kind'], value: Value): string {
  if (typeof value === 'string') return bindings[value].toLowerCase()
  if (typeof value === 'boolean') return value ? 'on' : 'off'
  if (kind === 'count' || value === 0) return value.toLocaleString('en')
  const { amount, unit } = inUnits(value)
  return count(amount, unit.slice(0, -1))
}

/** The server gives its limits in seconds, whatever unit the field is in. */
export function explainInUnits(error: unknown): never {
  if (!hasCode(error, 'invalid_request')) throw error
  const fields = error.details.fields?.map(({ path, message }) => {
    const key = settingKeys.find((key) => key === path)
    const spell = (limit: number) => describe(key ? settings[key].kind : 'count', limit)
    const plain = plainProblem(message, spell)
    return {
      path,
      message: plain.replace(/from 1 to (\d+)/, (_, most) => `above 0 and at most ${spell(Number(most))}`),
    }
  })
  throw new HallpassError(error.code, error.message, { fields })
}
