import { HallpassError } from '@hallpass/client'
import { Eye } from 'lucide-react'
import { api } from '../../shell/api.ts'
import { mounted } from '../../shell/mount.ts'
import { changeUser } from '../../shell/user-change.ts'
import { useViewer } from '../../shell/viewer.ts'
import { useAction } from '../../ui/action.ts'
import { Button, type ButtonProps } from '../../ui/button.tsx'
import { rich, t } from '../../ui/language.ts'
import { EntryPage } from '../../ui/page.tsx'
import { nameOf } from '../../ui/wording.ts'
import './impersonation.css'

/** Another tab may have returned already, or the admin's own session may have ended. The next page shows which. */
async function end() {
  await api('POST /v2/auth/impersonation/end').catch((error) => {
    if (!(error instanceof HallpassError) || ![401, 409].includes(error.status)) throw error
  })
}

function ReturnButton({ to, ...look }: { to: `/${string}` } & ButtonProps) {
  const { run, busy } = useAction(() => changeUser(mounted(to), end))
  return (
    <Button {...look} busy={busy} onClick={() => run()}>
      {t('impersonation.return')}
    </Button>
  )
}

export function Banner() {
  const { user, impersonator } = useViewer()
  if (!impersonator) return null
  const names = { user: <strong>{nameOf(user)}</strong>, admin: nameOf(impersonator) }
  return (
    <section className="notice impersonation" data-tone="warning" aria-label={t('impersonation.label')}>
      <Eye />
      <div>{rich('impersonation.viewing', names)}</div>
      <ReturnButton to={`/admin/users/${encodeURIComponent(user.id)}`} size="small" />
    </section>
  )
}

export function EndedPage() {
  return (
    <EntryPage
      title={t('ending.impersonation_ended')}
      description={t('signedOut.reason.impersonation_ended')}
    >
      <ReturnButton to="/admin" variant="primary" />
    </EntryPage>
  )
}
