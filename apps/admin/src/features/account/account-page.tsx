import { Slots } from '../../shell/features.tsx'
import { useViewer } from '../../shell/viewer.ts'
import { t } from '../../ui/language.ts'
import { Page } from '../../ui/page.tsx'
import { nameOf } from '../../ui/wording.ts'

export function AccountPage() {
  const { user, impersonator } = useViewer()
  const email = user.email && user.email !== nameOf(user) ? ` (${user.email})` : ''
  const sections = <Slots pick={(feature) => feature.accountSections} props={{}} />
  return (
    <Page
      title={t('account.title')}
      description={t('account.signedInAs', { name: nameOf(user) + email })}
      back="home"
      narrow
    >
      {impersonator ? (
        <fieldset disabled style={{ display: 'contents' }}>
          {sections}
        </fieldset>
      ) : (
        sections
      )}
    </Page>
  )
}
