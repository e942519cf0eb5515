import type { KeyJson } from '@hallpass/contract'
import { KeyRound, Plus } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { api, useApi } from '../../shell/api.ts'
import { Badge } from '../../ui/badge.tsx'
import { Button } from '../../ui/button.tsx'
import { FormDialog } from '../../ui/dialog.tsx'
import { Field } from '../../ui/field.tsx'
import type { Held } from '../../ui/held-rows.ts'
import { rich, t } from '../../ui/language.ts'
import { LiveList } from '../../ui/live-list.tsx'
import { List, ListItem, Section } from '../../ui/page.tsx'
import { useCursor } from '../../ui/paging.tsx'
import { Empty } from '../../ui/states.tsx'
import { Time } from '../../ui/time.tsx'
import { ExpiryField, readExpiry, readScope, ScopeField } from './key-fields.tsx'
import { KeyFlags } from './key-flags.tsx'
import { TimeOrNever } from './key-status.tsx'
import { keyName, scopeName, tokenHint } from './key-wording.ts'
import { type Issued, useKeyActions } from './use-key-actions.tsx'

export function MyKeys() {
  const query = { cursor: useCursor('keys'), limit: 20 }
  const list = useApi('GET /v2/auth/keys', { query }, { poll: true, keepPrevious: true })
  const { buttons, showToken, dialog } = useKeyActions()
  const [creating, setCreating] = useState(false)
  return (
    <Section
      title={t('keys.title')}
      description={t('keys.description')}
      actions={
        <Button icon={Plus} onClick={() => setCreating(true)}>
          {t('keys.new')}
        </Button>
      }
    >
      <KeyFlags keys={list.data?.keys ?? []} />
      <LiveList
        query={list}
        rowsOf={(data) => data.keys}
        param="keys"
        empty={<Empty icon={KeyRound} title={t('keys.empty')} />}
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
          <Badge>{scopeName(key.scope)}</Badge>
          {key.flags.length > 0 && <Badge tone="danger">{t('keys.flagged')}</Badge>}
          {key.gone && <Badge>{t('keys.gone')}</Badge>}
        </>
      }
      actions={actions}
    >
      <code>{tokenHint(key)}</code> · {rich('keys.expires', { time: <TimeOrNever value={key.expires_at} /> })}{' '}
      ·{' '}
      {key.last_used_at ? (
        <>
          {rich('keys.lastUsed', {
            time: <Time value={key.last_used_at} />,
            address: key.last_ip ?? t('keys.unknownAddress'),
          })}
          {key.last_location && ` (${key.last_location})`}
        </>
      ) : (
        t('common.notUsedYet')
      )}
    </ListItem>
  )
}

function NewPersonalKey({ onIssued, onClose }: { onIssued(issued: Issued): void; onClose(): void }) {
  return (
    <FormDialog
      title={t('keys.create.title')}
      submitLabel={t('keys.create.submit')}
      onClose={onClose}
      onSubmit={async (form) => {
        const body = { name: form.text('name'), scope: readScope(form), expires_at: readExpiry(form) ?? '' }
        onIssued(await api('POST /v2/auth/keys', { body }))
      }}
    >
      <Field label={t('keys.name')} name="name" hint={t('keys.nameHint')} maxLength={100} required />
      <div className="columns">
        <ScopeField initial="read" />
        <ExpiryField />
      </div>
    </FormDialog>
  )
}
