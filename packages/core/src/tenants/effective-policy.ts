import { defaultPolicy, type Policy } from '@hallpass/contract'

/** Security settings: where the operator turned one on, a tenant can only make it stricter. */
const floorSwitches = [
  'session_bind_ip',
  'session_bind_user_agent',
  'require_mfa',
  'reauth_to_revoke',
] as const
const floorLimits = [
  'idle_timeout',
  'absolute_timeout',
  'max_sessions',
  'cookie_rotation',
  'device_proof_ttl',
] as const

const strictness = { off: 0, when_available: 1, required: 2 }

/** A tenant's stored keys win over the operator's, and those over the defaults. */
export function effectivePolicy(operator: Partial<Policy>, stored: Partial<Policy>): Readonly<Policy> {
  const policy = { ...defaultPolicy, ...operator, ...stored }
  for (const key of floorSwitches) policy[key] ||= operator[key] ?? false
  for (const key of floorLimits) {
    const floor = operator[key]
    if (floor) policy[key] = Math.min(policy[key] || floor, floor)
  }
  const binding = operator.session_bind_device ?? 'off'
  if (strictness[binding] > strictness[policy.session_bind_device]) policy.session_bind_device = binding
  return Object.freeze(policy)
}

/** Those of the operator's settings that bind every tenant. */
export function floorsOf(operator: Partial<Policy>): Partial<Policy> {
  const set = [...floorSwitches, ...floorLimits, 'session_bind_device' as const].filter(
    (key) => operator[key] && operator[key] !== 'off',
  )
  return Object.fromEntries(set.map((key) => [key, operator[key]]))
}
