/** What one client needs of the others that share its session. */
export interface Tabs<State> {
  /** Runs `task` while no other call, in any tab, runs one of the same name. */
  exclusive<Result>(name: string, task: () => Promise<Result>): Promise<Result>
  /** Tells the other tabs, which from then on cannot catch up without it. */
  publish(state: State): Promise<void>
  /** Resolves once this tab has the newest state that any tab holds. */
  catchUp(): Promise<void>
  close(): void
}

interface Member<State> {
  current(): State
  adopt(state: State): void
}

interface Versioned {
  version: number
  tokens: unknown
}

const answerWithinMs = 5000

/** For a client that shares with nobody. On a server, two clients are two different users. */
export function alone<State>(): Tabs<State> {
  const queues = new Map<string, Promise<unknown>>()
  return {
    exclusive(name, task) {
      const result = (queues.get(name) ?? Promise.resolve()).then(task, task)
      queues.set(name, result)
      return result
    },
    publish: async () => {},
    catchUp: async () => {},
    close() {},
  }
}

export function hasTabs(): boolean {
  return typeof document !== 'undefined' && typeof BroadcastChannel !== 'undefined'
}

/**
 * State travels over a BroadcastChannel, so it is never written to disk. A message can arrive after the lock
 * that its sender released, though, and a tab that then spent the old refresh token would end the session.
 * So each tab also holds a lock named for its version, which the others can see at once.
 */
export function joinTabs<State extends Versioned>(group: string, member: Member<State>): Tabs<State> {
  const channel = new BroadcastChannel(group)
  // Missing on plain HTTP, where the server's refresh grace covers the race.
  const locks: LockManager | undefined = globalThis.navigator?.locks
  const versionPrefix = `${group} version `
  const waiting = new Set<() => void>()
  let releaseVersion = () => {}
  let closed = false

  function advertise(state: State): Promise<void> {
    if (!locks) return Promise.resolve()
    const releaseOlder = releaseVersion
    const released = new Promise<void>((resolve) => {
      releaseVersion = resolve
      // A held lock keeps a page out of the back/forward cache, so only tokens are worth keeping one for.
      if (!state.tokens) setTimeout(resolve, answerWithinMs)
    })
    return new Promise<void>((resolve, reject) => {
      const keep = () => {
        resolve()
        return released
      }
      locks.request(versionPrefix + state.version, { mode: 'shared' }, keep).catch(reject)
    }).finally(releaseOlder)
  }

  async function isBehind(): Promise<boolean> {
    const { held = [] } = (await locks?.query()) ?? {}
    return held.some(
      ({ name }) =>
        name?.startsWith(versionPrefix) &&
        Number(name.slice(versionPrefix.length)) > member.current().version,
    )
  }

  function ask(waitMs: number): Promise<void> {
    return new Promise((resolve) => {
      waiting.add(resolve)
      setTimeout(resolve, waitMs)
      channel.postMessage('ask')
    })
  }

  channel.onmessage = ({ data }: MessageEvent<State | 'ask'>) => {
    if (data === 'ask') {
      if (member.current().version > 0) channel.postMessage(member.current())
    } else if (data.version > member.current().version) {
      member.adopt(data)
      advertise(data).catch(() => {})
      for (const wake of waiting) wake()
      waiting.clear()
    }
  }

  return {
    exclusive: locks ? async (name, task) => locks.request(`${group} ${name}`, task) : alone().exclusive,
    async publish(state) {
      if (closed) return
      channel.postMessage(state)
      await advertise(state)
    },
    async catchUp() {
      if (closed) return
      if (!locks) return ask(100)
      const deadline = Date.now() + answerWithinMs
      while (await isBehind()) {
        if (Date.now() > deadline) throw new Error('Another tab has newer tokens, and does not respond.')
        await ask(250)
      }
    },
    close() {
      closed = true
      releaseVersion()
      channel.close()
    },
  }
}
