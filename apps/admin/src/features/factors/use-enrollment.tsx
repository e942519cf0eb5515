import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { useAction } from '../../ui/action.ts'
import { AppDialog, PasskeyDialog, type Seed } from './enroll-dialogs.tsx'
import { RecoveryCodesDialog } from './recovery-codes.tsx'
import type { Enrolled } from './use-sure-enrollment.ts'

type Step = { name: 'app'; seed: Seed } | { name: 'passkey' } | { name: 'codes'; codes: string[] }

interface EnrollmentOptions {
  offersSignOut: boolean
  /** Called once the factor is added, and any recovery codes have been shown. */
  onDone(): void
}

/** Adds a factor. Render `dialog`. */
export function useEnrollment({ offersSignOut, onDone }: EnrollmentOptions) {
  const [step, setStep] = useState<Step>()
  const app = useAction(async () => {
    setStep({ name: 'app', seed: await api('POST /v2/auth/factors/totp/options') })
  })

  function finish() {
    setStep(undefined)
    onDone()
  }

  const props = {
    offersSignOut,
    onClose: () => setStep(undefined),
    onEnrolled: ({ recovery_codes: codes }: Enrolled) =>
      codes ? setStep({ name: 'codes', codes }) : finish(),
  }

  return {
    addApp: { busy: app.busy, onClick: () => app.run() },
    addPasskey: { onClick: () => setStep({ name: 'passkey' }) },
    dialog: step && (
      <>
        {step.name === 'app' && <AppDialog seed={step.seed} {...props} />}
        {step.name === 'passkey' && <PasskeyDialog {...props} />}
        {step.name === 'codes' && <RecoveryCodesDialog codes={step.codes} onClose={finish} />}
      </>
    ),
  }
}
