import type { SessionWithUserJson } from '@hallpass/contract'
import { useState } from 'react'
import type { Held } from '../../ui/held-rows.ts'
import { useCursor } from '../../ui/paging.tsx'
import { RevokeSelection } from './revoke-selection.tsx'
import { isLive, SessionsTable } from './sessions-table.tsx'

interface Tick {
  session: SessionWithUserJson
  /** The page on which it was ticked. */
  cursor: string | undefined
}

interface SelectableSessionsProps {
  sessions: Held<SessionWithUserJson>[]
  /** The rows are still the last page's. */
  busy: boolean
  hasNext: boolean
  matching: string | undefined
  onShowUser(id: string): void
}

/** The table with ticks that last from page to page, for as long as their sessions do. */
export function SelectableSessions({
  sessions,
  busy,
  hasNext,
  matching,
  onShowUser,
}: SelectableSessionsProps) {
  const cursor = useCursor()
  const [ticks, setTicks] = useState<Tick[]>([])
  const here = new Map(sessions.map((session) => [session.id, session]))

  function stands(tick: Tick): boolean {
    const row = here.get(tick.session.id)
    if (row) return isLive(row)
    const pushedOn = hasNext && tick.session.created_at <= (sessions.at(-1)?.created_at ?? '')
    return busy || tick.cursor !== cursor || pushedOn
  }
  if (!ticks.every(stands)) setTicks(ticks.filter(stands))

  function onChange(rows: SessionWithUserJson[], on: boolean) {
    const others = ticks.filter(({ session }) => !rows.some(({ id }) => id === session.id))
    setTicks(on ? [...others, ...rows.map((session) => ({ session, cursor }))] : others)
  }

  const selected = ticks.map(({ session }) => session)
  return (
    <>
      <SessionsTable
        sessions={sessions}
        selection={{ ids: new Set(selected.map(({ id }) => id)), onChange }}
        matching={matching}
        onShowUser={onShowUser}
      />
      <RevokeSelection
        selected={selected}
        elsewhere={selected.filter(({ id }) => !here.has(id)).length}
        onClear={() => setTicks([])}
      />
    </>
  )
}
