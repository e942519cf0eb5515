import type { Answer } from '@hallpass/client'
import { api } from '../../shell/api.ts'
import { Button } from '../../ui/button.tsx'
import { Dialog } from '../../ui/dialog.tsx'
import { Field } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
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
    <Dialog
      title="Set up an authenticator app"
      description="Scan this with the app, or type the key into it. Then enter the code that it shows."
      onClose={onClose}
    >
      <img className="qr-code" src={seed.qr_code} alt="QR code for your authenticator app" />
      <Copyable label="key" value={seed.secret.replace(/.{4}(?!$)/g, '$& ')} />
      <Form
        submitLabel="Turn on"
        actions={<Button onClick={onClose}>Cancel</Button>}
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
    <Dialog
      title="Add a passkey"
      description="Your browser will ask where to keep it: this device, a password manager or a security key."
      onClose={onClose}
    >
      <Form
        submitLabel="Add passkey"
        actions={<Button onClick={onClose}>Cancel</Button>}
        onSubmit={async (form) => onEnrolled(await enroll(() => addPasskey(form)))}
      >
        <Field label="Name" name="name" hint="To tell it from others, such as Work laptop." maxLength={100} />
        {offersSignOut && <SignOutOthersField />}
      </Form>
    </Dialog>
  )
}
