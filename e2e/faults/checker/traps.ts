import { without } from '../../promise/harness/guards.ts'
import type { Plan } from './run.ts'

const revoking = ['logout', 'revocation by an admin']
const slowLookups = ['lookups delayed, but not syncs']

/** Each trap put back in, with the faults and losses of access that bring it out. */
export const traps: Record<string, Pick<Plan, 'patches' | 'faults' | 'losses'>> = {
  '0. no commit-wait': { patches: without.commitWait, faults: [] },
  '1. an overtaken lookup is cached': {
    patches: without.overtakenCheck,
    faults: slowLookups,
    losses: revoking,
  },
  '2. a request joins an old lookup': {
    patches: without.freshLookups,
    faults: slowLookups,
    losses: revoking,
  },
  '3. a repeated revocation does not wait': { patches: without.waitOnRepeat, faults: [], losses: revoking },
  '4. a sign-in outruns a reset': {
    patches: without.passwordRecheck,
    faults: slowLookups,
    losses: ['reset that races sign-ins'],
  },
  '4. a new key outruns a sign-out': {
    patches: without.actorRecheck,
    faults: slowLookups,
    losses: ['sign-out everywhere that races new keys'],
  },
  '5. a revoker waits only its own lease': { patches: without.ceilingWait, faults: [], losses: revoking },
  '6. no epoch': {
    patches: without.epoch,
    faults: ['transaction ids used again behind an idle node'],
    losses: revoking,
  },
  '7. a pruned log goes unnoticed': {
    patches: without.prunedCheck,
    faults: ['log pruned behind an idle node'],
    losses: revoking,
  },
  '7. a failed sync does not flush': {
    patches: without.flushOnFailure,
    faults: ['connections black-holed'],
    losses: revoking,
  },
  '8. only the monotonic clock': {
    patches: without.wallClock,
    faults: ['machine suspended'],
    losses: revoking,
  },
  '9. a timeout is not written down': {
    patches: [...without.writtenExpiry, ...without.expiryTrigger],
    faults: [],
    losses: ['shorter timeout, then a longer one'],
  },
  '10. req.auth can be changed': { patches: without.freezing, faults: [], losses: ['role removal'] },
  '11. asynchronous commit': {
    patches: without.synchronousCommit,
    faults: ['Postgres crashed, losing asynchronous commits'],
    losses: revoking,
  },
  '12. a commit that the standby lacks is acknowledged': {
    patches: without.cancelledCommit,
    faults: ['standby cut off, then promoted'],
    losses: revoking,
  },
}
