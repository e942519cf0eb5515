import type { SessionWithUserJson } from '@hallpass/contract'
import { api } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Confirm } from '../../ui/dialog.tsx'
import { Checkbox } from '../../ui/field.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { Notice } from '../../ui/notice.tsx'
import { toast } from '../../ui/toast.tsx'
import { nameOf } from '../../ui/wording.ts'

interface SignOutEverywhereProps {
  user: SessionWithUserJson['user']
  tenantId: string
  onClose(): void
}

export function SignOutEverywhere({ user, tenantId, onClose }: SignOutEverywhereProps) {
  const viewer = useViewer()
  const name = nameOf(user)
  return (
    <Confirm
      title={`Sign ${name} out everywhere?`}
      description={`Every session of ${name} ends at once, in browsers and apps alike. They can sign in again.`}
      submitLabel="Sign out everywhere"
      onClose={onClose}
      onSubmit={async (form) => {
        const query = { keys: form.checked('keys') || undefined }
        await api('DELETE /v2/admin/users/{id}/sessions', { params: { id: user.id }, query })
        toast(`Signed ${name} out everywhere`)
      }}
    >
      <InTenant id={tenantId} />
      {user.id === viewer.user.id && (
        <Notice tone="warning">This is you. You will be signed out here too.</Notice>
      )}
      {viewer.config.personal_keys && (
        <Checkbox
          name="keys"
          label="Also revoke their personal API keys"
          hint="For a lost device or a leaked password. Scripts that use the keys will stop."
        />
      )}
    </Confirm>
  )
}
