import type { ManagedUserJson } from '@hallpass/contract'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { changesOf } from '../../ui/changes.ts'
import { FormDialog } from '../../ui/dialog.tsx'
import type { FormValues } from '../../ui/form.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { toast } from '../../ui/toast.tsx'
import { nameOf } from '../../ui/wording.ts'
import { type Rights, RightsWarnings } from './rights-warnings.tsx'
import { readScope, readUserFields, ScopeFields, UserFields } from './user-fields.tsx'

export function EditUser({ user: latest, onClose }: { user: ManagedUserJson; onClose(): void }) {
  const [user] = useState(latest)
  const [draft, setDraft] = useState<Rights>(user)

  async function save(form: FormValues) {
    const params = { id: user.id }
    const edited = { ...readUserFields(form), tenant_scope: readScope(form) ?? user.tenant_scope }
    const now = await api('GET /v2/admin/users/{id}', { params })
    await api('PATCH /v2/admin/users/{id}', { params, body: changesOf(user, edited, now.user) })
    toast('Saved')
  }

  return (
    <FormDialog
      title={`Edit ${nameOf(user)}`}
      submitLabel="Save"
      onSubmit={save}
      onChange={(form) =>
        setDraft({ roles: form.list('roles'), tenant_scope: readScope(form) ?? user.tenant_scope })
      }
      onClose={onClose}
    >
      <InTenant id={user.tenant_id} name={user.tenant_name} />
      <UserFields user={user} />
      <ScopeFields user={user} />
      <RightsWarnings user={user} draft={draft} />
    </FormDialog>
  )
}
