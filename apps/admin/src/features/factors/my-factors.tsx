import type { FactorJson, FactorListJson } from '@hallpass/contract'
import { Fingerprint, Smartphone } from 'lucide-react'
import { useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm, Dialog } from '../../ui/dialog.tsx'
import { Form } from '../../ui/form.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { Loaded } from '../../ui/states.tsx'
import { toast } from '../../ui/toast.tsx'
import { FactorItem, factorName, RecoveryCodesItem } from './factor-item.tsx'
import { SignOutOthersField } from './fields.tsx'
import { passkeyProblem } from './passkey-support.ts'
import { RecoveryCodesDialog } from './recovery-codes.tsx'
import { useEnrollment } from './use-enrollment.tsx'

export function MyFactors() {
  const query = useApi('GET /v2/auth/factors', {}, { poll: true })
  const enrollment = useEnrollment({ offersSignOut: true, onDone: () => toast('Second factor added') })
  const [replacing, setReplacing] = useState(false)
  if (query.data?.can_enroll === false) return null
  const description = query.data?.required
    ? 'Asked for after your password. Your account must keep at least one.'
    : 'Asked for after your password, so that the password alone lets nobody in.'
  return (
    <Section title="Second factors" description={description}>
      <Loaded query={query}>
        {(list) => <Factors list={list} onNewCodes={() => setReplacing(true)} {...enrollment} />}
      </Loaded>
      {/* Outside the list, so that a failed poll cannot take new codes off the screen. */}
      {enrollment.dialog}
      {replacing && <ReplaceCodes onClose={() => setReplacing(false)} />}
    </Section>
  )
}

interface FactorsProps extends ReturnType<typeof useEnrollment> {
  list: FactorListJson
  onNewCodes(): void
}

function Factors({ list, addApp, addPasskey, onNewCodes }: FactorsProps) {
  const { factors } = list
  const problem = passkeyProblem()
  const actions = (factor: FactorJson) => (
    <>
      {factor.kind === 'totp' && (
        <Button size="small" aria-label="Replace authenticator app" {...addApp}>
          Replace
        </Button>
      )}
      {!(list.required && factors.length === 1) && (
        <RemoveFactor factor={factor} isLast={factors.length === 1} />
      )}
    </>
  )
  return (
    <List>
      {factors.map((factor) => (
        <FactorItem key={factor.id} factor={factor} actions={actions(factor)} />
      ))}
      {factors.length > 0 && (
        <RecoveryCodesItem
          left={list.recovery_codes_left}
          actions={
            <Button size="small" onClick={onNewCodes}>
              New codes
            </Button>
          }
        />
      )}
      {!factors.some(({ kind }) => kind === 'totp') && (
        <ListItem
          icon={Smartphone}
          title="Authenticator app"
          actions={
            <Button size="small" {...addApp}>
              Set up app
            </Button>
          }
        >
          Six-digit codes from an app on your phone, or from a password manager.
        </ListItem>
      )}
      <ListItem
        icon={Fingerprint}
        title={factors.some(({ kind }) => kind === 'passkey') ? 'Another passkey' : 'Passkey'}
        actions={
          <Button size="small" disabled={problem !== undefined} {...addPasskey}>
            Add passkey
          </Button>
        }
      >
        {problem ?? 'Your fingerprint, face, PIN or security key. It also signs you in with no password.'}
      </ListItem>
    </List>
  )
}

function RemoveFactor({ factor, isLast }: { factor: FactorJson; isLast: boolean }) {
  const [asking, setAsking] = useState(false)
  const name = factorName(factor)
  return (
    <>
      <Button size="small" variant="caution" aria-label={`Remove ${name}`} onClick={() => setAsking(true)}>
        Remove
      </Button>
      {asking && (
        <Confirm
          title={`Remove ${name}?`}
          description={
            isLast
              ? 'It is your last second factor. Your recovery codes go with it, and your password alone will sign you in.'
              : 'It stops working at once. Your other second factors stay.'
          }
          submitLabel="Remove"
          onClose={() => setAsking(false)}
          onSubmit={async (form) => {
            const query = { revoke_other_sessions: form.checked('revoke_other_sessions') }
            await api('DELETE /v2/auth/factors/{id}', { params: { id: factor.id }, query })
            toast(`Removed ${name}`)
          }}
        >
          <SignOutOthersField />
        </Confirm>
      )}
    </>
  )
}

function ReplaceCodes({ onClose }: { onClose(): void }) {
  const [codes, setCodes] = useState<string[]>()
  if (codes) return <RecoveryCodesDialog codes={codes} onClose={onClose} />
  return (
    <Dialog
      title="Make new recovery codes?"
      description="Those that you have now stop working."
      onClose={onClose}
    >
      <Form
        submitLabel="Make new codes"
        actions={<Button onClick={onClose}>Cancel</Button>}
        onSubmit={async (form) => {
          const body = { revoke_other_sessions: form.checked('revoke_other_sessions') }
          setCodes((await api('POST /v2/auth/factors/recovery-codes', { body })).recovery_codes)
        }}
      >
        <SignOutOthersField />
      </Form>
    </Dialog>
  )
}
