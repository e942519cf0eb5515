import type http from 'node:http'
import type { LookupFunction } from 'node:net'
import { describe, isProviderUnavailable, providerUnavailable } from '../failures.ts'
import { addressProblem, literalAddress } from './address.ts'
import { resolveName } from './resolve.ts'

/** For all the calls of one step together, which leaves time to answer the browser within ten seconds. */
const deadlineMs = 7000
const maxBytes = 1024 * 1024

/** Where one step's calls may go, and until when. */
export interface Bounds {
  privateOrigin: string | null
  signal: AbortSignal
  /** It must hold only sockets that were judged under the same allowance. */
  agent?: http.Agent
}

export interface Outgoing {
  method?: string
  headers?: Record<string, string>
  body?: string
  /** Keeps the start of an answer that is too large, in place of refusing it. */
  truncate?: boolean
}

export interface Answer {
  status: number
  headers: Headers
  body: string
}

/** Not imported, since that would load Node's whole fetch client at every start. */
export function moduleFor({ protocol }: URL) {
  return protocol === 'https:'
    ? process.getBuiltinModule('node:https')
    : process.getBuiltinModule('node:http')
}

export function boundsFor(privateOrigin: string | null): Bounds {
  return { privateOrigin, signal: AbortSignal.timeout(deadlineMs) }
}

/** The socket connects to the very addresses judged here, so a name cannot resolve one way and then another. */
function judgingLookup(url: URL, privateOrigin: string | null): LookupFunction {
  return (hostname, options, done) => {
    resolveName(hostname, { isTrusted: privateOrigin !== null }).then(
      (found) => {
        const problem = found.map(({ address }) => addressProblem(url, address, privateOrigin)).find(Boolean)
        if (problem) return done(providerUnavailable(problem), '')
        if (options.all) return done(null, found)
        done(null, found[0]?.address ?? '', found[0]?.family)
      },
      (error) => done(error, ''),
    )
  }
}

function send(url: URL, outgoing: Outgoing, bounds: Bounds): Promise<http.IncomingMessage> {
  // Node calls no lookup for an address that is spelt out.
  const literal = literalAddress(url)
  const problem = literal && addressProblem(url, literal, bounds.privateOrigin)
  if (problem) throw providerUnavailable(problem)
  return new Promise((resolve, reject) => {
    const request = moduleFor(url).request(url, {
      method: outgoing.method,
      headers: { 'user-agent': 'hallpass', 'accept-encoding': 'identity', ...outgoing.headers },
      // A socket of the global pool would have been judged for some other caller.
      agent: bounds.agent ?? false,
      lookup: judgingLookup(url, bounds.privateOrigin),
      signal: bounds.signal,
    })
    request.on('response', resolve)
    request.on('error', reject)
    // An answer that switches protocols raises neither of those.
    request.on('close', () => reject(new Error('the connection closed with no response')))
    request.end(outgoing.body)
  })
}

async function readBody(url: URL, response: http.IncomingMessage, truncate: boolean): Promise<string> {
  const chunks: Buffer[] = []
  let size = 0
  for await (const chunk of response) {
    chunks.push(chunk)
    size += chunk.length
    if (size <= maxBytes) continue
    if (truncate) break
    throw providerUnavailable(`The answer from ${url.origin} is larger than 1 MB.`)
  }
  return new TextDecoder().decode(Buffer.concat(chunks))
}

/** One call to a provider or a webhook, bounded in address, time and size. It follows no redirect. */
export async function boundedFetch(url: URL, outgoing: Outgoing, bounds: Bounds): Promise<Answer> {
  try {
    const response = await send(url, outgoing, bounds)
    const body = await readBody(url, response, outgoing.truncate ?? false)
    const headers = new Headers()
    for (const [name, value] of Object.entries(response.headers)) headers.set(name, String(value))
    return { status: response.statusCode ?? 0, headers, body }
  } catch (error) {
    if (isProviderUnavailable(error)) throw error
    if (bounds.signal.aborted) throw providerUnavailable(`${url.origin} did not respond in time.`)
    const first = error instanceof AggregateError ? error.errors[0] : error
    throw providerUnavailable(`${url.origin} could not be reached: ${describe(first)}`, error)
  }
}
