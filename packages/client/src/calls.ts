import { type ErrorBody, type ErrorCode, errorCodes, HallpassError } from '@hallpass/contract/errors'
import { passiveHeader } from '@hallpass/contract/headers'
import type { Parsed, Sent } from '@hallpass/contract/route'
import type { Routes } from '@hallpass/contract/routes'

export type RouteKey = keyof Routes

/** A part that the route lacks cannot be given, and one with no required field may be left out. */
type Part<Name extends string, Value> = [Value] extends [undefined]
  ? { [_ in Name]?: undefined }
  : Record<never, never> extends Value
    ? { [_ in Name]?: Value }
    : { [_ in Name]: Value }

interface CommonOptions {
  /** Marks a call that no person made, such as polling, so that it does not count as activity. */
  passive?: boolean
  signal?: AbortSignal
}

export type CallOptions<Key extends RouteKey> = CommonOptions &
  Part<'params', Sent<Routes[Key], 'params'>> &
  Part<'query', Parsed<Routes[Key], 'query'>> &
  Part<'body', Sent<Routes[Key], 'body'>>

export type CallArguments<Key extends RouteKey> =
  Record<never, never> extends CallOptions<Key> ? [options?: CallOptions<Key>] : [options: CallOptions<Key>]

/** A route's JSON, or the `Response` itself where the route answers with something else. */
export type Answer<Key extends RouteKey> = Routes[Key] extends { produces: unknown }
  ? Response
  : Parsed<Routes[Key], 'response'>

export interface AnyCallOptions extends CommonOptions {
  params?: object
  query?: object
  body?: unknown
}

/** The path of a call, relative to the router's mount. */
export function pathOf(key: string, { params = {}, query = {} }: AnyCallOptions): string {
  const values = new Map(Object.entries(params))
  const path = key.slice(key.indexOf('/') + 1).replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = String(values.get(name) ?? '')
    // Each of these would address the parent, and "end this session" would become "end them all".
    if (['', '.', '..'].includes(value)) throw new TypeError(`${key} needs params.${name}`)
    return encodeURIComponent(value)
  })
  const search = new URLSearchParams()
  for (const [name, value] of Object.entries(query)) {
    for (const each of [value ?? []].flat()) search.append(name, String(each))
  }
  return search.toString() ? `${path}?${search}` : path
}

export function requestOf(key: string, { body, passive, signal }: AnyCallOptions): RequestInit {
  const headers = new Headers({ accept: 'application/json' })
  if (body !== undefined) headers.set('content-type', 'application/json')
  if (passive) headers.set(passiveHeader, '1')
  return {
    method: key.slice(0, key.indexOf(' ')),
    headers,
    body: body === undefined ? undefined : JSON.stringify(body),
    signal,
  }
}

/** The error in an answer, if it is one of ours. The answer's body stays readable. */
export async function errorBodyOf(response: Response): Promise<ErrorBody | null> {
  if (!isJson(response)) return null
  const body = await response
    .clone()
    .json()
    .catch(() => null)
  return typeof body?.code === 'string' && Object.keys(errorCodes).includes(body.code) ? body : null
}

export async function errorOf(response: Response): Promise<HallpassError> {
  const retryAfter = Number(response.headers.get('retry-after')) || undefined
  const { code, message, ...details } = (await errorBodyOf(response)) ?? {
    code: codeByStatus[response.status] ?? 'internal_error',
    message:
      response.status === 403
        ? 'Something in front of Hallpass refused this request. If your app uses CSRF middleware, mount auth.router() before it.'
        : `The server returned ${response.status}, but not in Hallpass's format. Is it up, and is baseUrl right?`,
  }
  return new HallpassError(code, message, { ...details, retryAfter })
}

export async function answerOf(response: Response): Promise<unknown> {
  if (!response.ok) throw await errorOf(response)
  if (response.status === 204) return undefined
  // An app's catch-all page answers 200 to anything, and must not pass for a logout.
  if (response.headers.get('content-type')?.includes('text/html')) throw await errorOf(response)
  return isJson(response) && !response.headers.has('content-disposition') ? response.json() : response
}

function isJson(response: Response): boolean {
  return /^application\/([\w-]+\+)?json\b/.test(response.headers.get('content-type') ?? '')
}

/** For the answers of a proxy in between. */
const codeByStatus: Record<number, ErrorCode> = {
  401: 'unauthenticated',
  403: 'forbidden',
  404: 'not_found',
  413: 'too_large',
  429: 'rate_limited',
  502: 'store_unavailable',
  503: 'store_unavailable',
  504: 'store_unavailable',
}
