const messages = {
  session_revoked: 'Session revoked',
  session_expired: 'Session expired',
  rights_changed: 'A role, permission or tenant was taken away',
  store_unavailable: 'The session store is unavailable, so the session cannot be checked',
}

export type WatchCode = keyof typeof messages

/** The `reason` of a signal that `watch` gave. */
export class WatchEnded extends Error {
  override readonly name = 'WatchEnded'

  constructor(
    readonly code: WatchCode,
    /** Why the session ended, such as `logout` or `idle_timeout`. */
    readonly reason?: string,
  ) {
    super(messages[code])
  }
}
