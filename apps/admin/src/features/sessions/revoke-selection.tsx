import type { SessionWithUserJson } from '@hallpass/contract'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { useWithTenant } from '../../shell/tenants.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm } from '../../ui/dialog.tsx'
import { Notice } from '../../ui/notice.tsx'
import { toast } from '../../ui/toast.tsx'
import { count, firstFew, nameOf } from '../../ui/wording.ts'
import { describeRevoked } from './session-wording.ts'

interface RevokeSelectionProps {
  selected: SessionWithUserJson[]
  /** How many of them are on other pages. */
  elsewhere: number
  onClear(): void
}

export function RevokeSelection({ selected, elsewhere, onClear }: RevokeSelectionProps) {
  const withTenant = useWithTenant()
  const [asked, setAsked] = useState<SessionWithUserJson[]>()
  const whose = firstFew(asked?.map((session) => withTenant(nameOf(session.user), session.tenant_id)) ?? [])
  return (
    <>
      {selected.length > 0 && (
        <div className="card row selection-bar">
          <Button variant="caution" onClick={() => setAsked(selected)}>
            Revoke {selected.length} selected
          </Button>
          <Button variant="ghost" onClick={onClear}>
            Clear selection
          </Button>
          {elsewhere > 0 && <span className="muted small">{elsewhere} on other pages</span>}
        </div>
      )}
      {asked && (
        <Confirm
          title={`Revoke ${count(asked.length, 'session')}?`}
          description={`This signs out ${whose} on the selected devices.`}
          submitLabel={`Revoke ${count(asked.length, 'session')}`}
          onClose={() => setAsked(undefined)}
          onSubmit={async () => {
            const body = { ids: asked.map((session) => session.id) }
            const result = await api('POST /v2/admin/sessions/revoke', { body })
            toast(...describeRevoked(result.count, asked.length))
            onClear()
          }}
        >
          {asked.some((session) => session.current) && (
            <Notice tone="warning">Your own session is among them. You will be signed out.</Notice>
          )}
        </Confirm>
      )}
    </>
  )
}
