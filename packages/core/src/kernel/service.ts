/** One bounded batch of clean-up. It answers whether there may be more to do. */
export type Chore = () => Promise<boolean>

/** What a part adds to an instance's life. */
export interface Service {
  /** Runs once the schema and secrets are there, on every node that serves, and again after a failed start. */
  start?(): Promise<void>
  /** Run about once a minute, by one node at a time. */
  chores?: Chore[]
  /** Flushes what is written behind, and clears timers. */
  close?(): Promise<void>
}
