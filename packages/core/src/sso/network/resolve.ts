import { ADDRCONFIG, type LookupAddress } from 'node:dns'
import dns from 'node:dns/promises'
import { setTimeout as sleep } from 'node:timers/promises'

const patienceMs = 500
const lookups = new Map<string, Promise<LookupAddress[]>>()
/** Settles when the one lookup that tenants' names may have under way has ended. */
let tenantsTurn: Promise<unknown> | undefined

/** Callers that come at once share one lookup, so a slow name holds one thread. */
function askSystem(name: string): Promise<LookupAddress[]> {
  const pending =
    lookups.get(name) ??
    dns.lookup(name, { all: true, hints: ADDRCONFIG }).finally(() => lookups.delete(name))
  lookups.set(name, pending)
  return pending
}

/** It holds no thread, but knows nothing of the hosts file, search domains or NSS. */
async function askDns(name: string): Promise<LookupAddress[]> {
  const resolver = new dns.Resolver({ timeout: 1500, tries: 2 })
  const [v4, v6] = await Promise.allSettled([resolver.resolve4(name), resolver.resolve6(name)])
  if (v4.status === 'rejected' && v6.status === 'rejected') throw v4.reason
  return [v4, v6].flatMap((answer) =>
    answer.status === 'fulfilled'
      ? answer.value.map((address) => ({ address, family: answer === v4 ? 4 : 6 }))
      : [],
  )
}

/**
 * The system's resolver runs two lookups at a time for the whole process, and none can be cancelled. A tenant can
 * make the DNS of its name slow, so tenants' names take turns at one of the two. A name that has waited too long
 * for its turn is asked of DNS directly, so that one tenant cannot hold up the others either.
 */
export async function resolveName(name: string, { isTrusted }: { isTrusted: boolean }) {
  if (isTrusted) return askSystem(name)
  const tooLong = sleep(patienceMs, 'too long', { ref: false })
  while (tenantsTurn && !lookups.has(name)) {
    if ((await Promise.race([tenantsTurn, tooLong])) === 'too long') return askDns(name)
  }
  const found = askSystem(name)
  tenantsTurn ??= Promise.allSettled([found]).then(() => {
    tenantsTurn = undefined
  })
  return found
}
