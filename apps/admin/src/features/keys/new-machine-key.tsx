import type { KeyJson } from '@hallpass/contract'
import { useState } from 'react'
import { api } from '../../shell/api.ts'
import { FormDialog } from '../../ui/dialog.tsx'
import { Field, Select } from '../../ui/field.tsx'
import { TenantSelect } from '../../ui/tenant-select.tsx'
import { readScope, ScopeField } from './key-fields.tsx'
import type { Issued } from './use-key-actions.tsx'

interface NewMachineKeyProps {
  /** An earlier key, whose settings are offered. */
  like?: KeyJson
  onIssued(issued: Issued): void
  onClose(): void
}

export function NewMachineKey({ like, onIssued, onClose }: NewMachineKeyProps) {
  const [isCollector, setIsCollector] = useState(like?.kind === 'collector')
  return (
    <FormDialog
      title="New API key"
      description="It belongs to the tenant, not to you, and works until it is revoked."
      submitLabel="Create API key"
      onClose={onClose}
      onSubmit={async (form) => {
        const body = {
          kind: isCollector ? ('collector' as const) : ('agent' as const),
          subject: form.text('subject'),
          prefix: form.text('prefix').trim() || undefined,
          tenant_id: form.text('tenant_id'),
          scope: readScope(form),
          permissions: form
            .text('permissions')
            .split(/[\s,]+/)
            .filter(Boolean),
        }
        onIssued(await api('POST /v2/admin/keys', { body }))
      }}
    >
      <div className="columns">
        <Select
          label="Kind"
          value={isCollector ? 'collector' : 'agent'}
          onChange={(event) => setIsCollector(event.target.value === 'collector')}
        >
          <option value="agent">Agent</option>
          <option value="collector">Collector</option>
        </Select>
        <ScopeField initial={like?.scope ?? 'write'} />
      </div>
      <Field
        label={isCollector ? 'Collector name' : 'Hostname'}
        name="subject"
        hint="Each can have one active API key."
        defaultValue={like?.subject ?? undefined}
        maxLength={255}
        required
      />
      {isCollector && (
        <Field
          label="Prefix"
          name="prefix"
          hint="Optional. With logs, the token begins with hallpass_logs_."
          defaultValue={like?.kind === 'collector' ? like.prefix : undefined}
          maxLength={32}
        />
      )}
      <TenantSelect initial={like?.tenant_id} />
      <Field
        label="Permissions"
        name="permissions"
        hint="Optional, with spaces between, such as tokens:introspect. You can grant only those that you have."
        defaultValue={like?.permissions?.join(' ')}
      />
    </FormDialog>
  )
}
