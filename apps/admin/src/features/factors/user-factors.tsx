import type { ManagedUserJson } from '@hallpass/contract'
import { ShieldOff } from 'lucide-react'
import { useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm } from '../../ui/dialog.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { Loaded } from '../../ui/states.tsx'
import { toast } from '../../ui/toast.tsx'
import { nameOf } from '../../ui/wording.ts'
import { FactorItem, RecoveryCodesItem } from './factor-item.tsx'

export function UserFactors({ user }: { user: ManagedUserJson }) {
  const { can } = useViewer()
  const params = { id: user.id }
  const query = useApi('GET /v2/admin/users/{id}/factors', { params }, { poll: true })
  const [asking, setAsking] = useState(false)
  const afterwards = query.data?.required
    ? 'They must set up a new one at their next sign-in.'
    : 'Their password alone will sign them in.'
  return (
    <Section
      title="Second factors"
      actions={
        can('users:write') &&
        Boolean(query.data?.factors.length) && (
          <Button variant="caution" onClick={() => setAsking(true)}>
            Reset second factors
          </Button>
        )
      }
    >
      <Loaded query={query}>
        {({ factors, recovery_codes_left, required, can_enroll }) => (
          <List>
            {factors.map((factor) => (
              <FactorItem key={factor.id} factor={factor} />
            ))}
            {factors.length > 0 ? (
              <RecoveryCodesItem left={recovery_codes_left} />
            ) : (
              <ListItem icon={ShieldOff} title="None">
                {required && can_enroll
                  ? 'They must set one up before they can do anything else.'
                  : 'They have no authenticator app or passkey.'}
              </ListItem>
            )}
          </List>
        )}
      </Loaded>
      {asking && (
        <Confirm
          title={`Reset ${nameOf(user)}'s second factors?`}
          description={`Their authenticator app, passkeys and recovery codes stop working, and all their sessions end. ${afterwards} Make sure that it is they who asked.`}
          submitLabel="Reset second factors"
          onClose={() => setAsking(false)}
          onSubmit={async () => {
            await api('DELETE /v2/admin/users/{id}/factors', { params })
            toast(`Reset ${nameOf(user)}'s second factors`)
          }}
        >
          <InTenant id={user.tenant_id} name={user.tenant_name} />
        </Confirm>
      )}
    </Section>
  )
}
