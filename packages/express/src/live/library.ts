import type { AnyAuth, WatchEnded } from '@hallpass/core'
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import { parseArguments } from '../library/arguments.ts'

export interface WatchSignal extends AbortSignal {
  /** Undefined until it has aborted. */
  readonly reason: WatchEnded
}

export interface LiveLibrary {
  /**
   * Takes what `get` or `authenticate` gave, and aborts when that access ends, on whichever node. It follows the
   * session, not one token. Abort `signal` when the connection closes, to stop watching.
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
