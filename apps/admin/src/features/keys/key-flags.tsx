import type { KeyFlagJson, KeyJson } from '@hallpass/contract'
import { api } from '../../shell/api.ts'
import { useViewer } from '../../shell/viewer.ts'
import { useAction } from '../../ui/action.ts'
import { Address } from '../../ui/address.tsx'
import { Button } from '../../ui/button.tsx'
import { rich, t } from '../../ui/language.ts'
import { Notice } from '../../ui/notice.tsx'
import { Time } from '../../ui/time.tsx'
import { keyName, tokenHint } from './key-wording.ts'
import './keys.css'

function Evidence({ flag }: { flag: KeyFlagJson }) {
  if (flag.kind === 'new_route') {
    const { method, path, ip_address } = flag.evidence
    return (
      <p>
        {rich('keys.flag.newRoute', {
          route: <code>{`${method} ${path}`}</code>,
          time: <Time value={flag.at} />,
          address: <Address value={ip_address} />,
        })}
      </p>
    )
  }
  return (
    <>
      <p>{t('keys.flag.addresses', { count: flag.evidence.addresses.length })}</p>
      <ul>
        {flag.evidence.addresses.map((use) => (
          <li key={use.ip_address}>
            {rich('keys.flag.lastSeen', {
              address: <Address value={use.ip_address} />,
              time: <Time value={use.last_used_at} />,
            })}
          </li>
        ))}
      </ul>
    </>
  )
}

function Flag({ of: key, flag }: { of: KeyJson; flag: KeyFlagJson }) {
  const { user, can } = useViewer()
  const isOwn = key.user?.id === user.id
  const dismiss = useAction(() => {
    const call = { params: { id: key.id, flag_id: flag.id } }
    return isOwn
      ? api('DELETE /v2/auth/keys/{id}/flags/{flag_id}', call)
      : api('DELETE /v2/admin/keys/{id}/flags/{flag_id}', call)
  }, t('keys.flag.dismissed'))
  return (
    <Notice tone="warning">
      <div className="key-flag">
        <strong>
          {key.status === 'active'
            ? t('keys.flag.title', { name: keyName(key) })
            : t('keys.flag.endedTitle', { name: tokenHint(key) })}
        </strong>
        <Evidence flag={flag} />
        {key.status === 'active' && <p className="muted">{t('keys.flag.advice')}</p>}
        {(isOwn || can('keys:write')) && (
          <Button size="small" busy={dismiss.busy} onClick={() => dismiss.run()}>
            {t('common.dismiss')}
          </Button>
        )}
      </div>
    </Notice>
  )
}

/** The signs of theft on these keys, with their evidence. A new one comes last, so that it moves no Dismiss. */
export function KeyFlags({ keys }: { keys: readonly KeyJson[] }) {
  return keys
    .flatMap((key) => key.flags.map((flag) => ({ key, flag })))
    .sort((a, b) => a.flag.at.localeCompare(b.flag.at))
    .map(({ key, flag }) => <Flag key={flag.id} of={key} flag={flag} />)
}
