import type { UseQueryResult } from '@tanstack/react-query'
import { RefreshCw } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { lastRefresh } from '../shell/query-client.ts'
import { isAiming } from './aim.ts'
import { Badge } from './badge.tsx'
import { Button } from './button.tsx'
import { type Held, holdRows, type Listed, type RowPage } from './held-rows.ts'
import { Hint } from './hint.tsx'
import { t } from './language.ts'
import { Paging } from './paging.tsx'
import { Loaded } from './states.tsx'

interface LiveListProps<Data, Row> {
  /** Read with `poll` and `keepPrevious`. */
  query: UseQueryResult<Data>
  rowsOf(data: Data): Row[]
  /** The URL's name for the cursor, as given to `useCursor`. */
  param?: string
  empty?: ReactNode
  children(rows: Held<Row>[]): ReactNode
}

interface View<Row> extends RowPage<Row> {
  waiting: number
  /** When its answer came, or 0 once the filter or the page has changed. */
  at: number
}

/** A paged list whose rows hold still while others change it. They move only when the user does something. */
export function LiveList<Data extends { next_cursor: string | null }, Row extends Listed>(
  props: LiveListProps<Data, Row>,
) {
  const { query, rowsOf, param, empty, children } = props
  const { data, dataUpdatedAt, isPlaceholderData: busy } = query
  const latest = { rows: data ? rowsOf(data) : [], next: data?.next_cursor ?? null }
  const at = busy ? 0 : dataUpdatedAt
  const fresh = { ...latest, waiting: 0, at }
  const [view, setView] = useState<View<Row>>(fresh)

  if (view.at !== at) {
    const ownChange = view.at <= lastRefresh() && lastRefresh() < at && !isAiming()
    if (at === 0) setView({ ...view, at })
    else if (view.at === 0 || view.rows.length === 0 || ownChange) setView(fresh)
    else setView({ ...holdRows(view, latest), at })
  }

  const gone = view.rows.filter((row) => row.gone).length
  const news = [
    view.waiting > 0 && t('common.newRows', { count: view.waiting }),
    gone > 0 && t('common.goneRows', { count: gone }),
  ].filter(Boolean)
  return (
    <>
      <Loaded query={query}>
        {() => (
          <div className="live-list" aria-busy={busy}>
            <div className="live-news" aria-live="polite">
              {news.length > 0 && !busy && (
                <Button variant="primary" size="small" icon={RefreshCw} onClick={() => setView(fresh)}>
                  {news.join(', ')}
                </Button>
              )}
            </div>
            {(view.rows.length === 0 && empty) || children(view.rows)}
          </div>
        )}
      </Loaded>
      <Paging param={param} next={view.next} busy={busy} empty={query.isSuccess && view.rows.length === 0} />
    </>
  )
}

export function Gone() {
  return (
    <Hint detail="It has ended, or no longer matches the filter.">
      <Badge>Gone</Badge>
    </Hint>
  )
}
