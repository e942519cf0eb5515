import { LRUCache } from 'lru-cache'
import { providerUnavailable } from '../failures.ts'
import { type Bounds, boundedFetch } from './bounded-fetch.ts'

const maxRedirects = 3

/** How old a copy of a provider's document may be, in milliseconds. */
export const maxAge = {
  /** Before a browser is sent to the provider: one that is down then gets our page, not the browser's. */
  fresh: 0,
  /** After a signature by an unknown key. Not zero, since anyone can send one. */
  rollover: 1000,
  usual: 5 * 60_000,
}

const copies = new LRUCache<string, { body: string; fetchedAt: number }>({
  maxSize: 16 * 1024 * 1024,
  sizeCalculation: (copy) => copy.body.length + 1024,
})
const downloads = new Map<string, Promise<string>>()

/** The provider has no such document, so asking again will not help. */
export function isMissingDocument(error: unknown): boolean {
  return error instanceof Error && [401, 403, 404].some((status) => status === error.cause)
}

async function download(first: URL, bounds: Bounds): Promise<string> {
  let url = first
  for (let redirects = 0; redirects <= maxRedirects; redirects++) {
    const answer = await boundedFetch(url, {}, bounds)
    if (answer.status === 200) return answer.body
    const location = answer.headers.get('location')
    if (answer.status < 300 || answer.status > 399 || !location || !URL.canParse(location, url)) {
      throw providerUnavailable(
        `${url.origin}${url.pathname} returned status ${answer.status}.`,
        answer.status,
      )
    }
    url = new URL(location, url)
  }
  throw providerUnavailable(`${first.origin}${first.pathname} redirects more than ${maxRedirects} times.`)
}

/** A provider's public document. Callers that come at once share one download. */
export async function fetchDocument(url: URL, bounds: Bounds, maxAgeMs: number): Promise<string> {
  // The key holds the allowance, or a copy would show a private document to someone who may not fetch it.
  const key = `${bounds.privateOrigin} ${url.href}`
  const copy = copies.get(key)
  if (copy && performance.now() - copy.fetchedAt < maxAgeMs) return copy.body

  const pending = downloads.get(key) ?? download(url, bounds).finally(() => downloads.delete(key))
  downloads.set(key, pending)
  const body = await pending
  copies.set(key, { body, fetchedAt: performance.now() })
  return body
}

export async function fetchJson(url: URL, bounds: Bounds, maxAgeMs: number): Promise<unknown> {
  const body = await fetchDocument(url, bounds, maxAgeMs)
  try {
    return JSON.parse(body)
  } catch {
    throw providerUnavailable(`${url.origin}${url.pathname} did not return JSON.`)
  }
}
