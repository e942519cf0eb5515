import { HallpassError } from '@hallpass/client'
import { useMutation } from '@tanstack/react-query'
import { LogIn } from 'lucide-react'
import { useEffect } from 'react'
import { useSearchParams } from 'react-router'
import { client, useApi } from '../../shell/api.ts'
import { ConfirmElsewhere } from '../../shell/confirm-elsewhere.tsx'
import type { SignInProps, StepProps } from '../../shell/feature.ts'
import { mounted } from '../../shell/mount.ts'
import { withQuery } from '../../shell/next-url.ts'
import { describeError } from '../../ui/errors.ts'
import { t } from '../../ui/language.ts'
import { Notice } from '../../ui/notice.tsx'

const startPath = (id: string) => mounted(`/v2/auth/sso/${id}/start`)

async function waitingChallenge(): Promise<never> {
  throw new HallpassError('mfa_required', undefined, await client.call('POST /v2/auth/sso/challenge'))
}

/** The provider's callback sends the browser here when the user has a second factor of their own to show. */
function useSecondFactor(signIn: SignInProps['signIn']) {
  const [params, setParams] = useSearchParams()
  const { mutate, error } = useMutation({ mutationFn: () => signIn(waitingChallenge()) })
  useEffect(() => {
    if (params.get('step') !== 'second_factor') return
    params.delete('step')
    setParams(params, { replace: true })
    mutate()
  }, [params, setParams, mutate])
  return error
}

export function ProviderButtons({ tenant, next, signIn }: SignInProps) {
  const { data } = useApi('GET /v2/auth/sso', { query: { tenant }, passive: true })
  const error = useSecondFactor(signIn)
  return (
    <>
      {error && <Notice tone="danger">{describeError(error)}</Notice>}
      {data?.providers.map(({ id, name }, index) => (
        <a
          key={id}
          className="button"
          data-variant={data.required && index === 0 ? 'primary' : undefined}
          href={withQuery(startPath(id), location.origin, { next })}
        >
          <LogIn />
          <span className="truncate">{t('sso.continueWith', { provider: name })}</span>
        </a>
      ))}
      {data && data.providers.length > 0 && (
        <p className="divider">{t(data.required ? 'sso.orRecoverAdmin' : 'sso.or')}</p>
      )}
    </>
  )
}

export function ConfirmAtProvider({
  providers,
  onDone,
}: StepProps & { providers: { id: string; name: string }[] }) {
  return (
    <div className="stack">
      <p className="muted">{t('sso.confirmDescription')}</p>
      {providers.map(({ id, name }) => (
        <ConfirmElsewhere
          key={id}
          url={`${startPath(id)}?reauth=true`}
          label={t('sso.confirmWith', { provider: name })}
          onDone={onDone}
        />
      ))}
    </div>
  )
}
