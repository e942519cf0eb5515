import { HallpassError, hasCode } from '@hallpass/client'
import { QueryClient } from '@tanstack/react-query'

/** The server or its database is away, which says nothing about the session or the request. */
export function isOutage(error: unknown): boolean {
  return error instanceof HallpassError && error.status >= 500
}

export const queryClient = new QueryClient({
  defaultOptions: {
    // A browser that calls itself offline can still reach a server on the same machine or network.
    queries: { networkMode: 'always', retry: (failures, error) => failures < 1 && isOutage(error) },
    mutations: { networkMode: 'always' },
  },
})

let refreshedAt = 0

/** When the user's own action last had the page read again, as opposed to a poll. */
export const lastRefresh = () => refreshedAt

/** Reads again whatever the page shows. */
export function refreshQueries() {
  refreshedAt = Date.now()
  void queryClient.invalidateQueries()
}

/** A change with no answer may have been made, and one that met a conflict was based on old data. */
export function refreshAfterFailure(error: unknown) {
  if (isOutage(error) || hasCode(error, 'conflict', 'not_found')) refreshQueries()
}
