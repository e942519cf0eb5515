import type { ProviderChanges, ProviderJson } from '@hallpass/contract'
import { type ReactNode, useCallback, useRef, useState } from 'react'
import { api } from '../../shell/api.ts'
import { useUnsaved } from '../../shell/unsaved.tsx'
import { useViewer } from '../../shell/viewer.ts'
import { changesOf } from '../../ui/changes.ts'
import { Form, type FormValues, readValues } from '../../ui/form.tsx'
import { toast } from '../../ui/toast.tsx'
import { joinRules, splitRules } from './role-fields.tsx'

interface SettingsFormProps {
  provider: ProviderJson
  read(form: FormValues, provider: ProviderJson): ProviderChanges
  onSaved(provider: ProviderJson): void
  children(provider: ProviderJson): ReactNode
}

/** Some of a provider's settings. It follows another admin's changes until it is edited, and sends only its own. */
export function SettingsForm({ provider, read, onSaved, children }: SettingsFormProps) {
  const editable = useViewer().can('tenants:write') && provider.source === 'console'
  const [shown, setShown] = useState({ provider, round: 0 })
  const [edited, setEdited] = useState(false)
  const untouched = useRef<ProviderChanges>({})
  useUnsaved(edited)

  const startFrom = (provider: ProviderJson) => setShown({ provider, round: shown.round + 1 })
  const outdated = Object.keys(changesOf(shown.provider, provider, provider))
  // Just after a save, `provider` can still be the one from before it.
  const [seen, setSeen] = useState(provider)
  if (!edited && seen !== provider) setSeen(provider)
  if (!edited && seen !== provider && outdated.some((name) => !editable || name in untouched.current))
    startFrom(provider)

  // Read from the fields, which may spell a stored value in their own way.
  const noteStart = useCallback(
    (fields: HTMLFieldSetElement | null) => {
      if (fields?.form) untouched.current = read(readValues(fields.form), shown.provider)
    },
    [read, shown],
  )

  async function save(form: FormValues) {
    const params = { id: provider.id }
    const { provider: latest } = await api('GET /v2/admin/providers/{id}', { params })
    const rules = splitRules(latest.group_roles)
    const body = changesOf(untouched.current, read(form, provider), { ...latest, group_roles: rules })
    if (body.group_roles) body.group_roles = joinRules(body.group_roles)
    const saved = await api('PATCH /v2/admin/providers/{id}', { params, body })
    onSaved(saved.provider)
    startFrom(saved.provider)
    setEdited(false)
    toast('Saved')
  }

  const fields = (
    <fieldset key={shown.round} ref={noteStart} className="stack provider-fields" disabled={!editable}>
      {children(shown.provider)}
    </fieldset>
  )
  const noteEdit = (form: FormValues) =>
    setEdited(Object.keys(changesOf(untouched.current, read(form, provider), {})).length > 0)
  return (
    <div className="card">
      {editable ? (
        <Form submitLabel="Save" onSubmit={save} onChange={noteEdit}>
          {fields}
        </Form>
      ) : (
        fields
      )}
    </div>
  )
}
