import { passiveHeader } from '@hallpass/contract/headers'
import type { Client } from '../client.ts'
import { hasTabs } from '../tabs.ts'
import { inOneTab } from './one-tab.ts'

export interface Ending {
  code: string
  reason?: string
}

/** A refused stream is reported with no ending. An outage is not reported at all. */
type Report = (ending: Ending | null) => void

const longestPauseMs = 30_000

/** Keeps a stream open until `signal` aborts. An `EventSource` could not send a token. */
function listen(client: Client, signal: AbortSignal, report: Report): void {
  const headers = { accept: 'text/event-stream', [passiveHeader]: '1' }
  let timer: ReturnType<typeof setTimeout> | undefined
  let failures = 0

  async function nextEnding(): Promise<Ending | null | undefined> {
    const response = await client.fetch('v2/auth/events', { headers, signal })
    if (response.ok && response.headers.get('content-type')?.startsWith(headers.accept)) failures = 0
    // The stream's one event is also its end.
    const [, data] = /^event: ended\ndata: (.*)$/m.exec(await response.text()) ?? []
    if (response.status === 401 || response.status === 403) return null
    return data === undefined ? undefined : JSON.parse(data)
  }

  async function open() {
    const ending = await nextEnding().catch(() => undefined)
    if (signal.aborted) return
    // Spread out, so that a restarted server is not met by every browser at once.
    timer = setTimeout(open, Math.min(1000 * 2 ** failures++, longestPauseMs) * (0.5 + Math.random() / 2))
    if (ending !== undefined) report(ending)
  }

  open()
  signal.addEventListener('abort', () => clearTimeout(timer))
}

/**
 * Calls `report` in every tab as soon as the session may have ended or lost a permission. That is only a cue to ask the
 * server: a password change or a new proof ends a stream too. Returns the function that stops it.
 */
export function watchSession(client: Client, sessionId: string, report: Report): () => void {
  if (!hasTabs()) {
    const listening = new AbortController()
    listen(client, listening.signal, report)
    return () => listening.abort()
  }
  const name = `hallpass events ${sessionId}`
  const tabs = new BroadcastChannel(name)
  tabs.onmessage = ({ data }) => report(data)
  const stop = inOneTab(name, (signal) =>
    listen(client, signal, (ending) => {
      tabs.postMessage(ending)
      report(ending)
    }),
  )
  return () => {
    stop()
    tabs.close()
  }
}
