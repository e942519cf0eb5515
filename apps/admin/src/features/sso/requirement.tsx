import type { ProviderJson } from '@hallpass/contract'
import { Lock } from 'lucide-react'
import { useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { useWithTenant } from '../../shell/tenants.ts'
import { useViewer, type Viewer } from '../../shell/viewer.ts'
import { Button } from '../../ui/button.tsx'
import { Confirm, FormDialog } from '../../ui/dialog.tsx'
import { InTenant } from '../../ui/in-tenant.tsx'
import { Notice } from '../../ui/notice.tsx'
import { ListItem } from '../../ui/page.tsx'
import { useWaysIn } from './ways-in.ts'

export const setRequired = (id: string, required: boolean) =>
  api('PUT /v2/admin/tenants/{id}/sso', { params: { id }, body: { required } })

/** Whether anyone is known to have an account that is linked to this provider. */
async function hasBeenUsed({ id, type, tenant_id }: ProviderJson, viewer: Viewer): Promise<boolean> {
  const own = await api('GET /v2/auth/sso/identities')
  if (own.providers.some((provider) => provider.id === id)) return true
  if (!viewer.can('sessions:read')) return false
  const query = { tenant_id, method: type, include_ended: true, limit: 1 }
  return (await api('GET /v2/admin/sessions', { query })).sessions.length > 0
}

/** The server asks for a provider that admits somebody, but does not test it. */
async function checkSomeoneCanSignIn(tenant_id: string, viewer: Viewer) {
  const { providers } = await api('GET /v2/admin/providers', { query: { tenant_id, limit: 200 } })
  const problems: string[] = []
  for (const provider of providers.filter(({ enabled }) => enabled)) {
    const { id, name, create_users, trust_email } = provider
    if (!(create_users || trust_email || (await hasBeenUsed(provider, viewer)))) {
      problems.push(`${name} neither creates nor links accounts, and has no sign-in on record.`)
    } else if ((await api('POST /v2/admin/providers/{id}/test', { params: { id } })).ok) return
    else problems.push(`${name} fails its test.`)
  }
  throw new Error(`Nobody could sign in. ${problems.join(' ') || 'No provider is enabled.'}`)
}

function Require({ tenantId, onClose }: { tenantId: string; onClose(): void }) {
  const viewer = useViewer()
  const own = useApi('GET /v2/auth/sso/identities', {}).data
  return (
    <Confirm
      title="Require single sign-on?"
      description="Everyone in this tenant who signed in with a password or passkey is signed out, including you if you did."
      submitLabel="Require"
      onClose={onClose}
      onSubmit={() => checkSomeoneCanSignIn(tenantId, viewer).then(() => setRequired(tenantId, true))}
    >
      <InTenant id={tenantId} />
      {viewer.user.tenant_id === tenantId && own?.providers.length === 0 && (
        <Notice tone="warning">
          You have never signed in through a provider, and may not get back in. Try that first.
        </Notice>
      )}
    </Confirm>
  )
}

/** The switch is the tenant's, so it is also offered where no provider is left. */
export function Requirement({ tenantId }: { tenantId: string }) {
  const ways = useWaysIn(tenantId).data
  const withTenant = useWithTenant()
  const [asking, setAsking] = useState<'require' | 'allow'>()
  if (!ways) return null
  const { required, providers } = ways
  const close = () => setAsking(undefined)
  return (
    <ListItem
      icon={Lock}
      title={withTenant(`Single sign-on is ${required ? 'required' : 'optional'}`, tenantId)}
      actions={
        <Button
          size="small"
          variant={required ? undefined : 'caution'}
          onClick={() => setAsking(required ? 'allow' : 'require')}
        >
          {required ? 'Stop requiring' : 'Require'}
        </Button>
      }
    >
      For the whole tenant. If a provider breaks, <code>hallpass admin reset</code> still lets the admin in.
      {required && providers.length === 0 && (
        <Notice tone="danger">No provider is enabled, so nobody can sign in.</Notice>
      )}
      {asking === 'require' && <Require tenantId={tenantId} onClose={close} />}
      {asking === 'allow' && (
        <FormDialog
          title="Allow passwords again?"
          description="Passwords and passkeys work again for everyone in this tenant."
          submitLabel="Stop requiring"
          onSubmit={() => setRequired(tenantId, false)}
          onClose={close}
        >
          <InTenant id={tenantId} />
        </FormDialog>
      )}
    </ListItem>
  )
}
