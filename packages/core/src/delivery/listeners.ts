import { type AuditAction, isAuditAction } from '@hallpass/contract'
import type { Logger } from '../base/logger.ts'
import type { QueuedEvent } from '../events/event.ts'
import type { Outbox } from './outbox.ts'
import { matches } from './receiver.ts'

export interface Consumption {
  /** Counts from 1. */
  attempt: number
  /** Aborts after a minute, or when the node shuts down. The event is then tried again. */
  signal: AbortSignal
}

export type Consumer<Action extends AuditAction> = (event: QueuedEvent<Action>, about: Consumption) => unknown

/** A durable listener. All nodes that use the same name share its events. */
export function consume(
  { outbox, logger }: { outbox: Outbox; logger: Logger },
  name: string,
  given: string | readonly string[],
  handler: Consumer<AuditAction>,
): () => void {
  const actions = [...new Set([given].flat())].sort()
  const id = `listener:${name}`
  if (typeof name !== 'string' || !/^[\w.:-]{1,100}$/.test(name)) {
    throw new TypeError('consume() takes a name of up to 100 letters, digits and _ . : -')
  }
  if (typeof handler !== 'function' || actions.length === 0) {
    throw new TypeError('consume() takes a name, one action or more, and a function')
  }
  for (const action of actions) {
    if (action !== '*' && !isAuditAction(action)) throw new TypeError(`There is no action "${action}"`)
  }
  if (outbox.actionsOf(id)) throw new TypeError(`This node already has a listener named "${name}"`)

  return outbox.subscribe({
    id,
    kind: 'listener',
    actions,
    async send({ event, attempt }, signal) {
      // It was queued for an action that no node asks for any more.
      if (!matches(actions, event.action)) return
      try {
        await handler(event as QueuedEvent, { attempt, signal })
      } catch (err) {
        logger.warn({ err, event: event.id, attempt }, `The listener "${name}" failed`)
        throw err
      }
    },
  })
}
