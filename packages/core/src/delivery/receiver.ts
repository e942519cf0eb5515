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
  /** It may come from a private address, so only admins of all tenants are shown its text. */
  isPrivate?: boolean
  /** The receiver asked for at least this long before the next attempt. */
  retryAfterSeconds?: number
}

/** One attempt, made with no connection held. A rejection is a failure, and no answer is a success. */
export type Send = (delivery: Delivery, signal: AbortSignal) => Promise<Answer | undefined>

/** Serves the subscriptions of one kind that are wholly in the database. */
export interface Shared {
  send: Send
  /** Asked after each claim. If it answers false, it has disabled the subscription, and the events are given back. */
  mayDeliver(subscriptionId: string): Promise<boolean>
}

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
