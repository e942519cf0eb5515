import {
  type Answer,
  type CallArguments,
  type CallOptions,
  createClient,
  HallpassError,
  hasCode,
  type RouteKey,
} from '@hallpass/client'
import { keepPreviousData, useQuery } from '@tanstack/react-query'
import { worded } from '../ui/errors.ts'
import { t } from '../ui/language.ts'
import { mounted } from './mount.ts'
import { queryClient } from './query-client.ts'
import { reauthenticate } from './reauthentication.ts'
import { asWrite } from './writes.ts'

async function fetchOrExplain(...request: Parameters<typeof fetch>): Promise<Response> {
  const isRead = (request[1]?.method ?? 'GET') === 'GET'
  try {
    return await (isRead ? fetch(...request) : asWrite(() => fetch(...request)))
  } catch (cause) {
    if (!(cause instanceof TypeError)) throw cause
    const message = t(isRead ? 'error.unreachable' : 'error.unanswered')
    throw worded(new HallpassError('store_unavailable', message, { cause }))
  }
}

export const client = createClient({ baseUrl: mounted('/'), fetch: fetchOrExplain })

/** Calls a route. Where it needs a recent sign-in, asks for one and calls again. */
export async function api<Key extends RouteKey>(
  key: Key,
  ...options: CallArguments<Key>
): Promise<Answer<Key>> {
  try {
    return await client.call(key, ...options)
  } catch (error) {
    const askable = hasCode(error, 'reauthentication_required') && !options[0]?.passive
    if (askable && (await reauthenticate())) return api(key, ...options)
    throw error
  }
}

export const pollMs = 5000

interface QueryOptions {
  enabled?: boolean
  /** Reads again while the tab is visible: every few seconds, or at this many milliseconds. */
  poll?: boolean | number
  /** Shows the last answer while that for a new filter or page is on its way. */
  keepPrevious?: boolean
}

/** Reads a route. Only the first read counts as the user's activity. */
export function useApi<Key extends RouteKey>(key: Key, call: CallOptions<Key>, options: QueryOptions = {}) {
  return useQuery<Answer<Key>>({
    queryKey: [key, call],
    queryFn({ queryKey, signal }) {
      const state = queryClient.getQueryState(queryKey)
      const passive = Boolean(state?.dataUpdateCount || state?.errorUpdateCount)
      return api(key, ...([{ passive, ...call, signal }] as CallArguments<Key>))
    },
    enabled: options.enabled,
    refetchInterval: options.poll === true ? pollMs : options.poll,
    // A page that opened on an old answer would offer actions on it, and its read would not count as activity.
    gcTime: 0,
    placeholderData: options.keepPrevious ? keepPreviousData : undefined,
  })
}
