/**
 * Runs `task` in one tab at a time, since over HTTP/1.1 a browser has only six connections to a site.
 * When that tab goes, another takes over. Plain HTTP has no locks, so there it runs in whichever tab is visible.
 */
export function inOneTab(name: string, task: (signal: AbortSignal) => void): () => void {
  const locks: LockManager | undefined = navigator.locks
  const listening = new AbortController()
  let turn: AbortController | undefined

  function leave() {
    turn?.abort()
    turn = undefined
  }

  function join() {
    if (turn || (!locks && document.hidden)) return
    turn = new AbortController()
    const { signal } = turn
    if (!locks) return task(signal)
    const lead = () =>
      new Promise((release) => {
        if (signal.aborted) return release(undefined)
        signal.addEventListener('abort', release)
        task(signal)
      })
    locks.request(name, { signal }, lead).catch(() => {})
  }

  // A page in the back/forward cache must not keep the others waiting.
  addEventListener('pagehide', leave, listening)
  addEventListener('pageshow', join, listening)
  if (!locks)
    document.addEventListener('visibilitychange', () => (document.hidden ? leave() : join()), listening)
  join()
  return () => {
    listening.abort()
    leave()
  }
}
