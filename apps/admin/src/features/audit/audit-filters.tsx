import { auditActions } from '@hallpass/contract/audit-actions'
import type { SubmitEvent } from 'react'
import { useTenants } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Field, Select } from '../../ui/field.tsx'
import { TenantOptions } from '../../ui/tenant-options.tsx'
import { useTimezone } from '../../ui/time.tsx'
import { fromLocalInput, toLocalInput } from '../../ui/time-format.ts'

export const noFilters = { action: '', user: '', ip: '', since: '', until: '', tenant_id: '', session_id: '' }

export type Filters = typeof noFilters

const familyOf = (action: string) => action.replace(/\..*/, '')

function ActionOptions({ chosen }: { chosen: string }) {
  const multiTenant = useTenants().length > 1
  const offered = Object.entries(auditActions).filter(
    ([action]) => multiTenant || familyOf(action) !== 'tenant',
  )
  const families = [...new Set(offered.map(([action]) => familyOf(action)))].map((family) => ({
    family,
    options: [
      ...offered.filter(([action]) => familyOf(action) === family),
      [`${family}.*`, `Any ${family.replace('_', ' ')} event`],
    ],
  }))
  const listed = families.some(({ options }) => options.some(([action]) => action === chosen))
  return (
    <>
      <option value="">Any</option>
      {chosen && !listed && <option>{chosen}</option>}
      {families.map(({ family, options }) => (
        <optgroup key={family} label={family}>
          {options.map(([action, title]) => (
            <option key={action} value={action}>
              {title}
            </option>
          ))}
        </optgroup>
      ))}
    </>
  )
}

/** Applied together, since half an address or name would match nothing. */
export function AuditFilters({ filters, onChange }: { filters: Filters; onChange(filters: Filters): void }) {
  const { can } = useViewer()
  const tenants = useTenants()
  const timezone = useTimezone()

  function apply(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    const read = (name: keyof Filters) => String(form.get(name) ?? '').trim()
    const time = (name: keyof Filters) => fromLocalInput(read(name), timezone) ?? ''
    onChange({
      action: read('action'),
      user: read('user'),
      ip: read('ip'),
      since: time('since'),
      until: time('until'),
      tenant_id: read('tenant_id'),
      session_id: read('session_id'),
    })
  }

  // Only the fields start afresh when the URL changes, so that Apply keeps the focus.
  const key = (name: keyof Filters) => `${name} ${filters[name]}`
  return (
    <form
      className="columns audit-filters"
      aria-label="Filters"
      onSubmit={apply}
      onReset={() => onChange(noFilters)}
    >
      <Select key={key('action')} label="Event" name="action" defaultValue={filters.action}>
        <ActionOptions chosen={filters.action} />
      </Select>
      <Field
        key={key('user')}
        label="User"
        name="user"
        placeholder={can('users:read') ? 'Name, email or id' : 'Name or id'}
        defaultValue={filters.user}
        autoComplete="off"
      />
      <Field
        key={key('ip')}
        label="IP address or range"
        name="ip"
        placeholder="203.0.113.0/24"
        defaultValue={filters.ip}
      />
      {filters.session_id && (
        <Field key={key('session_id')} label="Session" name="session_id" defaultValue={filters.session_id} />
      )}
      {tenants.length > 1 && (
        <Select key={key('tenant_id')} label="Tenant" name="tenant_id" defaultValue={filters.tenant_id}>
          <option value="">Any</option>
          <TenantOptions chosen={filters.tenant_id} />
        </Select>
      )}
      {(['since', 'until'] as const).map((name) => (
        <Field
          key={key(name)}
          label={name === 'since' ? 'From' : 'Before'}
          name={name}
          type="datetime-local"
          defaultValue={toLocalInput(filters[name], timezone)}
        />
      ))}
      <div className="row">
        <Button type="submit">Apply</Button>
        {Object.values(filters).some(Boolean) && (
          <Button type="reset" variant="ghost">
            Clear
          </Button>
        )}
      </div>
    </form>
  )
}
