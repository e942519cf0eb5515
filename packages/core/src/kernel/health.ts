import type { Kernel } from './kernel.ts'
import type { Readiness } from './readiness.ts'

export interface Health {
  /** Whether this node can check credentials now. */
  ok: boolean
  /** `starting` until the database has been set up, and `unavailable` if it cannot be reached after that. */
  status: 'ok' | 'starting' | 'unavailable'
}

/** Probes share the lease, so a flood of them costs the database no more than other requests do. */
export async function healthOf({
  readiness,
  lease,
  clock,
}: Pick<Kernel, 'lease' | 'clock'> & { readiness: Readiness }): Promise<Health> {
  if (!readiness.isReady) {
    // Asking tries a failed start again, and a node that is not healthy gets no request that would.
    readiness.ready.catch(() => {})
    return { ok: false, status: 'starting' }
  }
  return lease.cover(clock()).then(
    () => ({ ok: true, status: 'ok' }),
    () => ({ ok: false, status: 'unavailable' }),
  )
}
