import type { Answer } from '@hallpass/client'
import { api } from '../../shell/api.ts'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Field } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Copyable } from '../../ui/secret.tsx'
import { AppCodeField, SignOutOthersField } from './fields.tsx'
import { createPasskey } from './passkey-prompt.ts'
import { type Enrolled, useSureEnrollment } from './use-sure-enrollment.ts'
import './factors.css'

export type Seed = Answer<'POST /v2/auth/factors/totp/options'>

interface EnrollProps {
  offersSignOut: boolean
  onEnrolled(enrolled: Enrolled): void
  onClose(): void
}

export function AppDialog({ seed, offersSignOut, onEnrolled, onClose }: EnrollProps & { seed: Seed }) {
  const enroll = useSureEnrollment('totp')
  return (
    <Dialog title={t('totp.setUpTitle')} description={t('totp.setUpDescription')} onClose={onClose}>
      <img className="qr-code" src={seed.qr_code} alt={t('totp.qrCode')} />
      <Copyable label={t('totp.keyLabel')} value={seed.secret.replace(/.{4}(?!$)/g, '$& ')} />
      <Form
        submitLabel={t('totp.turnOn')}
        actions={<Button onClick={onClose}>{t('common.cancel')}</Button>}
        onSubmit={async (form) => {
          const body = {
            code: form.text('code'),
            revoke_other_sessions: form.checked('revoke_other_sessions'),
          }
          onEnrolled(await enroll(() => api('POST /v2/auth/factors/totp', { body })))
        }}
      >
        <AppCodeField />
        {offersSignOut && <SignOutOthersField />}
      </Form>
    </Dialog>
  )
}

async function addPasskey(form: FormValues) {
  const body = {
    passkey: await createPasskey(await api('POST /v2/auth/factors/passkeys/options')),
    name: form.text('name').trim() || undefined,
    revoke_other_sessions: form.checked('revoke_other_sessions'),
  }
  return api('POST /v2/auth/factors/passkeys', { body })
}

export function PasskeyDialog({ offersSignOut, onEnrolled, onClose }: EnrollProps) {
  const enroll = useSureEnrollment('passkey')
  return (
    <Dialog title={t('passkey.addTitle')} description={t('passkey.addDescription')} onClose={onClose}>
      <Form
        submitLabel={t('passkey.add')}
        actions={<Button onClick={onClose}>{t('common.cancel')}</Button>}
        onSubmit={async (form) => onEnrolled(await enroll(() => addPasskey(form)))}
      >
        <Field label={t('passkey.name')} name="name" hint={t('passkey.nameHint')} maxLength={100} />
        {offersSignOut && <SignOutOthersField />}
      </Form>
    </Dialog>
  )
}
