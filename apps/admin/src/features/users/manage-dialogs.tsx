import type { ManagedUserJson } from '@hallpass/contract'
import { useNavigate } from 'react-router'
import { api } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Confirm } from '../../ui/dialog.tsx'
import { Field } from '../../ui/field.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { Notice } from '../../ui/notice.tsx'
import { toast } from '../../ui/toast.tsx'
import { nameOf } from '../../ui/wording.ts'

interface Props {
  user: ManagedUserJson
  onClose(): void
}

function OwnAccountWarning({ user }: Pick<Props, 'user'>) {
  if (useViewer().user.id !== user.id) return null
  return (
    <Notice tone="warning">
      This is your own account. You will be signed out, and cannot undo it yourself.
    </Notice>
  )
}

export function BlockUser({ user, onClose }: Props) {
  return (
    <Confirm
      title={`Block ${nameOf(user)}?`}
      description="Their sessions end and their API keys stop at once. They cannot sign in until they are unblocked."
      submitLabel="Block user"
      onClose={onClose}
      onSubmit={async (form) => {
        const body = { active: false, reason: form.text('reason').trim() || undefined }
        await api('PATCH /v2/admin/users/{id}', { params: { id: user.id }, body })
        toast(`Blocked ${nameOf(user)}`)
      }}
    >
      <InTenant id={user.tenant_id} name={user.tenant_name} />
      <OwnAccountWarning user={user} />
      <Field label="Reason" name="reason" hint="Optional. It is kept in the audit log." maxLength={200} />
    </Confirm>
  )
}

export function RemoveUser({ user, erase, onClose }: Props & { erase: boolean }) {
  const { config } = useViewer()
  const navigate = useNavigate()
  const verb = erase ? 'Erase' : 'Delete'
  const events = erase ? 'Their audit events lose every personal detail.' : 'Their audit events stay.'
  return (
    <Confirm
      title={`${verb} ${nameOf(user)}?`}
      description={`The user is removed with all their sessions, keys and factors. ${events} This cannot be undone.`}
      submitLabel={`${verb} user`}
      onClose={onClose}
      onSubmit={async () => {
        const params = { id: user.id }
        await (erase
          ? api('POST /v2/admin/users/{id}/erase', { params })
          : api('DELETE /v2/admin/users/{id}', { params }))
        toast(`${verb}d ${nameOf(user)}`)
        navigate('/admin/users', { replace: true })
      }}
    >
      <InTenant id={user.tenant_id} name={user.tenant_name} />
      <OwnAccountWarning user={user} />
      {config.users === 'host' && (
        <Notice>
          Their account in your app stays. If they sign in again they return here, and are not blocked.
        </Notice>
      )}
    </Confirm>
  )
}
