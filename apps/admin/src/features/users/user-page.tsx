import { hasCode } from '@hallpass/client'
import type { ManagedUserJson } from '@hallpass/contract'
import { LogOut, Pencil, UserRoundX } from 'lucide-react'
import { useState } from 'react'
import { useParams } from 'react-router'
import { useApi } from '../../shell/api.ts'
import { Slots } from '../../shell/features.tsx'
import { useSeveralTenants, useTenants } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Badge } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { Facts, Page } from '../../ui/page.tsx'
import { Empty, Loaded } from '../../ui/states.tsx'
import { Time } from '../../ui/time.tsx'
import { nameOf } from '../../ui/wording.ts'
import { SignOutEverywhere } from '../sessions/sign-out-everywhere.tsx'
import { EditUser } from './edit-user.tsx'
import { LastSignIn, UserRoles, UserStatus } from './user-badges.tsx'

const back = { to: '/admin/users', label: 'Users' }

export function UserPage() {
  const { id = '' } = useParams()
  const query = useApi('GET /v2/admin/users/{id}', { params: { id } }, { poll: true })
  const missing = hasCode(query.error, 'not_found')
  if (query.data && !missing) return <UserDetails user={query.data.user} />
  return (
    <Page title="User" back={back} narrow>
      {missing ? (
        <Empty icon={UserRoundX} title="There is no such user">
          They may have been deleted.
        </Empty>
      ) : (
        <Loaded query={query}>{() => null}</Loaded>
      )}
    </Page>
  )
}

function UserDetails({ user }: { user: ManagedUserJson }) {
  const { can, config } = useViewer()
  const [open, setOpen] = useState<'edit' | 'sign_out'>()
  const close = () => setOpen(undefined)
  return (
    <Page
      title={nameOf(user)}
      description={<code>{user.id}</code>}
      back={back}
      narrow
      actions={
        <>
          {can('users:write') && config.users === 'builtin' && (
            <Button icon={Pencil} onClick={() => setOpen('edit')}>
              Edit
            </Button>
          )}
          {can('sessions:revoke') && (
            <Button variant="caution" icon={LogOut} onClick={() => setOpen('sign_out')}>
              Sign out everywhere
            </Button>
          )}
        </>
      }
    >
      <UserFacts user={user} />
      <Slots pick={(feature) => feature.userSections} props={{ user }} />
      {open === 'edit' && <EditUser user={user} onClose={close} />}
      {open === 'sign_out' && <SignOutEverywhere user={user} tenantId={user.tenant_id} onClose={close} />}
    </Page>
  )
}

function UserFacts({ user }: { user: ManagedUserJson }) {
  const tenants = useTenants()
  const severalTenants = useSeveralTenants()
  const tenantName = (id: string) => tenants.find((tenant) => tenant.id === id)?.name ?? id
  const scope =
    user.tenant_scope === 'all' ? 'The whole server' : user.tenant_scope.map(tenantName).join(', ')
  return (
    <Facts
      items={{
        Status: <UserStatus user={user} />,
        Email: user.email ? (
          <>
            {user.email} {user.email_verified && <Badge tone="success">Verified</Badge>}
          </>
        ) : (
          <span className="muted">None</span>
        ),
        Roles: <UserRoles user={user} />,
        'Last sign-in': <LastSignIn user={user} />,
        Created: <Time value={user.created_at} />,
        ...(severalTenants && { Tenant: user.tenant_name, 'Roles apply to': scope || 'No tenant' }),
      }}
    />
  )
}
