import { Mail } from 'lucide-react'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { useConfig } from '../../shell/config.ts'
import { mounted } from '../../shell/mount.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Form } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { EntryPage, List, ListItem, Section } from '../../ui/page.tsx'
import { MailSent, useNextForMail } from './mail-request.tsx'

/** Where a protected route sends a user whose email address is not verified. */
export function VerifyEmail({ email }: { email: string | null }) {
  const next = useNextForMail()
  const [sent, setSent] = useState(false)
  if (email === null)
    return (
      <EntryPage title={t('link.verifyTitle')} description={t('verifyEmail.none')}>
        {null}
      </EntryPage>
    )
  if (sent) return <MailSent description={t('signUp.sent', { email })} />
  const ask = () => api('POST /v2/auth/email/verify', { body: { next } }).then(() => setSent(true))
  return (
    <EntryPage title={t('link.verifyTitle')} description={t('verifyEmail.description', { email })}>
      <Form submitLabel={t('forgot.submit')} onSubmit={ask} />
    </EntryPage>
  )
}

export function VerifyEmailSection() {
  const { user } = useViewer()
  if (!useConfig().verify_email) return null
  const query = new URLSearchParams({ next: mounted('/account'), verify: 'true' })
  return (
    <Section title={t('email.label')}>
      <List>
        <ListItem
          icon={Mail}
          title={user.email}
          actions={
            <a className="button" data-size="small" href={mounted(`/login?${query}`)}>
              {t('link.verifySubmit')}
            </a>
          }
        >
          {t('verifyEmail.notYet')}
        </ListItem>
      </List>
    </Section>
  )
}
