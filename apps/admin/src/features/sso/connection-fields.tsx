import type { ProviderChanges, ProviderJson } from '@hallpass/contract'
import { Checkbox, Field, PasswordField, TextArea } from '../../ui/field.tsx'
import type { FormValues } from '../../ui/form.tsx'

type OidcJson = Extract<ProviderJson, { type: 'oidc' }>

export function ClientFields({ provider }: { provider?: OidcJson }) {
  return (
    <>
      <Field
        label="Issuer"
        name="issuer"
        type="url"
        placeholder="https://id.example.com"
        defaultValue={provider?.issuer}
        required
      />
      <div className="columns">
        <Field
          label="Client ID"
          name="client_id"
          autoComplete="off"
          defaultValue={provider?.client_id}
          required
        />
        <PasswordField
          label="Client secret"
          name="client_secret"
          autoComplete="new-password"
          hint={
            provider?.has_client_secret
              ? 'One is stored, and is never shown. Leave this empty to keep it.'
              : 'Stored encrypted. Leave it empty for a public client.'
          }
        />
      </div>
    </>
  )
}

export function readClient(form: FormValues) {
  return {
    issuer: form.text('issuer'),
    client_id: form.text('client_id'),
    client_secret: form.text('client_secret') || undefined,
  }
}

export function ConnectionFields({ provider }: { provider: ProviderJson }) {
  const name = (
    <Field label="Name" name="name" hint="Shown on its button." defaultValue={provider.name} required />
  )
  if (provider.type === 'oidc') {
    return (
      <>
        {name}
        <ClientFields provider={provider} />
        {provider.has_client_secret && (
          <Checkbox label="Remove the stored secret" name="clear_secret" hint="For a public client." />
        )}
        <Field label="Scopes" name="scopes" defaultValue={provider.scopes.join(' ')} />
        <Checkbox
          label="Signing out here also signs out at the provider"
          name="logout_at_provider"
          defaultChecked={provider.logout_at_provider}
        />
      </>
    )
  }
  return (
    <>
      {name}
      <Field
        label="Metadata URL"
        name="metadata_url"
        type="url"
        hint="With a URL, new certificates are picked up by themselves."
        defaultValue={provider.metadata_url ?? ''}
      />
      <TextArea
        label="Or paste the metadata"
        name="metadata_xml"
        defaultValue={provider.metadata_xml ?? ''}
      />
      <Field
        label="Subject attribute"
        name="subject_attribute"
        hint="Only where the NameID is not stable. Changing it later unlinks everyone."
        defaultValue={provider.subject_attribute ?? ''}
      />
    </>
  )
}

export function readConnection(form: FormValues, { type }: ProviderJson): ProviderChanges {
  const name = form.text('name')
  if (type === 'oidc') {
    const scopes = form
      .text('scopes')
      .split(/[\s,]+/)
      .filter(Boolean)
    const client = readClient(form)
    const client_secret = client.client_secret ?? (form.checked('clear_secret') ? null : undefined)
    return { name, ...client, client_secret, scopes, logout_at_provider: form.checked('logout_at_provider') }
  }
  const optional = (name: string) => form.text(name).trim() || null
  return {
    name,
    metadata_url: optional('metadata_url'),
    metadata_xml: optional('metadata_xml'),
    subject_attribute: optional('subject_attribute'),
  }
}
