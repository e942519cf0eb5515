import type { SessionWithUserJson } from '@hallpass/contract'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { checkSession } from '../../shell/session.ts'
import { useWithTenant } from '../../shell/tenants.ts'
import { useAction } from '../../ui/action.ts'
import { Button } from '../../ui/button.tsx'
import { describeClient } from '../../ui/client.tsx'
import { Confirm } from '../../ui/dialog.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { toast } from '../../ui/toast.tsx'
import { nameOf } from '../../ui/wording.ts'

type Session = Held<SessionWithUserJson>

export function useDescribe() {
  const withTenant = useWithTenant()
  return (session: Session) =>
    withTenant(`${nameOf(session.user)}'s session in ${describeClient(session)}`, session.tenant_id)
}

/** Answers whether it was still live, which the route for one session does not say. */
async function revoke(session: Session): Promise<boolean> {
  return (await api('POST /v2/admin/sessions/revoke', { body: { ids: [session.id] } })).count > 0
}

export function RevokeButton({ session }: { session: Session }) {
  const [asking, setAsking] = useState(false)
  const name = useDescribe()(session)
  const { run, busy } = useAction(async () => {
    if (await revoke(session)) toast(`Revoked ${name}`)
    else toast(`${name} had already ended`, 'neutral')
  })
  const label = `Revoke ${name}`
  return (
    <>
      <Button
        size="small"
        variant="caution"
        busy={busy}
        disabled={session.gone}
        aria-label={label}
        title={label}
        onClick={() => (session.current ? setAsking(true) : run())}
      >
        Revoke
      </Button>
      {asking && (
        <Confirm
          title="Revoke your own session?"
          description="This is the session that you are using. You will be signed out here at once."
          submitLabel="Revoke and sign out"
          onSubmit={() => revoke(session).then(() => checkSession({ code: 'session_revoked' }))}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  )
}
