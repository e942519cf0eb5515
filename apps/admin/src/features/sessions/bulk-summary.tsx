import type { Answer, CallOptions } from '@hallpass/client'
import { useTenantName, useWithTenant } from '../../shell/tenants.ts'
import { Facts } from '../../ui/page.tsx'
import { ExactTime } from '../../ui/time.tsx'
import { firstFew, nameOf } from '../../ui/wording.ts'
import { methodName } from './session-wording.ts'

type Body = NonNullable<CallOptions<'POST /v2/admin/sessions/revoke'>['body']>

export type BulkRequest = Omit<Body, 'filter'> & {
  filter?: { [Name in keyof NonNullable<Body['filter']>]?: Name extends 'include_last_ip' ? boolean : string }
}

interface BulkSummaryProps {
  request: BulkRequest
  /** The first page of what matches. */
  sample: Answer<'GET /v2/admin/sessions'>
}

/** What a bulk revoke will hit: its filter, the tenants and the first users. */
export function BulkSummary({ request: { filter = {}, keep_current }, sample }: BulkSummaryProps) {
  const tenantName = useTenantName()
  const withTenant = useWithTenant()
  const sessions = sample.sessions.filter((session) => !(keep_current && session.current))
  const users = sessions.map((session) => withTenant(nameOf(session.user), session.tenant_id))
  const tenants = sessions.flatMap((session) => tenantName(session.tenant_id) ?? [])
  // A sample cannot say how many more there are.
  const some = (names: string[]) =>
    sample.next_cursor
      ? `${[...new Set(names)].slice(0, 5).join(', ')}, among the newest matches`
      : firstFew(names)
  const anyTenant = tenants.length > 0 ? `All that you manage. It matches in ${some(tenants)}` : undefined
  return (
    <Facts
      items={{
        User: filter.user_id && (users[0] ?? filter.user_id),
        Session: filter.id,
        'Whole name': filter.user,
        'First or latest address': filter.ip,
        Contains: filter.q,
        Method: filter.method && methodName(filter.method),
        'Created before': filter.created_before && <ExactTime value={filter.created_before} />,
        Tenants: filter.tenant_id ? tenantName(filter.tenant_id) : anyTenant,
        Users: filter.user_id ? undefined : some(users),
      }}
    />
  )
}
