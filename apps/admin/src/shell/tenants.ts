import type { TenantJson } from '@hallpass/contract'
import { useQuery } from '@tanstack/react-query'
import { api } from './api.ts'
import { mounted } from './mount.ts'
import { withQuery } from './next-url.ts'
import { useViewer } from './viewer.ts'

/** As many as a list of choices can usefully hold. The Tenants page searches them all. */
const mostTenants = 2000

async function readTenants(): Promise<TenantJson[]> {
  const tenants: TenantJson[] = []
  let cursor: string | undefined
  do {
    const page = await api('GET /v2/admin/tenants', { query: { cursor, limit: 200 }, passive: true })
    tenants.push(...page.tenants)
    cursor = page.next_cursor ?? undefined
  } while (cursor && tenants.length < mostTenants)
  return tenants.sort((a, b) => a.name.localeCompare(b.name))
}

/** The tenants to choose from. With fewer than two, a page says nothing of tenants. */
export function useTenants(): { id: string; name: string }[] {
  const { user, can } = useViewer()
  const enabled = can('tenants:read')
  const { data } = useQuery({ queryKey: ['tenants'], queryFn: readTenants, enabled, staleTime: 60_000 })
  if (enabled && data) return data
  return user.tenant_scope === 'all' ? [] : user.tenant_scope.map((id) => ({ id, name: id }))
}

/** Whether the viewer sees more than one tenant, even if the list is on its way or not theirs to read. */
export function useSeveralTenants(): boolean {
  const { user, config } = useViewer()
  const tenants = useTenants()
  return tenants.length > 0 ? tenants.length > 1 : user.tenant_scope === 'all' && config.several_tenants
}

/** Names a tenant by its id, or gives undefined where the viewer has only one. */
export function useTenantName(): (id: string) => string | undefined {
  const tenants = useTenants()
  const several = useSeveralTenants()
  return (id) => (several ? (tenants.find((tenant) => tenant.id === id)?.name ?? id) : undefined)
}

/** Gives "web-1 (Acme)", since a name is unique only within its tenant. */
export function useWithTenant(): (name: string, tenantId: string) => string {
  const tenantName = useTenantName()
  return (name, id) => (tenantName(id) ? `${name} (${tenantName(id)})` : name)
}

export function signInLink(tenantName: string | undefined): string {
  return withQuery(mounted('/login'), location.origin, { tenant: tenantName })
}
