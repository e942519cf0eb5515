import type { FactorJson, FactorListJson } from '@hallpass/contract'
import { Fingerprint, Smartphone } from 'lucide-react'
import { useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm, Dialog } from '../../ui/dialog.tsx'
import { Form } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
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
  const enrollment = useEnrollment({ offersSignOut: true, onDone: () => toast(t('factors.added')) })
  const [replacing, setReplacing] = useState(false)
  if (query.data?.can_enroll === false) return null
  const description = query.data?.required ? t('factors.requiredDescription') : t('factors.description')
  return (
    <Section title={t('factors.title')} description={description}>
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
        <Button size="small" aria-label={t('totp.replaceLabel')} {...addApp}>
          {t('totp.replace')}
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
              {t('recoveryCodes.new')}
            </Button>
          }
        />
      )}
      {!factors.some(({ kind }) => kind === 'totp') && (
        <ListItem
          icon={Smartphone}
          title={t('totp.title')}
          actions={
            <Button size="small" {...addApp}>
              {t('totp.setUp')}
            </Button>
          }
        >
          {t('totp.description')}
        </ListItem>
      )}
      <ListItem
        icon={Fingerprint}
        title={factors.some(({ kind }) => kind === 'passkey') ? t('passkey.another') : t('passkey.title')}
        actions={
          <Button size="small" disabled={problem !== undefined} {...addPasskey}>
            {t('passkey.add')}
          </Button>
        }
      >
        {problem ?? t('passkey.description')}
      </ListItem>
    </List>
  )
}

function RemoveFactor({ factor, isLast }: { factor: FactorJson; isLast: boolean }) {
  const [asking, setAsking] = useState(false)
  const name = factorName(factor)
  return (
    <>
      <Button
        size="small"
        variant="caution"
        aria-label={t('factors.remove.named', { name })}
        onClick={() => setAsking(true)}
      >
        {t('factors.remove.submit')}
      </Button>
      {asking && (
        <Confirm
          title={t('factors.remove.title', { name })}
          description={isLast ? t('factors.remove.lastDescription') : t('factors.remove.description')}
          submitLabel={t('factors.remove.submit')}
          onClose={() => setAsking(false)}
          onSubmit={async (form) => {
            const query = { revoke_other_sessions: form.checked('revoke_other_sessions') }
            await api('DELETE /v2/auth/factors/{id}', { params: { id: factor.id }, query })
            toast(t('factors.remove.done', { name }))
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
      title={t('recoveryCodes.newTitle')}
      description={t('recoveryCodes.newDescription')}
      onClose={onClose}
    >
      <Form
        submitLabel={t('recoveryCodes.newSubmit')}
        actions={<Button onClick={onClose}>{t('common.cancel')}</Button>}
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
