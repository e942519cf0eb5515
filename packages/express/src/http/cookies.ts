import type { IncomingMessage, ServerResponse } from 'node:http'
import { type Proof, proofMark } from '@hallpass/core'
import { type SerializeOptions, serialize } from 'cookie'
import { setCookieLines } from './late-answers.ts'
import { forbidCaching } from './no-store.ts'

const longestAge = 400 * 86_400
const mostValues = 50

/** Every value under a name. A parser keeps only the first, which lets a stale cookie hide a good one. */
export function cookieValues(cookies: string | undefined, name: string): string[] {
  const values: string[] = []
  if (cookies === undefined) return values
  for (let at = cookies.indexOf(name); at !== -1; at = cookies.indexOf(name, at + name.length)) {
    if (cookies[at + name.length] !== '=') continue
    // Never an index below 0, which sends V8 down a slow path.
    let start = at
    while (start > 0 && cookies[start - 1] === ' ') start--
    if (start > 0 && cookies[start - 1] !== ';') continue
    const end = cookies.indexOf(';', at)
    const value = cookies.slice(at + name.length + 1, end === -1 ? undefined : end).trim()
    if (value !== '' && values.length < mostValues && !values.includes(value)) values.push(value)
  }
  return values
}

/** A session cookie's name and attributes, which its rotating proofs share. */
export interface Placement {
  name: string
  attributes: SerializeOptions
}

export function appendCookie(
  res: ServerResponse,
  name: string,
  value: string,
  options: SerializeOptions,
): void {
  const maxAge = Math.min(options.maxAge ?? longestAge, longestAge)
  const expires = maxAge === 0 ? new Date(0) : undefined
  // A new list, since the host may have set one that it shares between answers.
  res.setHeader('Set-Cookie', [
    ...setCookieLines(res),
    serialize(name, value, { ...options, maxAge, expires }),
  ])
  forbidCaching(res)
}

/**
 * Each proof has a name of its own, so a late answer can put nothing over a newer one or another session's.
 * It is kept for as long as a browser allows, since it must outlast its session however that is extended.
 */
export function setProof(res: ServerResponse, { name, attributes }: Placement, { id, value }: Proof): void {
  appendCookie(res, name + proofMark + id, value, attributes)
}

/** The ids are the client's words, and a proxy has only so much room for an answer's headers. */
export const mostProofs = 8
export const isProofId = (id: string) => /^[\w-]{1,24}$/.test(id)

/** Drops those of these proofs that the request shows, and answers whether there were any. */
export function dropProofs(
  req: IncomingMessage,
  res: ServerResponse,
  placements: readonly Placement[],
  ids: readonly string[],
  most = mostProofs,
): boolean {
  const shown = [...new Set(ids)]
    .filter(isProofId)
    .flatMap((id) => placements.map(({ name, attributes }) => ({ name: name + proofMark + id, attributes })))
    .filter(({ name }) => req.headers.cookie?.includes(`${name}=`))
  for (const { name, attributes } of shown.slice(0, most)) {
    appendCookie(res, name, '', { ...attributes, maxAge: 0 })
  }
  return shown.length > 0
}
