import type { ManagedUserJson } from '@hallpass/contract'
import { useState } from 'react'
import { useNavigate } from 'react-router'
import { api } from '../../shell/api.ts'
import { signInLink, useTenantName } from '../../shell/tenants.ts'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { describeError } from '../../ui/errors.ts'
import { Checkbox, PasswordField, Select } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { Notice } from '../../ui/notice.tsx'
import { userPath } from '../../ui/person.tsx'
import { TenantSelect, useUsualTenant } from '../../ui/tenant-select.tsx'
import { toast } from '../../ui/toast.tsx'
import { nameOf } from '../../ui/wording.ts'
import { useWaysIn } from '../sso/ways-in.ts'
import { createLink, type Handover, HandoverDialog } from './handover.tsx'
import { readUserFields, UserFields } from './user-fields.tsx'

export function CreateUser({ onClose }: { onClose(): void }) {
  const navigate = useNavigate()
  const [tenant, setTenant] = useState(useUsualTenant())
  const tenantName = useTenantName()(tenant)
  const waysIn = useWaysIn(tenant)
  const [chosen, setWay] = useState('invite')
  const way = waysIn.data?.required ? 'sso' : chosen
  const [made, setMade] = useState<{ user: ManagedUserJson; handover: Handover }>()
  const show = (user: ManagedUserJson) => navigate(userPath(user.id))

  async function create(form: FormValues) {
    const body = {
      ...readUserFields(form),
      tenant_id: form.text('tenant_id') || undefined,
      ...((way === 'invite' || way === 'sso') && { password: null }),
      ...(way === 'choose' && {
        password: form.text('password'),
        must_change_password: form.checked('must_change'),
      }),
    }
    const { user, password } = await api('POST /v2/admin/users', { body })
    if (password) return setMade({ user, handover: { password } })
    try {
      if (way === 'invite') return setMade({ user, handover: await createLink(user, 'invite') })
      toast(`Created ${nameOf(user)}`)
    } catch (error) {
      toast(`${nameOf(user)} was created, but not the invitation: ${describeError(error)}`, 'danger')
    }
    show(user)
  }

  if (made) return <HandoverDialog {...made} onClose={() => show(made.user)} />
  return (
    <Dialog title="New user" onClose={onClose}>
      <Form
        submitLabel="Create user"
        actions={<Button onClick={onClose}>Cancel</Button>}
        disabled={waysIn.isPending}
        onSubmit={create}
      >
        <UserFields />
        <TenantSelect onChange={setTenant} />
        {way === 'sso' ? (
          <Notice>
            Single sign-on is required here, so they get no password or invitation. Give the email that the
            provider has for them: it must link accounts by verified email to find this one.
          </Notice>
        ) : (
          <Select label="First sign-in" value={way} onChange={(event) => setWay(event.target.value)}>
            <option value="invite">Give me an invitation link to pass on</option>
            <option value="generate">Generate a temporary password</option>
            <option value="choose">Set a password now</option>
          </Select>
        )}
        {way === 'choose' && (
          <>
            <PasswordField
              label="Password"
              name="password"
              autoComplete="new-password"
              hint={tenantName && `They sign in at ${signInLink(tenantName)}`}
              required
            />
            <Checkbox label="Must be changed at first sign-in" name="must_change" defaultChecked />
          </>
        )}
      </Form>
    </Dialog>
  )
}
