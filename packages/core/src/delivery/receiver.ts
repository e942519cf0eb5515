import type { NamedAuditEvent } from '../events/event.ts'

export type ReceiverKind = 'listener' | 'webhook' | 'mail'

/** One event on its way to one subscription. */
export interface Delivery {
  subscriptionId: string
  kind: ReceiverKind
  /** The subscription's, as they were when this attempt was claimed. */
  settings: unknown
  /** Counts from 1. */
  attempt: number
  event: NamedAuditEvent
}

export interface Answer {
  ok: boolean
  /** An HTTP status, where there was one. */
  status?: number
  text?: string
  /** The receiver asked for at least this long before the next attempt. */
  retryAfterSeconds?: number
}

/** One attempt, made with no connection held. A rejection is a failure, and no answer is a success. */
export type Send = (delivery: Delivery, signal: AbortSignal) => Promise<Answer | undefined>

/** A subscription in this node's code or options. */
export interface Declared {
  id: string
  kind: ReceiverKind
  actions: readonly string[]
  settings?: object
  send: Send
}

export const matches = (actions: readonly string[], action: string) =>
  actions.includes('*') || actions.includes(action)
