import type { ProviderChanges, ProviderJson } from '@hallpass/contract'
import { Checkbox, Field } from '../../ui/field.tsx'
import type { FormValues } from '../../ui/form.tsx'

export function SignalFields({ provider }: { provider: ProviderJson }) {
  if (provider.type !== 'oidc') return null
  return (
    <>
      <Checkbox
        label="Accept signals"
        name="signals"
        hint="The provider can then sign its users out everywhere, and block them."
        defaultChecked={provider.signals}
      />
      <div className="columns">
        <Field
          label="Transmitter"
          name="signals_issuer"
          type="url"
          hint="Only if its signals name another issuer."
          defaultValue={provider.signals_issuer ?? ''}
        />
        <Field
          label="Audience"
          name="signals_audience"
          hint="Only if it is not the client's ID."
          defaultValue={provider.signals_audience ?? ''}
        />
      </div>
    </>
  )
}

export function readSignals(form: FormValues): ProviderChanges {
  return {
    signals: form.checked('signals'),
    signals_issuer: form.text('signals_issuer').trim() || null,
    signals_audience: form.text('signals_audience').trim() || null,
  }
}
