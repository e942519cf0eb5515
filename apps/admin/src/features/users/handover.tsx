import type { Answer } from '@hallpass/client'
import type { LinkPurpose, ManagedUserJson } from '@hallpass/contract'
import { api } from '../../shell/api.ts'
import { useConfig } from '../../shell/config.ts'
import { signInLink } from '../../shell/tenants.ts'
import { InTenant } from '../../ui/in-tenant.tsx'
import { SecretDialog } from '../../ui/secret.tsx'
import { ExactTime } from '../../ui/time.tsx'
import { nameOf } from '../../ui/wording.ts'

/** What an admin is shown once, to pass on to a user. */
export type Handover = { password: string } | Answer<'POST /v2/admin/users/{id}/links'>

const linkTitles: Record<LinkPurpose, string> = {
  invite: 'Invitation link',
  reset: 'Password reset link',
  verify: 'Email verification link',
}

export function createLink(user: ManagedUserJson, purpose: LinkPurpose): Promise<Handover> {
  return api('POST /v2/admin/users/{id}/links', { params: { id: user.id }, body: { purpose } })
}

interface HandoverDialogProps {
  user: ManagedUserJson
  handover: Handover
  onClose(): void
}

export function HandoverDialog({ user, handover, onClose }: HandoverDialogProps) {
  const { several_tenants } = useConfig()
  if ('password' in handover) {
    const link = signInLink(several_tenants ? user.tenant_name : undefined)
    return (
      <SecretDialog
        title="Temporary password"
        description={`Give this and the link to ${nameOf(user)}, who must change it at their next sign-in.`}
        label="password"
        value={handover.password}
        onClose={onClose}
      >
        <p>
          They sign in as <strong>{nameOf(user)}</strong>
          {several_tenants && (
            <>
              , in the tenant <strong>{user.tenant_name}</strong>,
            </>
          )}{' '}
          at{' '}
          <a href={link} target="_blank" rel="noreferrer">
            {link}
          </a>
        </p>
      </SecretDialog>
    )
  }
  const { purpose, url, expires_at, mailed } = handover.link
  return (
    <SecretDialog
      title={linkTitles[purpose]}
      description={
        <>
          {mailed ? 'This is being mailed to' : 'Send this to'}{' '}
          {mailed || purpose === 'verify' ? user.email : nameOf(user)}. It works once, until{' '}
          <ExactTime value={expires_at} />.
        </>
      }
      label="link"
      value={new URL(url, location.origin).href}
      onClose={onClose}
    >
      <InTenant id={user.tenant_id} name={user.tenant_name} />
    </SecretDialog>
  )
}
