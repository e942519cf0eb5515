import { setImmediate as nextTurn } from 'node:timers/promises'
import pLimit from 'p-limit'
import { withDeadline } from '../base/deadline.ts'

const mostKeys = 500
const mostInFlight = 4
const patienceMs = 4000

/**
 * Turns concurrent reads into one query. A key only ever joins a query that has not been sent,
 * so its answer is no older than the request that asked.
 */
export function batched<Row>(
  readMany: (keys: string[]) => Promise<Map<string, Row>>,
): (key: string) => Promise<Row | undefined> {
  const limit = pLimit(mostInFlight)
  let open: { keys: Set<string>; rows: Promise<Map<string, Row>> } | undefined

  function openBatch() {
    const keys = new Set<string>()
    let wanted = true
    const sent = limit(async () => {
      await nextTurn()
      if (open?.keys === keys) open = undefined
      return wanted ? readMany([...keys]) : new Map<string, Row>()
    })
    const rows = withDeadline(sent, patienceMs).finally(() => {
      wanted = false
      if (open?.keys === keys) open = undefined
    })
    return { keys, rows }
  }

  return async (key) => {
    if (open === undefined || open.keys.size >= mostKeys) open = openBatch()
    open.keys.add(key)
    return (await open.rows).get(key)
  }
}
