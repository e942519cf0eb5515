import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'

/** One spelling for each address, with no port or zone. Null for what is none, such as `unknown`. */
export function normalizeAddress(text: string | null | undefined): string | null {
  if (!text) return null
  // The usual spellings, which need no parser.
  if (isIP(text) === 4 || text === '::1') return text
  if (text.startsWith('::ffff:') && isIP(text.slice(7)) === 4) return text.slice(7)
  const trimmed = text.trim()
  const [, bracketed, beforePort] = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/.exec(trimmed) ?? []
  const address = (bracketed ?? beforePort ?? trimmed).replace(/%.*/, '')
  return isIP(address) !== 0 && ipaddr.isValid(address) ? ipaddr.process(address).toString() : null
}

/** Here a /64 holds the IPv4 addresses of many subscribers. */
const translated = ['rfc6052', 'rfc6145', 'teredo']

/** For normalized addresses. One machine changes its IPv6 address within a /64 as a matter of course. */
export function isSameNetwork(first: string | null, second: string | null): boolean {
  if (first === second) return true
  if (!first?.includes(':') || !second?.includes(':')) return false
  const address = ipaddr.IPv6.parse(first)
  return !translated.includes(address.range()) && address.match(ipaddr.IPv6.parse(second), 64)
}

/** An address or a CIDR range, in a form that Postgres reads as `inet`. Null for anything else. */
export function normalizeRange(text: string): string | null {
  const [, host, bits] = /^([^/]+)(?:\/(\d{1,3}))?$/.exec(text.trim()) ?? []
  const address = normalizeAddress(host)
  if (address === null || bits === undefined) return address
  const isV4 = isIP(address) === 4
  // The first 96 bits of ::ffff:1.2.3.0/120 went with its prefix.
  const length = isV4 && host?.includes(':') ? Number(bits) - 96 : Number(bits)
  return length >= 0 && length <= (isV4 ? 32 : 128) ? `${address}/${length}` : null
}
