import type { AnyAuth, WatchEnded } from '@hallpass/core'
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import { parseArguments } from '../library/arguments.ts'

export interface WatchSignal extends AbortSignal {
  /** Undefined until it has aborted. `reason.code` is the kind of ending, and `reason.reason` its cause, such as `logout`. */
  readonly reason: WatchEnded
}

export interface LiveLibrary {
  /**
   * Takes the result of `get` or `authenticate`, and returns a signal that aborts when that caller loses access,
   * whichever node made the change. It follows the session or API key, not one token. Gaining a role aborts nothing.
   *
   * It also catches a change made between `authenticate` and this call. The signal never aborts during the call, so a
   * listener that you add straight afterwards always runs.
   *
   * Abort your own `signal` when the connection closes. Otherwise the watch lasts until the session ends.
   */
  watch(auth: AnyAuth, options?: { signal?: AbortSignal }): WatchSignal
}

const optionsSchema = z.strictObject({ signal: z.instanceof(AbortSignal).optional() })

export function liveLibrary({ core }: Instance): LiveLibrary {
  return {
    watch: (auth, options = {}) =>
      core.watchers.watch(auth, parseArguments(optionsSchema, options, 'watch').signal),
  }
}
