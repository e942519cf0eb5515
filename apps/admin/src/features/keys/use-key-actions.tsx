import type { KeyJson } from '@hallpass/contract'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { useWithTenant } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm } from '../../ui/dialog.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { InTenant } from '../../ui/in-tenant.tsx'
import { SecretDialog } from '../../ui/secret.tsx'
import { toast } from '../../ui/toast.tsx'
import { nameOf } from '../../ui/wording.ts'
import { ExpiryField, readExpiry } from './key-fields.tsx'
import { keyName, kinds } from './key-wording.ts'
import { revokeKey } from './revoke-key.ts'

export interface Issued {
  key: KeyJson
  token: string
}

interface AskProps {
  of: KeyJson
  isOwn: boolean
  onClose(): void
}

/** Two tenants can each have a host of one name. */
function useKeyLabel() {
  const withTenant = useWithTenant()
  return (key: KeyJson) => (key.user ? keyName(key) : withTenant(keyName(key), key.tenant_id))
}

function Rotate({ of: key, isOwn, onClose, onIssued }: AskProps & { onIssued(issued: Issued): void }) {
  const params = { id: key.id }
  return (
    <Confirm
      title={`Rotate ${keyName(key)}?`}
      description="Its token stops working at once, and you get a new one with the same permissions to put in its place."
      submitLabel="Rotate"
      onClose={onClose}
      onSubmit={async (form) =>
        onIssued(
          isOwn
            ? await api('POST /v2/auth/keys/{id}/rotate', { params, body: { expires_at: readExpiry(form) } })
            : await api('POST /v2/admin/keys/{id}/rotate', { params }),
        )
      }
    >
      {isOwn ? <ExpiryField canKeep /> : <InTenant id={key.tenant_id} />}
    </Confirm>
  )
}

function Revoke({ of: key, isOwn, onClose }: AskProps) {
  const name = useKeyLabel()(key)
  const whose = key.user && !isOwn ? `This is ${nameOf(key.user)}'s API key. ` : ''
  return (
    <Confirm
      title={`Revoke ${keyName(key)}?`}
      description={`${whose}Whatever uses it loses access at once. This cannot be undone.`}
      submitLabel="Revoke"
      onClose={onClose}
      onSubmit={async () => {
        if (await revokeKey(key.id, isOwn)) toast(`Revoked ${name}`)
        else toast(`${name} had already ended`, 'neutral')
      }}
    >
      {!isOwn && <InTenant id={key.tenant_id} />}
    </Confirm>
  )
}

/** Render `dialog` outside the list: a rotated key's row is gone while its successor's token is on show. */
export function useKeyActions() {
  const { user, can } = useViewer()
  const [asked, setAsked] = useState<{ action: 'Rotate' | 'Revoke'; key: KeyJson }>()
  const [issued, setIssued] = useState<Issued>()
  const labelOf = useKeyLabel()
  const isOwn = (key: KeyJson) => key.user?.id === user.id

  function buttons(key: Held<KeyJson>) {
    if (key.status !== 'active' || !(isOwn(key) || can('keys:write'))) return null
    // Rotating shows the token, so nobody does it for another user.
    const actions = key.user && !isOwn(key) ? (['Revoke'] as const) : (['Rotate', 'Revoke'] as const)
    return actions.map((action) => (
      <Button
        key={action}
        size="small"
        variant={action === 'Revoke' ? 'caution' : undefined}
        aria-label={`${action} ${labelOf(key)}`}
        disabled={key.gone}
        onClick={() => setAsked({ action, key })}
      >
        {action}
      </Button>
    ))
  }

  function dialog() {
    if (asked) {
      const props = { of: asked.key, isOwn: isOwn(asked.key), onClose: () => setAsked(undefined) }
      return asked.action === 'Rotate' ? <Rotate {...props} onIssued={setIssued} /> : <Revoke {...props} />
    }
    return (
      issued && (
        <SecretDialog
          title={`New token for ${labelOf(issued.key)}`}
          description={
            <>
              Send it as <code>{kinds[issued.key.kind].header}</code>.
            </>
          }
          label="token"
          value={issued.token}
          onClose={() => setIssued(undefined)}
        />
      )
    )
  }

  return { buttons, showToken: setIssued, dialog: dialog() }
}
