import type { TenantJson } from '@hallpass/contract'
import { api } from '../../shell/api.ts'
import { Confirm, FormDialog } from '../../ui/dialog.tsx'
import { Field } from '../../ui/field.tsx'
import type { FormValues } from '../../ui/form.tsx'
import { toast } from '../../ui/toast.tsx'

/** Renames `tenant`, or without one creates one. */
export function NameTenant({ tenant, onClose }: { tenant?: TenantJson; onClose(): void }) {
  async function save(form: FormValues) {
    const body = { name: form.text('name') }
    if (tenant) await api('PATCH /v2/admin/tenants/{id}', { params: { id: tenant.id }, body })
    else await api('POST /v2/admin/tenants', { body })
    toast(tenant ? 'Renamed' : 'Tenant created')
  }

  return (
    <FormDialog
      title={tenant ? `Rename ${tenant.name}` : 'New tenant'}
      description={
        tenant
          ? 'Nobody is signed out. Sign-in links and code that use the old name stop working.'
          : 'A tenant has its own users, admins and session policy.'
      }
      submitLabel={tenant ? 'Rename' : 'Create tenant'}
      onSubmit={save}
      onClose={onClose}
    >
      <Field
        label="Name"
        name="name"
        defaultValue={tenant?.name}
        maxLength={100}
        autoComplete="off"
        required
      />
    </FormDialog>
  )
}

export function DeleteTenant({ tenant, onClose }: { tenant: TenantJson; onClose(): void }) {
  return (
    <Confirm
      title={`Delete ${tenant.name}?`}
      description="Its policy is deleted, and its audit events stay. It must have no users, active API keys or identity providers."
      submitLabel="Delete tenant"
      onClose={onClose}
      onSubmit={async () => {
        await api('DELETE /v2/admin/tenants/{id}', { params: { id: tenant.id } })
        toast('Tenant deleted')
      }}
    />
  )
}
