import { LockKeyhole } from 'lucide-react'
import { useState } from 'react'
import { useApi } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { FormDialog } from '../../ui/dialog.tsx'
import { t } from '../../ui/language.ts'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { toast } from '../../ui/toast.tsx'
import { ChangePasswordFields, changePassword } from '../sign-in/change-password.tsx'
import { AccountHint } from '../sign-in/new-password.tsx'

export function PasswordSection() {
  const { user } = useViewer()
  const [open, setOpen] = useState(false)
  const ways = useApi('GET /v2/auth/sso/identities', {})
  if (ways.data?.password === false) return null
  return (
    <Section title={t('password.label')}>
      <List>
        <ListItem
          icon={LockKeyhole}
          title={t('password.yours')}
          actions={
            <Button size="small" onClick={() => setOpen(true)}>
              {t('password.change')}
            </Button>
          }
        >
          {t('password.advice')}
        </ListItem>
      </List>
      {open && (
        <FormDialog
          title={t('password.change')}
          description={t('password.changeDescription')}
          submitLabel={t('password.change')}
          onClose={() => setOpen(false)}
          onSubmit={async (form) => {
            await changePassword(form)
            toast(t('password.changed'))
          }}
        >
          <AccountHint username={user.username} />
          <ChangePasswordFields />
        </FormDialog>
      )}
    </Section>
  )
}
