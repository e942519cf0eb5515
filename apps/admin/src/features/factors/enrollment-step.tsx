import { Fingerprint, Smartphone } from 'lucide-react'
import { useEffect } from 'react'
import type { StepProps } from '../../shell/feature.ts'
import { holdPendingStep } from '../../shell/session.ts'
import { SignOutButton } from '../../shell/sign-out-button.tsx'
import { Button } from '../../ui/button.tsx'
import { t } from '../../ui/language.ts'
import { EntryPage } from '../../ui/page.tsx'
import { passkeyProblem } from './passkey-support.ts'
import { useEnrollment } from './use-enrollment.tsx'

export function EnrollmentStep({ onDone }: StepProps) {
  const { addApp, addPasskey, dialog } = useEnrollment({
    offersSignOut: false,
    onDone() {
      holdPendingStep(false)
      onDone()
    },
  })
  // The session is let in as soon as the factor exists, and the recovery codes are still to be read then.
  const underWay = dialog !== undefined
  useEffect(() => {
    holdPendingStep(underWay)
    return () => holdPendingStep(false)
  }, [underWay])

  return (
    <EntryPage title={t('factors.enroll.title')} description={t('factors.enroll.description')}>
      {!passkeyProblem() && (
        <Button icon={Fingerprint} {...addPasskey}>
          {t('passkey.addTitle')}
        </Button>
      )}
      <Button icon={Smartphone} {...addApp}>
        {t('totp.setUpTitle')}
      </Button>
      <SignOutButton>{t('common.signOut')}</SignOutButton>
      {dialog}
    </EntryPage>
  )
}
