import type { KeyJson } from '@hallpass/contract'
import { KeyRound, Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { Badge } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { FormDialog } from '../../ui/dialog.tsx'
import { Field } from '../../ui/field.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { LiveList } from '../../ui/live-list.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { useCursor } from '../../ui/paging.tsx'
import { Empty } from '../../ui/states.tsx'
import { Time } from '../../ui/time.tsx'
import { ExpiryField, readExpiry, readScope, ScopeField } from './key-fields.tsx'
import { KeyFlags } from './key-flags.tsx'
import { TimeOrNever } from './key-status.tsx'
import { keyName, scopeNames, tokenHint } from './key-wording.ts'
import { type Issued, useKeyActions } from './use-key-actions.tsx'

export function MyKeys() {
  const query = { cursor: useCursor('keys'), limit: 20 }
  const list = useApi('GET /v2/auth/keys', { query }, { poll: true, keepPrevious: true })
  const { buttons, showToken, dialog } = useKeyActions()
  const [creating, setCreating] = useState(false)
  return (
    <Section
      title="Personal keys"
      description="For scripts that act as you. A key never has more rights than you do."
      actions={
        <Button icon={Plus} onClick={() => setCreating(true)}>
          New key
        </Button>
      }
    >
      <KeyFlags keys={list.data?.keys ?? []} />
      <LiveList
        query={list}
        rowsOf={(data) => data.keys}
        param="keys"
        empty={<Empty icon={KeyRound} title="You have no keys" />}
      >
        {(keys) => (
          <List>
            {keys.map((key) => (
              <KeyItem key={key.id} of={key} actions={buttons(key)} />
            ))}
          </List>
        )}
      </LiveList>
      {creating ? <NewPersonalKey onIssued={showToken} onClose={() => setCreating(false)} /> : dialog}
    </Section>
  )
}

function KeyItem({ of: key, actions }: { of: Held<KeyJson>; actions: ReactNode }) {
  return (
    <ListItem
      icon={KeyRound}
      title={
        <>
          <span className="truncate">{keyName(key)}</span>
          <Badge>{scopeNames[key.scope]}</Badge>
          {key.flags.length > 0 && <Badge tone="danger">Flagged</Badge>}
          {key.gone && <Badge>Ended</Badge>}
        </>
      }
      actions={actions}
    >
      <code>{tokenHint(key)}</code> · Expires <TimeOrNever value={key.expires_at} /> ·{' '}
      {key.last_used_at ? (
        <>
          Last used <Time value={key.last_used_at} /> from {key.last_ip ?? 'an unknown address'}
          {key.last_location && ` (${key.last_location})`}
        </>
      ) : (
        'Not used yet'
      )}
    </ListItem>
  )
}

function NewPersonalKey({ onIssued, onClose }: { onIssued(issued: Issued): void; onClose(): void }) {
  return (
    <FormDialog
      title="New personal key"
      submitLabel="Create key"
      onClose={onClose}
      onSubmit={async (form) => {
        const body = { name: form.text('name'), scope: readScope(form), expires_at: readExpiry(form) ?? '' }
        onIssued(await api('POST /v2/auth/keys', { body }))
      }}
    >
      <Field
        label="Name"
        name="name"
        hint="What will use it, such as Nightly report."
        maxLength={100}
        required
      />
      <div className="columns">
        <ScopeField initial="read" />
        <ExpiryField />
      </div>
    </FormDialog>
  )
}
