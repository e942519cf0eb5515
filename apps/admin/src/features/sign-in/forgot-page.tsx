import { client } from '../../shell/api.ts'
import { t } from '../../ui/language.ts'
import { MailRequestPage } from './mail-request.tsx'

export function ForgotPage() {
  return (
    <MailRequestPage
      title={t('link.resetTitle')}
      description={t('forgot.description')}
      submitLabel={t('forgot.submit')}
      send={(request) => client.forgotPassword(request)}
      describeSent={(email) => t('forgot.sent', { email })}
    />
  )
}
