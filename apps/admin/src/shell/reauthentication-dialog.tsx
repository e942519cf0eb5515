import { Dialog } from '../ui/dialog.tsx'
import { t } from '../ui/language.ts'
import { Notice } from '../ui/notice.tsx'
import { useConfig } from './config.ts'
import { ConfirmElsewhere } from './confirm-elsewhere.tsx'
import { FeatureTabs } from './features.tsx'

export function ReauthenticationDialog({ settle }: { settle(confirmed: boolean): void }) {
  const config = useConfig()
  const onDone = () => settle(true)
  const hostUrl = config.reauth_url ?? config.login_url
  return (
    <Dialog title={t('confirm.title')} description={t('confirm.forAction')} onClose={() => settle(false)}>
      {config.users === 'builtin' ? (
        <FeatureTabs
          label={t('confirm.ways')}
          ask={(feature) => feature.reauthenticationTabs?.(config)}
          props={{ onDone }}
        />
      ) : hostUrl ? (
        <ConfirmElsewhere url={hostUrl} label={t('confirm.inNewTab')} onDone={onDone} />
      ) : (
        <Notice>{t('confirm.signInAgain')}</Notice>
      )}
    </Dialog>
  )
}
