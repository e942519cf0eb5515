import type { KeyJson } from '@hallpass/contract'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useTenantName } from '../../shell/tenants.ts'
import { Address } from '../../ui/address.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { Gone } from '../../ui/live-list.tsx'
import { type Column, Table } from '../../ui/table.tsx'
import { Time } from '../../ui/time.tsx'
import { nameOf } from '../../ui/wording.ts'
import { KeyStatus, TimeOrNever } from './key-status.tsx'
import { keyName, keyPath, kinds, scopeName, tokenHint } from './key-wording.ts'

function KeyTitle({ of: key }: { of: KeyJson }) {
  const { icon: Icon } = kinds[key.kind]
  return (
    <div className="identity">
      <Icon />
      <div>
        <strong className="truncate">
          <Link to={keyPath(key)}>{keyName(key)}</Link>
        </strong>
        <code className="muted truncate">{tokenHint(key)}</code>
      </div>
    </div>
  )
}

function KeyKind({ of: key }: { of: KeyJson }) {
  return (
    <div className="identity">
      <div>
        {kinds[key.kind].label}
        {key.user && <span className="muted small truncate">{nameOf(key.user)}</span>}
      </div>
    </div>
  )
}

function KeyTenant({ of: key }: { of: KeyJson }) {
  return useTenantName()(key.tenant_id)
}

const cells = {
  Key: (key) => <KeyTitle of={key} />,
  Token: (key) => <code>{tokenHint(key)}</code>,
  Kind: (key) => <KeyKind of={key} />,
  Tenant: (key) => <KeyTenant of={key} />,
  Access: (key) => scopeName(key.scope),
  Created: (key) => <Time value={key.created_at} />,
  Expires: (key) => <TimeOrNever value={key.expires_at} />,
  Ended: (key) => key.ended_at && <Time value={key.ended_at} />,
  'Last used': (key) => <TimeOrNever value={key.last_used_at} />,
  'Last IP': (key) => <LastIp of={key} />,
  Status: (key) => (key.gone ? <Gone /> : <KeyStatus of={key} />),
} satisfies Record<string, Column<Held<KeyJson>>['cell']>

export function LastIp({ of: key }: { of: KeyJson }) {
  return key.last_used_at ? (
    <Address value={key.last_ip} place={key.last_location} />
  ) : (
    <span className="muted">None</span>
  )
}

interface KeysTableProps {
  keys: readonly Held<KeyJson>[]
  columns: (keyof typeof cells)[]
  actions?: (key: KeyJson) => ReactNode
}

export function KeysTable({ keys, columns, actions }: KeysTableProps) {
  const tenantName = useTenantName()
  const shown = columns.filter(
    (header) => header !== 'Tenant' || keys.some((key) => tenantName(key.tenant_id)),
  )
  return (
    <Table
      label="API keys"
      rows={keys}
      columns={shown.map((header) => ({ header, cell: cells[header] }))}
      actions={actions}
      dimmed={(key) => key.gone || key.status !== 'active'}
    />
  )
}
