import type { ManagedUserJson } from '@hallpass/contract'
import { Plus, UsersRound } from 'lucide-react'
import { useState } from 'react'
import { useApi } from '../../shell/api.ts'
import { useSeveralTenants } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Select } from '../../ui/field.tsx'
import { useFilters } from '../../ui/filters.ts'
import { Page } from '../../ui/page.tsx'
import { Paging, useCursor } from '../../ui/paging.tsx'
import { Person } from '../../ui/person.tsx'
import { SearchField } from '../../ui/search-field.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { TenantFilter } from '../../ui/tenant-filter.tsx'
import { Time } from '../../ui/time.tsx'
import { WholeMatch } from '../../ui/whole-match.tsx'
import { CreateUser } from './create-user.tsx'
import { useRoleNames } from './role-names.ts'
import { LastSignIn, UserRoles, UserStatus } from './user-badges.tsx'

const columns: Column<ManagedUserJson>[] = [
  { header: 'User', cell: (user) => <Person user={user} /> },
  { header: 'Tenant', cell: (user) => user.tenant_name },
  { header: 'Roles', cell: (user) => <UserRoles user={user} /> },
  { header: 'Last sign-in', cell: (user) => <LastSignIn user={user} /> },
  { header: 'Created', cell: (user) => <Time value={user.created_at} /> },
  { header: 'Status', cell: (user) => <UserStatus user={user} /> },
]

export function UsersPage() {
  const { can, config } = useViewer()
  const severalTenants = useSeveralTenants()
  const roles = useRoleNames()
  const [filters, setFilters] = useFilters('q', 'partial', 'role', 'active', 'tenant_id')
  const [creating, setCreating] = useState(false)
  const query = {
    q: filters.q.trim() || undefined,
    role: filters.role || undefined,
    active: filters.active ? filters.active === 'true' : undefined,
    tenant_id: filters.tenant_id || undefined,
    prefer_whole: !filters.partial,
    cursor: useCursor(),
    limit: 50,
  }
  const list = useApi('GET /v2/admin/users', { query }, { keepPrevious: true })
  const builtin = config.users === 'builtin'
  const clear = () => setFilters({ q: '', partial: '', role: '', active: '', tenant_id: '' })

  return (
    <Page
      title="Users"
      description={
        builtin
          ? 'The accounts that can sign in.'
          : 'Your app owns these users. Each appears here after their first sign-in.'
      }
      actions={
        builtin &&
        can('users:write') && (
          <Button variant="primary" icon={Plus} onClick={() => setCreating(true)}>
            New user
          </Button>
        )
      }
    >
      <div className="toolbar">
        <SearchField
          label="Search by username, email or id"
          value={filters.q}
          onChange={(q) => setFilters({ q, partial: '' })}
        />
        <Select
          label="Role"
          hideLabel
          value={filters.role}
          onChange={(event) => setFilters({ role: event.target.value })}
        >
          <option value="">All roles</option>
          {[...new Set([...roles, filters.role])].filter(Boolean).map((role) => (
            <option key={role}>{role}</option>
          ))}
        </Select>
        <Select
          label="Status"
          hideLabel
          value={filters.active}
          onChange={(event) => setFilters({ active: event.target.value })}
        >
          <option value="">All statuses</option>
          <option value="true">Not blocked</option>
          <option value="false">Blocked</option>
        </Select>
        <TenantFilter value={filters.tenant_id} onChange={(tenant_id) => setFilters({ tenant_id })} />
      </div>
      {list.data?.whole && <WholeMatch onPartial={() => setFilters({ partial: 'true' })} />}
      <Loaded query={list}>
        {({ users }) =>
          users.length > 0 ? (
            <Table
              label="Users"
              rows={users}
              columns={columns.filter((column) => column.header !== 'Tenant' || severalTenants)}
              dimmed={(user) => !user.active}
            />
          ) : (
            <Empty
              icon={UsersRound}
              title="No users match"
              action={<Button onClick={clear}>Clear the filters</Button>}
            />
          )
        }
      </Loaded>
      <Paging
        next={list.data?.next_cursor ?? null}
        busy={list.isPlaceholderData}
        empty={list.data?.users.length === 0}
      />
      {creating && <CreateUser onClose={() => setCreating(false)} />}
    </Page>
  )
}
