import type { RoleJson } from '@hallpass/contract'
import { Pencil, Plus, ShieldCheck, Trash2 } from 'lucide-react'
import { useState } from 'react'
import { Link } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Badge } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { Menu, MenuItem } from '../../ui/menu.tsx'
import { Page } from '../../ui/page.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { holdsRole } from '../users/role-names.ts'
import { DeleteRole, EditRole } from './role-dialogs.tsx'

type Opened = { dialog: 'edit'; role?: RoleJson } | { dialog: 'delete'; role: RoleJson }

const sources = { builtin: 'Built in', option: 'From the app', custom: 'Custom' }

const columns: Column<RoleJson>[] = [
  {
    header: 'Role',
    cell: (role) => (
      <>
        <strong>{role.name}</strong>
        {role.description && <div className="muted small">{role.description}</div>}
      </>
    ),
  },
  { header: 'Permissions', cell: (role) => <Permissions role={role} /> },
  { header: 'Source', cell: (role) => sources[role.source] },
  {
    header: 'Users',
    cell: (role) => <Link to={`/admin/users?${new URLSearchParams({ role: role.name })}`}>See users</Link>,
  },
]

function Permissions({ role: { permissions } }: { role: RoleJson }) {
  if (permissions.length === 0) return <span className="muted">None</span>
  if (permissions.includes('*')) return <Badge tone="accent">Everything</Badge>
  return (
    <div className="row">
      {permissions.map((permission) => (
        <Badge key={permission}>{permission}</Badge>
      ))}
    </div>
  )
}

export function RolesPage() {
  const viewer = useViewer()
  const { can, user, config } = viewer
  const builtin = config.users === 'builtin'
  const manages = builtin && can('roles:write') && user.tenant_scope === 'all'
  const list = useApi('GET /v2/admin/roles', {})
  const [opened, setOpened] = useState<Opened>()
  const close = () => setOpened(undefined)

  const actions = (role: RoleJson) =>
    role.source === 'custom' &&
    holdsRole(viewer, role) && (
      <Menu label={`More for ${role.name}`} variant="ghost" size="small">
        <MenuItem icon={Pencil} onSelect={() => setOpened({ dialog: 'edit', role })}>
          Edit
        </MenuItem>
        <MenuItem icon={Trash2} danger onSelect={() => setOpened({ dialog: 'delete', role })}>
          Delete
        </MenuItem>
      </Menu>
    )

  return (
    <Page
      title="Roles"
      description={
        builtin
          ? 'A user has the permissions of all their roles.'
          : 'Your app defines these roles, and says who has them.'
      }
      actions={
        manages && (
          <Button variant="primary" icon={Plus} onClick={() => setOpened({ dialog: 'edit' })}>
            New role
          </Button>
        )
      }
    >
      <Loaded query={list}>
        {({ roles }) =>
          roles.length > 0 ? (
            <Table label="Roles" rows={roles} columns={columns} actions={manages ? actions : undefined} />
          ) : (
            <Empty icon={ShieldCheck} title="No roles are defined" />
          )
        }
      </Loaded>
      {opened?.dialog === 'edit' && <EditRole role={opened.role} onClose={close} />}
      {opened?.dialog === 'delete' && <DeleteRole role={opened.role} onClose={close} />}
    </Page>
  )
}
