import type { LinkPurpose, ManagedUserJson } from '@hallpass/contract'
import { Link2, LockKeyhole, MailCheck } from 'lucide-react'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { useAction } from '../../ui/action.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm } from '../../ui/dialog.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { Notice } from '../../ui/notice.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { nameOf } from '../../ui/wording.ts'
import { useWaysIn } from '../sso/ways-in.ts'
import { createLink, type Handover, HandoverDialog } from './handover.tsx'

export function SignInSection({ user }: { user: ManagedUserJson }) {
  const viewer = useViewer()
  const [resetting, setResetting] = useState(false)
  const [handover, setHandover] = useState<Handover>()
  const link = useAction(async (purpose: LinkPurpose) => setHandover(await createLink(user, purpose)))
  const ssoOnly = useWaysIn(user.tenant_id).data?.required
  const linkButton = (purpose: LinkPurpose, label: string) => (
    <Button
      size="small"
      disabled={!user.active || (ssoOnly && purpose !== 'verify')}
      onClick={() => link.busy || link.run(purpose)}
    >
      {label}
    </Button>
  )

  return (
    <Section
      title="Sign-in"
      description="Links are mailed if mail is set up. Otherwise, pass them on yourself."
    >
      {ssoOnly && <Notice>Single sign-on is required here, so no password signs them in.</Notice>}
      <List>
        {user.has_password ? (
          <ListItem icon={Link2} title="Reset link" actions={linkButton('reset', 'Create reset link')}>
            Lets them choose a new password. Nothing changes until it is used.
          </ListItem>
        ) : (
          <ListItem icon={Link2} title="Invitation" actions={linkButton('invite', 'Create invitation')}>
            They have no password. An invitation lets them choose one.
          </ListItem>
        )}
        {/* Resetting your own would sign you out before you had read the new password. */}
        {user.id !== viewer.user.id && (
          <ListItem
            icon={LockKeyhole}
            title="Temporary password"
            actions={
              <Button size="small" variant="caution" onClick={() => setResetting(true)}>
                Reset password
              </Button>
            }
          >
            For a leaked password. Replaces it now, and ends their sessions and personal keys.
          </ListItem>
        )}
        {user.email && !user.email_verified && (
          <ListItem
            icon={MailCheck}
            title="Email verification"
            actions={linkButton('verify', 'Create verification link')}
          >
            {user.email} has not been verified.
          </ListItem>
        )}
      </List>
      {resetting && (
        <Confirm
          title={`Reset ${nameOf(user)}'s password?`}
          description="Their password stops working, and all their sessions and personal API keys end. Their passkeys and other second factors stay. You get a temporary password to pass on."
          submitLabel="Reset password"
          onClose={() => setResetting(false)}
          onSubmit={async () =>
            setHandover(await api('POST /v2/admin/users/{id}/password-reset', { params: { id: user.id } }))
          }
        >
          <InTenant id={user.tenant_id} name={user.tenant_name} />
          {ssoOnly && (
            <Notice tone="warning">The new password will be refused while single sign-on is required.</Notice>
          )}
        </Confirm>
      )}
      {handover && !resetting && (
        <HandoverDialog user={user} handover={handover} onClose={() => setHandover(undefined)} />
      )}
    </Section>
  )
}
