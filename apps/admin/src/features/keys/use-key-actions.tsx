import type { KeyJson } from '@hallpass/contract'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { useWithTenant } from '../../shell/tenants.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm } from '../../ui/dialog.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { InTenant } from '../../ui/in-tenant.tsx'
import { rich, t } from '../../ui/language.ts'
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
      title={t('keys.rotate.title', { name: keyName(key) })}
      description={t('keys.rotate.description')}
      submitLabel={t('keys.rotate.submit')}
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
      title={t('keys.revoke.title', { name: keyName(key) })}
      description={whose + t('keys.revoke.description')}
      submitLabel={t('keys.revoke.submit')}
      onClose={onClose}
      onSubmit={async () => {
        if (await revokeKey(key.id, isOwn)) toast(t('keys.revoke.done', { name }))
        else toast(t('keys.revoke.already', { name }), 'neutral')
      }}
    >
      {!isOwn && <InTenant id={key.tenant_id} />}
    </Confirm>
  )
}

/** Render `dialog` outside the list: a rotated key's row is gone while its successor's token is on show. */
export function useKeyActions() {
  const { user, can } = useViewer()
  const [asked, setAsked] = useState<{ action: 'rotate' | 'revoke'; key: KeyJson }>()
  const [issued, setIssued] = useState<Issued>()
  const labelOf = useKeyLabel()
  const isOwn = (key: KeyJson) => key.user?.id === user.id

  function buttons(key: Held<KeyJson>) {
    if (key.status !== 'active' || !(isOwn(key) || can('keys:write'))) return null
    // Rotating shows the token, so nobody does it for another user.
    const actions = key.user && !isOwn(key) ? (['revoke'] as const) : (['rotate', 'revoke'] as const)
    return actions.map((action) => (
      <Button
        key={action}
        size="small"
        variant={action === 'revoke' ? 'caution' : undefined}
        aria-label={t(`keys.${action}.named`, { name: labelOf(key) })}
        disabled={key.gone}
        onClick={() => setAsked({ action, key })}
      >
        {t(`keys.${action}.submit`)}
      </Button>
    ))
  }

  function dialog() {
    if (asked) {
      const props = { of: asked.key, isOwn: isOwn(asked.key), onClose: () => setAsked(undefined) }
      return asked.action === 'rotate' ? <Rotate {...props} onIssued={setIssued} /> : <Revoke {...props} />
    }
    return (
      issued && (
        <SecretDialog
          title={t('keys.token.title', { name: labelOf(issued.key) })}
          description={rich('keys.token.description', {
            header: <code>{kinds[issued.key.kind].header}</code>,
          })}
          label={t('keys.token.label')}
          value={issued.token}
          onClose={() => setIssued(undefined)}
        />
      )
    )
  }

  return { buttons, showToken: setIssued, dialog: dialog() }
}
