// Imported by server and client components alike, so it loads neither React nor `next/headers`.
import { HallpassError } from '@hallpass/contract/errors'
import { passiveHeader } from '@hallpass/contract/headers'
import { type Answer, answerOf } from './calls.ts'
import type { Client } from './client.ts'
import { pageClient, providedClients } from './page-clients.ts'
import { sendWith } from './send.ts'

export type ServerSession = Answer<'GET /v2/auth/me'>

export interface SignOutOptions {
  /** A path of this site, or a URL at one of `trustedOrigins`. `/` by default. */
  redirectTo?: string
  trustedOrigins?: readonly string[]
  /** By default the client of the page's `HallpassProvider`, or else a cookie client for `baseUrl`. */
  client?: Client
  baseUrl?: string
}

/** Ends the session on the server, then in every tab, and leaves the page. If the server cannot, this rejects. */
export async function signOut(options: SignOutOptions = {}): Promise<void> {
  if (typeof window === 'undefined') {
    throw new TypeError("signOut runs in the browser: call it from a 'use client' component.")
  }
  const provided = options.baseUrl === undefined ? providedClients.at(-1) : undefined
  await (options.client ?? provided ?? pageClient(options.baseUrl)).logout()
  // A full load, because Next's router cache still holds pages that were rendered for the user.
  location.replace(destinationOf(options))
}

function destinationOf({ redirectTo = '/', trustedOrigins = [] }: SignOutOptions): string {
  try {
    const url = new URL(redirectTo, location.href)
    const trusted = [location.origin, ...trustedOrigins].includes(url.origin)
    if (trusted && /^https?:$/.test(url.protocol)) return url.href
  } catch {}
  console.warn('signOut: redirectTo is neither a path of this site nor at one of trustedOrigins.')
  return '/'
}

type IncomingHeaders = Pick<Headers, 'get'> | Record<string, string | string[] | undefined>

export interface GetSessionOptions {
  /** The router's full URL, as the Next.js server reaches it. */
  baseUrl: string
  /** `headers()` from `next/headers`, or the `headers` of a request. */
  headers: IncomingHeaders | Promise<IncomingHeaders>
  fetch?: typeof fetch
}

// Binding judges the browser's address and user agent, not this server's.
const forwarded = ['cookie', 'authorization', 'user-agent', 'x-forwarded-for', 'x-forwarded-proto']

/** Who made the request that is being rendered, or null. An outage rejects, so that it cannot pass for a logout. */
export async function getSession(options: GetSessionOptions): Promise<ServerSession | null> {
  if (!/^https?:\/\//i.test(options.baseUrl)) {
    throw new TypeError('getSession needs a full baseUrl, such as https://example.com/auth')
  }
  const incoming = await options.headers
  const headers = new Headers({ accept: 'application/json' })
  for (const name of forwarded) {
    const value = headerOf(incoming, name)
    if (value) headers.set(name, value)
  }
  if (!headers.has('cookie') && !headers.has('authorization')) return null
  if (isPrefetch(incoming)) headers.set(passiveHeader, '1')

  const response = await sendWith(options.fetch ?? fetch, options.baseUrl.replace(/\/*$/, '/v2/auth/me'), {
    headers,
    cache: 'no-store',
    redirect: 'error',
    signal: AbortSignal.timeout(10_000),
  })
  try {
    return (await answerOf(response)) as ServerSession
  } catch (error) {
    if (error instanceof HallpassError && (error.status === 401 || error.status === 403)) return null
    throw error
  }
}

/** Next.js hides its own header from pages, so the app's proxy passes it on as the standard one. */
function isPrefetch(headers: IncomingHeaders): boolean {
  const purpose = headerOf(headers, 'sec-purpose') ?? headerOf(headers, 'purpose')
  return Boolean(headerOf(headers, 'next-router-prefetch') || purpose?.startsWith('prefetch'))
}

function headerOf(headers: IncomingHeaders, name: string): string | null | undefined {
  if (typeof headers.get === 'function') return headers.get(name)
  return (headers as Record<string, string | string[] | undefined>)[name]?.toString()
}
