import { HallpassError, invalidField } from '@hallpass/contract'
import ipaddr from 'ipaddr.js'
import type { Rights } from '../../access/actor.ts'

const globalUnicast = ipaddr.IPv6.parseCIDR('2000::/3')
const nat64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96')

export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false
  const parsed = ipaddr.process(address)
  if (parsed instanceof ipaddr.IPv6) {
    // An IPv6-only network reaches IPv4 hosts under this prefix: the host inside is what counts.
    if (parsed.match(nat64)) return isPublicAddress(parsed.toByteArray().slice(12).join('.'))
    if (!parsed.match(globalUnicast)) return false
  }
  return parsed.range() === 'unicast'
}

/** The address that a URL spells out, where it has no name to resolve. */
export function literalAddress(url: URL): string | null {
  const host = url.hostname.replace(/^\[|\]$/g, '')
  return ipaddr.isValid(host) ? host : null
}

/**
 * Why `url` may not be fetched from `address`, or null where it may. A private address is for the one
 * origin that was named, so that neither a provider's documents nor its redirects can lead further in.
 */
export function addressProblem(url: URL, address: string, privateOrigin: string | null): string | null {
  if (isPublicAddress(address)) {
    return url.protocol === 'https:' ? null : `${url.origin} is on the public internet, so it must use https.`
  }
  if (url.origin === privateOrigin) return null
  return `${url.origin} is a private IP address. One is used only where an admin of all tenants, or the settings, named it.`
}

/**
 * The origin that may be private, which only an admin of all tenants can name. Anyone else is told at once
 * where the URL shows it. Any other name is judged when it is resolved, at each fetch.
 */
export function allowedPrivateOrigin({ tenantScope }: Rights, url: URL, field: string): string | null {
  if (tenantScope === 'all') return url.origin
  const address = literalAddress(url)
  if (address ? !isPublicAddress(address) : /(^|\.)localhost\.?$/.test(url.hostname)) {
    const message = 'only an admin of all tenants can name a private IP address'
    throw new HallpassError('forbidden', `${field}: ${message}`, { fields: [{ path: field, message }] })
  }
  if (url.protocol !== 'https:') throw invalidField(field, 'must use https')
  return null
}
