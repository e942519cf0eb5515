import { Slots } from '../../shell/features.tsx'
import { useViewer } from '../../shell/viewer.ts'
import { t } from '../../ui/language.ts'
import { Page } from '../../ui/page.tsx'
import { nameOf } from '../../ui/wording.ts'

export function AccountPage() {
  const { user } = useViewer()
  const email = user.username && user.email ? ` (${user.email})` : ''
  return (
    <Page
      title={t('account.title')}
      description={t('account.signedInAs', { name: nameOf(user) + email })}
      back="home"
      narrow
    >
      <Slots pick={(feature) => feature.accountSections} props={{}} />
    </Page>
  )
}
