import type { LookupAddress } from 'node:dns'
import { ADDRCONFIG } from 'node:dns'
import dns from 'node:dns/promises'
import fs from 'node:fs/promises'

const hostsFile = process.platform === 'win32' ? 'C:/Windows/System32/drivers/etc/hosts' : '/etc/hosts'
const lookups = new Map<string, Promise<LookupAddress[]>>()

async function isInHostsFile(name: string): Promise<boolean> {
  const text = await fs.readFile(hostsFile, 'utf8').catch(() => '')
  return text.toLowerCase().replace(/#.*/g, '').split(/\s+/).includes(name)
}

/** Callers that come at once share one lookup, so a slow name holds one thread. */
function askSystem(name: string): Promise<LookupAddress[]> {
  const pending =
    lookups.get(name) ??
    dns.lookup(name, { all: true, hints: ADDRCONFIG }).finally(() => lookups.delete(name))
  lookups.set(name, pending)
  return pending
}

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
 * The system's resolver runs two lookups at a time for the whole process, and none can be cancelled. So a name
 * that a tenant chose, and whose DNS it can make slow, is asked of DNS directly, which holds no thread.
 */
export async function resolveName(name: string, { isTrusted }: { isTrusted: boolean }) {
  return isTrusted || (await isInHostsFile(name)) ? askSystem(name) : askDns(name)
}
