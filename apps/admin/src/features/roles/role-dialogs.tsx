import type { Permission, RoleJson } from '@hallpass/contract'
import { permissionsInUse } from '@hallpass/contract/permissions'
import { api } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { changesOf } from '../../ui/changes.ts'
import { Confirm, FormDialog } from '../../ui/dialog.tsx'
import { Checkbox, Field, FieldGroup } from '../../ui/field.tsx'
import type { FormValues } from '../../ui/form.tsx'
import { Notice } from '../../ui/notice.tsx'
import { toast } from '../../ui/toast.tsx'

const meanings: Record<Permission | '*', string> = {
  'sessions:read': 'See sessions and the overview',
  'sessions:revoke': "Revoke anyone's sessions and personal API keys",
  'users:read': 'See users and roles',
  'users:write': 'Create, reset, block and delete users',
  'users:impersonate': 'View the app as a user',
  'keys:read': 'See API keys and signing keys',
  'keys:write': 'Manage API keys and signing keys',
  'tenants:read': 'See tenants, settings and providers',
  'tenants:write': 'Change tenants, settings and providers',
  'roles:write': 'Create, edit and delete roles',
  'audit:read': 'Read and export the audit log',
  'tokens:introspect': 'Check tokens for a service',
  'webhooks:read': 'See webhooks',
  'webhooks:write': 'Add, change and test webhooks',
  '*': "Everything, your app's permissions too",
}

function OwnRole() {
  return (
    <Notice tone="warning">
      You have this role. You may not be able to give back what you take from it.
    </Notice>
  )
}

/** Edits `role`, or without one creates one. */
export function EditRole({ role, onClose }: { role?: RoleJson; onClose(): void }) {
  const { can, config, user } = useViewer()
  const held = role?.permissions ?? []
  const offered = [...permissionsInUse(config), '*' as const]

  async function save(form: FormValues) {
    const own = form
      .text('own')
      .split(/[\s,]+/)
      .filter(Boolean)
    const body = { description: form.text('description'), permissions: [...form.list('permissions'), ...own] }
    if (role) {
      const latest = (await api('GET /v2/admin/roles', {})).roles.find(({ id }) => id === role.id) ?? role
      const changes = changesOf({ ...role, description: role.description ?? '' }, body, latest)
      await api('PATCH /v2/admin/roles/{id}', { params: { id: role.id }, body: changes })
    } else await api('POST /v2/admin/roles', { body: { ...body, name: form.text('name') } })
    toast(role ? 'Saved' : 'Role created')
  }

  return (
    <FormDialog
      title={role ? `Edit ${role.name}` : 'New role'}
      description={role && 'A change takes effect at once for everyone who has this role.'}
      submitLabel={role ? 'Save' : 'Create role'}
      wide
      onSubmit={save}
      onClose={onClose}
    >
      {role && user.roles.includes(role.name) && <OwnRole />}
      <div className="columns">
        {!role && (
          <Field
            label="Name"
            name="name"
            hint="It cannot be changed later."
            maxLength={64}
            autoComplete="off"
            required
          />
        )}
        <Field
          label="Description"
          name="description"
          defaultValue={role?.description ?? ''}
          maxLength={300}
          autoComplete="off"
        />
      </div>
      <FieldGroup label="Permissions">
        <div className="columns">
          {offered.map((permission) => (
            <Checkbox
              key={permission}
              label={permission}
              hint={meanings[permission]}
              name="permissions"
              value={permission}
              defaultChecked={held.includes(permission)}
              disabled={!can(permission)}
            />
          ))}
        </div>
      </FieldGroup>
      <Field
        label="Your app's own permissions"
        name="own"
        hint="Separated by spaces or commas, such as invoices:read."
        defaultValue={held.filter((permission) => !offered.some((each) => each === permission)).join(' ')}
        autoComplete="off"
      />
    </FormDialog>
  )
}

export function DeleteRole({ role, onClose }: { role: RoleJson; onClose(): void }) {
  const { user } = useViewer()
  return (
    <Confirm
      title={`Delete ${role.name}?`}
      description="Everyone who has this role loses it and its permissions at once. They stay signed in."
      submitLabel="Delete role"
      onClose={onClose}
      onSubmit={async () => {
        await api('DELETE /v2/admin/roles/{id}', { params: { id: role.id } })
        toast('Role deleted')
      }}
    >
      {user.roles.includes(role.name) && <OwnRole />}
    </Confirm>
  )
}
