import type { Answer, CallOptions } from '@hallpass/client'
import { useState } from 'react'
import { useApi } from '../../shell/api.ts'

type Query = Omit<NonNullable<CallOptions<'GET /v2/admin/sessions'>['query']>, 'search'>

/** The filter that the server read a search as. */
export type Searched = NonNullable<Answer<'GET /v2/admin/sessions'>['searched']>

/**
 * The list for a search, and how that was read. A whole name or id stays one while the text is unchanged, though
 * the server would take it for a part once its user is deleted.
 */
export function useSearchedSessions(query: Query, search: string | undefined) {
  const [whole, setWhole] = useState<{ search?: string; searched: Searched; gone?: true }>()
  const kept = whole?.gone && whole.search === search ? whole.searched : undefined
  const list = useApi(
    'GET /v2/admin/sessions',
    { query: { ...query, ...(kept ?? { search }) } },
    { poll: true, keepPrevious: true },
  )
  const answered = list.isPlaceholderData ? undefined : list.data?.searched
  if (whole && whole.search !== search) setWhole(undefined)
  else if (!whole && answered && !answered.q) setWhole({ search, searched: answered })
  else if (whole && !whole.gone && answered?.q) setWhole({ ...whole, gone: true })
  return { list, searched: kept ?? answered }
}
