import Bowser from 'bowser'
import { LRUCache } from 'lru-cache'
import { storable } from '../database/sql.ts'
import type { SessionClient } from './session.ts'

const longest = 512
const devices = ['desktop', 'mobile', 'tablet'] as const

/** The header as it is stored. */
export function clipUserAgent(header: string | null | undefined): string | null {
  return header ? storable(header.slice(0, longest)) : null
}

function parse(userAgent: string): SessionClient & { identity: string } {
  const { browser, os, platform } = Bowser.parse(userAgent)
  const isBrowser =
    /^(Mozilla|Opera)\//.test(userAgent) && Boolean(browser.name) && browser.name !== 'Mozilla'
  const [, product, version] = /^([\w .-]{1,40})\/v?(\d{1,9})/.exec(userAgent) ?? []
  const named = product === 'Mozilla' ? {} : { name: product, version }
  const { name = null, version: fullVersion } = isBrowser ? browser : named
  return {
    browser: name?.slice(0, 60) ?? null,
    browserVersion: /^\d{1,9}/.exec(fullVersion ?? '')?.[0] ?? null,
    os: os.name ?? null,
    device: devices.find((device) => device === platform.type) ?? 'other',
    identity: isBrowser ? `${browser.name} on ${os.name}` : userAgent.replace(/\d+([._]\d+)*/g, ''),
  }
}

const parsed = new LRUCache<string, ReturnType<typeof parse>>({ max: 2000, memoMethod: parse })

export function describeClient(userAgent: string | null): SessionClient {
  if (userAgent === null) return { browser: null, browserVersion: null, os: null, device: 'other' }
  const { identity: _, ...client } = parsed.memo(userAgent)
  return client
}

/** An update is no new device: browsers are compared by name and OS, anything else without its numbers. */
export function isSameAgent(stored: string | null, header: string | null | undefined): boolean {
  if (stored === header) return true
  const sent = clipUserAgent(header)
  if (stored === null || sent === null) return stored === sent
  return parsed.memo(stored).identity === parsed.memo(sent).identity
}

const appleHelpers = /^(AppleCoreMedia|(Mobile)?Safari|com\.apple\.WebKit\.Networking)\//

/** By operating system: what plays media, downloads files or fetches icons with a browser's cookies. */
const helpers = new Map([
  ['iOS', appleHelpers],
  ['macOS', appleHelpers],
  ['Android', /\b(stagefright|AndroidDownloadManager|ExoPlayerLib|AndroidXMedia3)\b|^Dalvik\//],
  ['Windows', /^(NSPlayer|Windows-Media-Player)\//],
])

/** Whether `header` names a part of the system that the browser `stored` hands its cookies to. */
export function isHelperOf(stored: string | null, header: string | undefined): boolean {
  return helpers.get(describeClient(stored).os ?? '')?.test(clipUserAgent(header) ?? '') ?? false
}
