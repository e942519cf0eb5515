import { useMutation } from '@tanstack/react-query'
import { Fingerprint } from 'lucide-react'
import { client } from '../../shell/api.ts'
import type { SignInProps } from '../../shell/feature.ts'
import { Button } from '../../ui/button.tsx'
import { describeError } from '../../ui/errors.ts'
import { t } from '../../ui/language.ts'
import { Notice } from '../../ui/notice.tsx'
import { signWithPasskey } from './passkey-prompt.ts'

async function logIn() {
  const passkey = await signWithPasskey(await client.call('POST /v2/auth/login/passkey/options'))
  return client.call('POST /v2/auth/login/passkey', { body: { passkey } })
}

export function PasskeySignIn({ signIn }: SignInProps) {
  const { mutate, isPending, error } = useMutation({ mutationFn: () => signIn(logIn()) })
  return (
    <>
      <Button icon={Fingerprint} busy={isPending} onClick={() => mutate()}>
        {t('passkey.signIn')}
      </Button>
      {error && <Notice tone="danger">{describeError(error)}</Notice>}
    </>
  )
}
