import { reauthenticatedPath } from '@hallpass/contract/page-paths'
import { ExternalLink } from 'lucide-react'
import { useEffect, useEffectEvent, useState } from 'react'
import { Button } from '../ui/button.tsx'
import { t } from '../ui/language.ts'
import { EntryPage } from '../ui/page.tsx'
import type { StepProps } from './feature.ts'
import { mounted } from './mount.ts'
import { withQuery } from './next-url.ts'

const channelName = `hallpass.reauthenticated:${mounted('/')}`

/**
 * Reauthenticates at `url`, which is given a `next`, in another tab, so that this one keeps what the user was
 * doing. That tab's word only prompts another try: whether the sign-in is recent is for the server to say.
 */
export function ConfirmElsewhere({ url, label, onDone }: StepProps & { url: string; label: string }) {
  const [opened, setOpened] = useState(false)
  const done = useEffectEvent(onDone)

  useEffect(() => {
    const channel = new BroadcastChannel(channelName)
    channel.onmessage = () => done()
    return () => channel.close()
  }, [])

  const sameOrigin = new URL(url, location.origin).origin === location.origin
  const next = (sameOrigin ? '' : location.origin) + mounted(reauthenticatedPath)

  function open() {
    window.open(withQuery(url, location.origin, { next }), '_blank', 'noopener')
    setOpened(true)
  }

  return (
    <div className="form-actions">
      {opened && <Button onClick={onDone}>{t('confirm.haveConfirmed')}</Button>}
      <Button variant="primary" icon={ExternalLink} onClick={open}>
        {label}
      </Button>
    </div>
  )
}

export function ReauthenticatedPage() {
  useEffect(() => {
    const channel = new BroadcastChannel(channelName)
    channel.postMessage(null)
    channel.close()
    window.close()
  }, [])
  return <EntryPage title={t('confirm.doneTitle')} description={t('confirm.doneDescription')} />
}
