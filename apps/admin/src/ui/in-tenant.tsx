import { useTenantName } from '../shell/tenants.ts'

/** For a dialog about a user, key or provider, whose name another tenant may have too. */
export function InTenant({ id, name }: { id: string; name?: string }) {
  // For a viewer who may not list tenants, this is the id.
  const listed = useTenantName()(id)
  if (!listed) return null
  return (
    <p>
      Tenant: <strong>{name ?? listed}</strong>
    </p>
  )
}
