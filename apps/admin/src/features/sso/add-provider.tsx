import { useState } from 'react'
import { useNavigate } from 'react-router'
import { api } from '../../shell/api.ts'
import { mounted } from '../../shell/mount.ts'
import { FormDialog } from '../../ui/dialog.tsx'
import { Field, FieldGroup, Select } from '../../ui/field.tsx'
import type { FormValues } from '../../ui/form.tsx'
import { Copyable } from '../../ui/secret.tsx'
import { TenantSelect } from '../../ui/tenant-select.tsx'
import { ClientFields, readClient } from './connection-fields.tsx'
import { providerPath, typeNames } from './provider-wording.tsx'

export function AddProvider({ onClose }: { onClose(): void }) {
  const navigate = useNavigate()
  const [type, setType] = useState('oidc')
  const [id, setId] = useState('')

  async function add(form: FormValues) {
    const common = {
      id,
      name: form.text('name'),
      tenant_id: form.text('tenant_id') || undefined,
      enabled: false,
    }
    const own = type === 'oidc' ? { type: 'oidc' as const, ...readClient(form) } : { type: 'saml' as const }
    await api('POST /v2/admin/providers', { body: { ...common, ...own } })
    navigate(providerPath(id))
  }

  return (
    <FormDialog
      wide
      title="Add a provider"
      description="It starts disabled, so that you can finish and test it first."
      submitLabel="Add provider"
      onSubmit={add}
      onClose={onClose}
    >
      <div className="columns">
        <Select label="Type" value={type} onChange={(event) => setType(event.target.value)}>
          <option value="oidc">{typeNames.oidc}</option>
          <option value="saml">{typeNames.saml}</option>
        </Select>
        <TenantSelect />
      </div>
      <div className="columns">
        <Field label="Name" name="name" hint="Shown on its button." required />
        <Field
          label="ID"
          name="id"
          hint="Part of its URLs, such as company. It cannot be changed."
          value={id}
          onChange={(event) => setId(event.target.value)}
          required
        />
      </div>
      {type === 'oidc' && id && (
        <FieldGroup label="Redirect URI, to register the client with">
          <Copyable label="redirect URI" value={location.origin + mounted(`/v2/auth/sso/${id}/callback`)} />
        </FieldGroup>
      )}
      {type === 'oidc' && <ClientFields />}
    </FormDialog>
  )
}
