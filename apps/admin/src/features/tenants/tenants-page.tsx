import type { TenantJson } from '@hallpass/contract'
import { Building, LinkIcon, Pencil, Plus, Trash2 } from 'lucide-react'
import { useState } from 'react'
import { Link } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { signInLink } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { useFilters } from '../../ui/filters.ts'
import { Menu, MenuItem } from '../../ui/menu.tsx'
import { Page } from '../../ui/page.tsx'
import { Paging, useCursor } from '../../ui/paging.tsx'
import { SearchField } from '../../ui/search-field.tsx'
import { Copyable } from '../../ui/secret.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { Time } from '../../ui/time.tsx'
import { count } from '../../ui/wording.ts'
import { DeleteTenant, NameTenant } from './tenant-dialogs.tsx'

type Opened = { dialog: 'name'; tenant?: TenantJson } | { dialog: 'delete' | 'link'; tenant: TenantJson }

const columns: Column<TenantJson>[] = [
  { header: 'Tenant', cell: (tenant) => <strong>{tenant.name}</strong> },
  {
    header: 'Id',
    cell: (tenant) => (
      <div className="truncate">
        <code className="muted">{tenant.id}</code>
      </div>
    ),
  },
  { header: 'Users', cell: (tenant) => <UserCount tenant={tenant} /> },
  { header: 'Created', cell: (tenant) => <Time value={tenant.created_at} /> },
]

function useManagesTenants(): boolean {
  const { can, user } = useViewer()
  return can('tenants:write') && user.tenant_scope === 'all'
}

export function TenantsPage() {
  const manages = useManagesTenants()
  const [filters, setFilters] = useFilters('q')
  const [opened, setOpened] = useState<Opened>()
  const query = { q: filters.q.trim() || undefined, cursor: useCursor() }
  const list = useApi('GET /v2/admin/tenants', { query }, { keepPrevious: true })
  const close = () => setOpened(undefined)

  return (
    <Page
      title="Tenants"
      description="Separate organisations, each with its own users, admins and session policy."
      actions={
        manages && (
          <Button variant="primary" icon={Plus} onClick={() => setOpened({ dialog: 'name' })}>
            New tenant
          </Button>
        )
      }
    >
      <div className="toolbar">
        <SearchField label="Search by name or id" value={filters.q} onChange={(q) => setFilters({ q })} />
      </div>
      <Loaded query={list}>
        {({ tenants }) =>
          tenants.length > 0 ? (
            <Table
              label="Tenants"
              rows={tenants}
              columns={columns}
              actions={(tenant) => <TenantActions tenant={tenant} open={setOpened} />}
            />
          ) : (
            <Empty icon={Building} title="No tenants match" />
          )
        }
      </Loaded>
      <Paging
        next={list.data?.next_cursor ?? null}
        busy={list.isPlaceholderData}
        empty={list.data?.tenants.length === 0}
      />
      {opened?.dialog === 'name' && <NameTenant tenant={opened.tenant} onClose={close} />}
      {opened?.dialog === 'delete' && <DeleteTenant tenant={opened.tenant} onClose={close} />}
      {opened?.dialog === 'link' && <SignInLink tenant={opened.tenant} onClose={close} />}
    </Page>
  )
}

function UserCount({ tenant }: { tenant: TenantJson }) {
  const text = count(tenant.user_count, 'user')
  return useViewer().can('users:read') ? <Link to={`/admin/users?tenant_id=${tenant.id}`}>{text}</Link> : text
}

function TenantActions({ tenant, open }: { tenant: TenantJson; open(opened: Opened): void }) {
  const builtin = useViewer().config.users === 'builtin'
  const changeable = useManagesTenants() && tenant.name !== 'default'
  return (
    <>
      <Link className="button" data-size="small" to={`/admin/settings?tenant_id=${tenant.id}`}>
        Settings
      </Link>
      {(builtin || changeable) && (
        <Menu label={`More for ${tenant.name}`} variant="ghost" size="small">
          {builtin && (
            <MenuItem icon={LinkIcon} onSelect={() => open({ dialog: 'link', tenant })}>
              Sign-in link
            </MenuItem>
          )}
          {changeable && (
            <>
              <MenuItem icon={Pencil} onSelect={() => open({ dialog: 'name', tenant })}>
                Rename
              </MenuItem>
              <MenuItem icon={Trash2} danger onSelect={() => open({ dialog: 'delete', tenant })}>
                Delete
              </MenuItem>
            </>
          )}
        </Menu>
      )}
    </>
  )
}

function SignInLink({ tenant, onClose }: { tenant: TenantJson; onClose(): void }) {
  return (
    <Dialog title="Sign-in link" description={`The users of ${tenant.name} sign in here.`} onClose={onClose}>
      <Copyable label="Sign-in link" value={signInLink(tenant.name)} />
    </Dialog>
  )
}
