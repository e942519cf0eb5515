import { useTenantName } from '../shell/tenants.ts'

/** For a dialog about a user, key or provider, whose name another tenant may have too. */
export function InTenant({ id }: { id: string }) {
  const name = useTenantName()(id)
  if (!name) return null
  return (
    <p>
      Tenant: <strong>{name}</strong>
    </p>
  )
}
