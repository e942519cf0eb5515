import type { KeyFlagJson } from '@hallpass/contract'
import ipaddr from 'ipaddr.js'
import { newId } from '../base/ids.ts'

/** Uses this close together are in the same period. */
const periodMs = 3_600_000
/** A younger key is still showing what it does. */
const learningMs = 7 * 86_400_000
export const mostAddresses = 10
export const mostRoutes = 200
const mostRouteFlags = 10

export interface Sighting {
  /** On the database's clock. */
  at: number
  ip: string | null
}

/** What one node has seen of a key since it last wrote. */
export interface Sightings {
  keyId: string
  last: Sighting
  /** When each address was last seen. */
  addresses: Map<string, number>
  /** The first call of each route, such as `GET /reports`, that is new to this node. */
  routes: Map<string, Sighting>
}

type AddressFlag = Extract<KeyFlagJson, { kind: 'two_addresses' }>
type SeenAddress = AddressFlag['evidence']['addresses'][number]

/** What all nodes have written of a key. */
export interface History {
  created_at: number
  addresses: SeenAddress[]
  addresses_since: number | null
  routes: string[]
  flags: KeyFlagJson[]
}

const iso = (time: number) => new Date(time).toISOString()

/** One machine changes its IPv6 address within a /64 as a matter of course. */
function networkOf({ ip_address: ip }: SeenAddress): string {
  return ipaddr.IPv6.isValid(ip) ? ipaddr.IPv6.parse(ip).parts.slice(0, 4).join(':') : ip
}

/** The latest use from each network, newest first. */
function latestByNetwork(uses: SeenAddress[]): SeenAddress[] {
  const latest = new Map<string, SeenAddress>()
  for (const use of uses.toSorted((a, b) => Date.parse(b.last_used_at) - Date.parse(a.last_used_at))) {
    if (!latest.has(networkOf(use))) latest.set(networkOf(use), use)
  }
  return [...latest.values()]
}

/** Adds the addresses to the history. Gives the flag, where it is new or names one more address. */
export function noteAddresses(history: History, seen: Sightings): KeyFlagJson[] {
  const fresh = [...seen.addresses]
    .filter(([, at]) => at > (history.addresses_since ?? 0))
    .map(([ip, at]) => ({ ip_address: ip, last_used_at: iso(at) }))
  const all = latestByNetwork([...history.addresses, ...fresh])
  const newest = Math.max(...all.map((use) => Date.parse(use.last_used_at)))
  const recent = all
    .filter((use) => newest - Date.parse(use.last_used_at) <= periodMs)
    .slice(0, mostAddresses)
  history.addresses = recent
  if (recent.length < 2) return []

  const open = history.flags.find((flag) => flag.kind === 'two_addresses')
  const known = open?.evidence.addresses ?? []
  // The first networks stay in the evidence, so that a flood of others cannot push them out.
  const networks = [...new Set([...known, ...recent].map(networkOf))].slice(0, mostAddresses)
  const addresses = latestByNetwork([...known, ...recent]).filter((use) => networks.includes(networkOf(use)))
  if (open && addresses.length === known.length) {
    open.evidence = { addresses }
    return []
  }
  // A new id, so that dismissing what was seen before does not dismiss this address too.
  const flag: AddressFlag = {
    id: newId('flg'),
    kind: 'two_addresses',
    at: iso(newest),
    evidence: { addresses },
  }
  history.flags = [...history.flags.filter((other) => other !== open), flag]
  return [flag]
}

/** Adds the routes to the history. Gives a flag for each that a key past its first week had never called. */
export function noteRoutes(history: History, seen: Sightings): KeyFlagJson[] {
  const raised: KeyFlagJson[] = []
  for (const [route, { at, ip }] of seen.routes) {
    // Once the list is full, nobody can say that a route was never called.
    if (history.routes.length >= mostRoutes || history.routes.includes(route)) continue
    history.routes.push(route)
    const open = history.flags.filter((flag) => flag.kind === 'new_route')
    if (at - history.created_at <= learningMs || open.length >= mostRouteFlags) continue

    const space = route.indexOf(' /')
    const evidence = { method: route.slice(0, space), path: route.slice(space + 1), ip_address: ip }
    const flag: KeyFlagJson = { id: newId('flg'), kind: 'new_route', at: iso(at), evidence }
    history.flags.push(flag)
    raised.push(flag)
  }
  return raised
}
