import type { ManagedUserJson } from '@hallpass/contract'
import { KeyRound } from 'lucide-react'
import { useApi } from '../../shell/api.ts'
import { LiveList } from '../../ui/live-list.tsx'
import { Section } from '../../ui/page.tsx'
import { useCursor } from '../../ui/paging.tsx'
import { Empty } from '../../ui/states.tsx'
import { KeysTable } from './keys-table.tsx'
import { useKeyActions } from './use-key-actions.tsx'

export function UserKeys({ user }: { user: ManagedUserJson }) {
  const query = { user_id: user.id, cursor: useCursor('keys'), limit: 10 }
  const list = useApi('GET /v2/admin/keys', { query }, { poll: true, keepPrevious: true })
  const { buttons, dialog } = useKeyActions()
  return (
    <Section title="Personal API keys">
      <LiveList
        query={list}
        rowsOf={(data) => data.keys}
        param="keys"
        empty={<Empty icon={KeyRound} title="No active API keys" />}
      >
        {(keys) => (
          <KeysTable
            keys={keys}
            columns={['Key', 'Expires', 'Last used', 'Last IP', 'Status']}
            actions={buttons}
          />
        )}
      </LiveList>
      {dialog}
    </Section>
  )
}
