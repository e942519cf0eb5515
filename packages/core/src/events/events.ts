import { isAuditAction } from '@hallpass/contract'
import type { Logger } from '../base/logger.ts'
import type { AuditEvent, AuditListener } from './event.ts'

/** Tells the host of what this node did. A listener that fails undoes nothing and stops no other. */
export class Events {
  private readonly listeners = new Map<string, Set<AuditListener>>()

  constructor(private readonly logger: Logger) {}

  /** `*` hears every action. Gives a function that stops listening. */
  on(action: string, listener: AuditListener): () => void {
    if (typeof listener !== 'function') throw new TypeError('on() takes an action and a function')
    if (action !== '*' && !isAuditAction(action)) {
      this.logger.warn({}, `There is no action "${action}", so its listener will never be called`)
    }
    const listeners = this.listeners.get(action) ?? new Set()
    this.listeners.set(action, listeners.add(listener))
    return () => void listeners.delete(listener)
  }

  /** A trigger writes those events, so it takes a query to tell of them. */
  get hearsExpiries(): boolean {
    return ['*', 'session.expire', 'session.expire_many'].some((action) => this.listeners.get(action)?.size)
  }

  emit(event: AuditEvent): void {
    for (const action of [event.action, '*']) {
      for (const listener of this.listeners.get(action) ?? []) void this.tell(listener, event)
    }
  }

  private async tell(listener: AuditListener, event: AuditEvent): Promise<void> {
    try {
      await listener(event)
    } catch (err) {
      this.logger.error({ err }, `A listener for ${event.action} failed`)
    }
  }
}
