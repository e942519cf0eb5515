import type { ManagedUserJson } from '@hallpass/contract'
import { useApi } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Checkbox } from '../../ui/field.tsx'
import { Notice } from '../../ui/notice.tsx'
import { firstFew } from '../../ui/wording.ts'
import { useWaysIn } from '../sso/ways-in.ts'

export type Rights = Pick<ManagedUserJson, 'roles' | 'tenant_scope'>

function narrows(before: Rights['tenant_scope'], after: Rights['tenant_scope']): boolean {
  return after !== 'all' && (before === 'all' || before.some((id) => !after.includes(id)))
}

/** What taking rights from a user would do that the form does not show. */
export function RightsWarnings({ user, draft }: { user: ManagedUserJson; draft: Rights }) {
  const isSelf = useViewer().user.id === user.id
  const removed = user.roles.filter((role) => !draft.roles.includes(role))
  const losesRights =
    removed.some((role) => role !== 'user') || narrows(user.tenant_scope, draft.tenant_scope)
  return (
    <>
      {removed.length > 0 && <ReturningRoles tenantId={user.tenant_id} removed={removed} />}
      {isSelf && losesRights && <OwnRights user={user} losesAdmin={removed.includes('admin')} />}
    </>
  )
}

function OwnRights({ user, losesAdmin }: { user: ManagedUserJson; losesAdmin: boolean }) {
  const query = { role: 'admin', active: true, tenant_id: user.tenant_id, limit: 2 }
  const admins = useApi('GET /v2/admin/users', { query }).data?.users
  const isOnlyAdmin = losesAdmin && admins?.every(({ id }) => id === user.id)
  return (
    <>
      <Notice tone="warning">
        {isOnlyAdmin && `You are the only admin of ${user.tenant_name}. `}
        You lose these rights at once, and cannot give them back to yourself.
      </Notice>
      <Checkbox label="Give up my own permissions" required />
    </>
  )
}

function ReturningRoles({ tenantId, removed }: { tenantId: string; removed: string[] }) {
  const enabled = useViewer().can('tenants:read')
  const offered = useWaysIn(tenantId).data?.providers ?? []
  const list = useApi('GET /v2/admin/providers', { query: { tenant_id: tenantId, limit: 200 } }, { enabled })
  if (!enabled && offered.length > 0) {
    return (
      <Notice>A role that their identity provider gives returns at their next sign-in through it.</Notice>
    )
  }
  return list.data?.providers.map(({ id, name, enabled, default_roles, group_roles }) => {
    const given = [...default_roles, ...group_roles.flatMap((rule) => rule.roles)]
    const returning = removed.filter((role) => given.includes(role))
    if (!enabled || returning.length === 0) return null
    return (
      <Notice key={id} tone="warning">
        If {name} gives them {firstFew(returning)}, it returns at their next sign-in there. To take it away
        for good, change their groups or the provider's roles.
      </Notice>
    )
  })
}
