export const permissions = [
  'sessions:read',
  'sessions:revoke',
  'users:read',
  'users:write',
  'users:impersonate',
  'keys:read',
  'keys:write',
  'tenants:read',
  'tenants:write',
  'roles:write',
  'audit:read',
  'tokens:introspect',
  'webhooks:read',
  'webhooks:write',
] as const

export type Permission = (typeof permissions)[number]

/** Those that Hallpass gives a meaning. With `impersonation` off, an app may have its own use for that name. */
export function permissionsInUse({ impersonation }: { impersonation: boolean }): Permission[] {
  return permissions.filter((permission) => impersonation || permission !== 'users:impersonate')
}

export function grants(held: readonly string[], wanted: string): boolean {
  return held.includes('*') || held.includes(wanted)
}

/** A role without permissions exists for a guard that asks for its name, so the name is itself a right. */
export function countsByName(role: string, permissions: readonly string[]): boolean {
  return permissions.length === 0 && role !== 'user'
}
