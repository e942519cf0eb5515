import { useTenants } from '../shell/tenants.ts'
import { useViewer } from '../shell/viewer.ts'
import { Select } from './field.tsx'
import { useFilters } from './filters.ts'
import { TenantOptions } from './tenant-options.tsx'

/** The tenant that the page is filtered to, or else the viewer's own, which their scope need not hold. */
export function useUsualTenant(): string {
  const { tenant_id: own, tenant_scope: scope } = useViewer().user
  const [filters] = useFilters('tenant_id')
  return filters.tenant_id || (scope === 'all' || scope.includes(own) ? own : (scope[0] ?? own))
}

/** A form's `tenant_id`. It shows nothing where there is only one tenant. */
export function TenantSelect({ initial, onChange }: { initial?: string; onChange?(id: string): void }) {
  const usual = useUsualTenant()
  const id = initial ?? usual
  if (useTenants().length < 2) return <input type="hidden" name="tenant_id" value={id} />
  return (
    <Select
      label="Tenant"
      name="tenant_id"
      defaultValue={id}
      onChange={(event) => onChange?.(event.target.value)}
    >
      <TenantOptions chosen={id} />
    </Select>
  )
}
