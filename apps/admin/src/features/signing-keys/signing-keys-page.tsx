import type { SigningKeyJson } from '@hallpass/contract'
import { RefreshCw } from 'lucide-react'
import { useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { mounted } from '../../shell/mount.ts'
import { useViewer } from '../../shell/viewer.ts'
import { Badge, type Tone } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { Confirm, FormDialog } from '../../ui/dialog.tsx'
import { Page, Section } from '../../ui/page.tsx'
import { Copyable } from '../../ui/secret.tsx'
import { Loaded } from '../../ui/states.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { Time } from '../../ui/time.tsx'

const statuses: Record<SigningKeyJson['status'], { label: string; tone: Tone }> = {
  pending: { label: 'Published', tone: 'accent' },
  signing: { label: 'Signing', tone: 'success' },
  retiring: { label: 'Retiring', tone: 'neutral' },
  withdrawn: { label: 'Withdrawn', tone: 'danger' },
}

const columns: Column<SigningKeyJson>[] = [
  { header: 'Key ID', cell: (key) => <code>{key.id}</code> },
  {
    header: 'Status',
    cell: (key) => <Badge tone={statuses[key.status].tone}>{statuses[key.status].label}</Badge>,
  },
  { header: 'Algorithm', cell: (key) => key.algorithm },
  { header: 'Source', cell: (key) => (key.source === 'configured' ? 'Your settings' : 'Generated') },
  { header: 'Signs from', cell: (key) => <Time value={key.signs_from} /> },
  {
    header: 'Last token expires',
    cell: (key) => (key.needed_until && !key.withdrawn_at ? <Time value={key.needed_until} /> : '—'),
  },
]

export function SigningKeysPage() {
  const query = useApi('GET /v2/admin/signing-keys', {}, { poll: true })
  const canWrite = useViewer().can('keys:write')
  const [rotating, setRotating] = useState(false)
  const [withdrawing, setWithdrawing] = useState<SigningKeyJson | null>(null)
  const signer = query.data?.signing_keys.find((key) => key.status === 'signing')

  const rotateButton = canWrite && signer?.source === 'generated' && (
    <Button variant="primary" icon={RefreshCw} onClick={() => setRotating(true)}>
      Rotate
    </Button>
  )
  const withdrawButton = (key: SigningKeyJson) =>
    !key.withdrawn_at && (
      <Button
        variant="caution"
        size="small"
        aria-label={`Withdraw ${key.id}`}
        onClick={() => setWithdrawing(key)}
      >
        Withdraw
      </Button>
    )

  return (
    <Page
      title="Signing keys"
      description="These sign access tokens. Rotate them as a routine, and withdraw one that has leaked."
      actions={rotateButton}
    >
      <Loaded query={query}>
        {({ signing_keys }) => (
          <Table
            label="Signing keys"
            rows={signing_keys}
            columns={columns}
            actions={canWrite ? withdrawButton : undefined}
            dimmed={(key) => key.status === 'withdrawn'}
          />
        )}
      </Loaded>
      <Section
        title="Public keys"
        description="Other services verify tokens against this. It never lists an HS256 secret."
      >
        <Copyable label="JWKS URL" value={new URL(mounted('/.well-known/jwks.json'), location.href).href} />
      </Section>
      {rotating && (
        <FormDialog
          title="Rotate the signing key?"
          description="A new signing key is published now, and starts signing in 15 minutes. The old one is kept until its tokens expire, so nobody is signed out."
          submitLabel="Rotate"
          onSubmit={() => api('POST /v2/admin/signing-keys/rotate', { body: {} })}
          onClose={() => setRotating(false)}
        />
      )}
      {withdrawing && (
        <Confirm
          title="Withdraw this signing key?"
          description="Every access token that it signed is refused at once, for all users of all tenants. Apps that have a refresh token get a new one by themselves, and the rest must sign in again. This cannot be undone."
          submitLabel="Withdraw signing key"
          onSubmit={() => api('DELETE /v2/admin/signing-keys/{id}', { params: { id: withdrawing.id } })}
          onClose={() => setWithdrawing(null)}
        >
          <p>
            <code>{withdrawing.id}</code>{' '}
            <Badge tone={statuses[withdrawing.status].tone}>{statuses[withdrawing.status].label}</Badge>
          </p>
        </Confirm>
      )}
    </Page>
  )
}
