import { hasCode } from '@hallpass/client'
import type { PasskeyAssertion } from '@hallpass/contract'
import { useState } from 'react'
import { client } from '../../shell/api.ts'
import type { SecondFactorProps } from '../../shell/feature.ts'
import { Button } from '../../ui/button.tsx'
import { Field } from '../../ui/field.tsx'
import { Form, type FormValues } from '../../ui/form.tsx'
import { t } from '../../ui/language.ts'
import { Notice } from '../../ui/notice.tsx'
import { EntryPage } from '../../ui/page.tsx'
import { AppCodeField } from './fields.tsx'
import { signWithPasskey } from './passkey-prompt.ts'
import { passkeyProblem } from './passkey-support.ts'
import './factors.css'

const ways = [
  { method: 'passkey', texts: 'passkey' },
  { method: 'totp', texts: 'totp' },
  { method: 'recovery_code', texts: 'recoveryCodes' },
] as const

export function SecondFactorStep({ challenge, methods, signIn, restart }: SecondFactorProps) {
  const problem = methods.includes('passkey') ? passkeyProblem() : undefined
  const offered = ways.filter(({ method }) => methods.includes(method) && !(method === 'passkey' && problem))
  const [way, setWay] = useState(offered[0])

  async function proofFrom(form: FormValues): Promise<{ code: string } | { passkey: PasskeyAssertion }> {
    if (way?.method !== 'passkey') return { code: form.text('code') }
    const asked = await client.call('POST /v2/auth/login/mfa/options', { body: { challenge } })
    return { passkey: await signWithPasskey(asked) }
  }

  async function submit(form: FormValues) {
    try {
      await signIn(
        client.call('POST /v2/auth/login/mfa', { body: { challenge, ...(await proofFrom(form)) } }),
      )
    } catch (error) {
      if (!hasCode(error, 'invalid_token')) throw error
      restart(t('factors.step.expired'))
    }
  }

  return (
    <EntryPage title={t('factors.step.title')} description={way && t(`${way.texts}.ask`)}>
      {problem && !methods.includes('totp') && <Notice tone="warning">{problem}</Notice>}
      {way && (
        <Form
          key={way.method}
          submitLabel={way.method === 'passkey' ? t('passkey.use') : t('factors.step.submit')}
          onSubmit={submit}
        >
          {way.method === 'totp' && <AppCodeField autoFocus />}
          {way.method === 'recovery_code' && (
            <Field
              label={t('recoveryCodes.field')}
              name="code"
              autoComplete="off"
              maxLength={100}
              required
              autoFocus
            />
          )}
        </Form>
      )}
      <div className="other-ways">
        {offered
          .filter((other) => other !== way)
          .map((other) => (
            <Button key={other.method} variant="ghost" onClick={() => setWay(other)}>
              {t(`${other.texts}.offer`)}
            </Button>
          ))}
        <Button variant="ghost" onClick={() => restart()}>
          {t('signIn.backTo')}
        </Button>
      </div>
    </EntryPage>
  )
}
