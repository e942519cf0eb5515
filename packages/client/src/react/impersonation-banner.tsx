import { HallpassError } from '@hallpass/contract/errors'
import english from '@hallpass/contract/messages/en/impersonation'
import { type CSSProperties, useState } from 'react'
import { useAuth } from './provider.tsx'
import { useTexts } from './use-texts.ts'

export interface ImpersonationBannerProps {
  className?: string
  /** Leaves its look to your CSS, which can select the class `hallpass-impersonation`. */
  unstyled?: boolean
  /** One of the server's `locales`. By default the browser's. */
  locale?: string
  /** Called once the admin has returned. By default the page reloads, so that nothing of the user's stays on it. */
  onEnd?: () => void
}

// It has colours of its own, since it must stand out on any page.
const look: CSSProperties = {
  position: 'sticky',
  top: 0,
  zIndex: 1000,
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'space-between',
  gap: '0.5em 1em',
  padding: '0.5em 1em',
  background: '#fde68a',
  color: '#422006',
  overflowWrap: 'anywhere',
}

const nameOf = (who: { id: string; username: string | null; email: string | null }) =>
  who.username ?? who.email ?? who.id

/** Tells an admin that they are viewing as a user, and offers the way back. For anyone else it renders nothing. */
export function ImpersonationBanner(props: ImpersonationBannerProps) {
  const { impersonator, endReason } = useAuth()
  return impersonator || endReason === 'impersonation_ended' ? <Banner {...props} /> : null
}

function Banner({ className, unstyled, locale, onEnd = () => location.reload() }: ImpersonationBannerProps) {
  const { client, user, impersonator } = useAuth()
  const t = useTexts(english, locale)
  const [state, setState] = useState<'busy' | 'failed'>()

  function end() {
    setState('busy')
    client.call('POST /v2/auth/impersonation/end').then(
      () => onEnd(),
      // Another tab has returned already, or the admin's own session has ended too.
      (error) =>
        error instanceof HallpassError && [401, 409].includes(error.status) ? onEnd() : setState('failed'),
    )
  }

  return (
    <section
      className={['hallpass-impersonation', className].filter(Boolean).join(' ')}
      style={unstyled ? undefined : look}
      lang={t.locale}
      aria-label={t('impersonation.label')}
    >
      <span>
        {user && impersonator
          ? t('impersonation.viewing', { user: nameOf(user), admin: nameOf(impersonator) })
          : t('signedOut.reason.impersonation_ended')}
      </span>
      {state === 'failed' && <span role="alert">{t('impersonation.failed')}</span>}
      <button type="button" disabled={state === 'busy'} onClick={end}>
        {t('impersonation.return')}
      </button>
    </section>
  )
}
