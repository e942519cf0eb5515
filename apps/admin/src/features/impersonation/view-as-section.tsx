import type { ManagedUserJson } from '@hallpass/contract'
import { Eye } from 'lucide-react'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { mounted } from '../../shell/mount.ts'
import { changeUser } from '../../shell/user-change.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { FormDialog } from '../../ui/dialog.tsx'
import { Field } from '../../ui/field.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { nameOf } from '../../ui/wording.ts'

export function ViewAsSection({ user }: { user: ManagedUserJson }) {
  const viewer = useViewer()
  const [asking, setAsking] = useState(false)
  if (user.id === viewer.user.id || !user.active) return null
  const isPossible = viewer.session?.kind === 'cookie'
  return (
    <Section title="Support">
      <List>
        <ListItem
          icon={Eye}
          title="See what they see"
          actions={
            <Button size="small" disabled={!isPossible} onClick={() => setAsking(true)}>
              View as user
            </Button>
          }
        >
          {isPossible
            ? 'Use the app as them for up to an hour, without their password.'
            : 'Unavailable: your session belongs to express-session, so the app would still treat you as yourself.'}
        </ListItem>
      </List>
      {asking && <ViewAsDialog user={user} onClose={() => setAsking(false)} />}
    </Section>
  )
}

function ViewAsDialog({ user, onClose }: { user: ManagedUserJson; onClose(): void }) {
  const { config } = useViewer()
  const name = nameOf(user)
  const start = (reason: string) =>
    changeUser(config.home_url ?? mounted('/account'), () =>
      api('POST /v2/admin/users/{id}/impersonate', { params: { id: user.id }, body: { reason } }),
    )
  return (
    <FormDialog
      title={`View as ${name}?`}
      description={`Every tab of this browser acts as ${name} until you return to your own account. What you change in the app is changed for them, and their activity shows the visit.`}
      submitLabel="View as user"
      onSubmit={(form) => start(form.text('reason'))}
      onClose={onClose}
    >
      <InTenant id={user.tenant_id} name={user.tenant_name} />
      <Field
        label="Reason"
        name="reason"
        hint="For the audit log, such as a ticket number. The user does not see it."
        maxLength={200}
        autoComplete="off"
        required
      />
    </FormDialog>
  )
}
