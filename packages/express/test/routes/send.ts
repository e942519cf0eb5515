import type { Member } from '@hallpass/test-support/members'
import type { Attempt } from './expectation.ts'
import type { World } from './world.ts'

export const cookieOf = (person: Member) => ({ cookie: person.cookieHeader })
export const bearer = ({ token }) => ({ authorization: `Bearer ${token}` })

export async function send(
  world: Pick<World, 'app'>,
  route: string,
  { params = {}, query, body, headers }: Attempt,
  credential: object,
) {
  const [method, pattern] = route.split(' ')
  const path = pattern.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(params[name]))
  const isJson = body !== undefined && !(body instanceof Blob)
  // Passkeys need a host name.
  const response = await fetch(
    `${world.app.url.replace('127.0.0.1', 'localhost')}${path}?${new URLSearchParams(query)}`,
    {
      method,
      redirect: 'manual',
      headers: {
        ...credential,
        ...headers,
        ...(isJson && { 'content-type': 'application/json' }),
      },
      body: isJson ? JSON.stringify(body) : body,
    },
  )
  const type = response.headers.get('content-type') ?? ''
  const text = type.includes('event-stream') ? String(await response.body.cancel()) : await response.text()
  const json = type.includes('json') ? JSON.parse(text) : undefined
  return {
    text,
    json,
    status: response.status,
    outcome: response.ok ? 'ok' : [response.status, json?.code].join(' ').trim(),
  }
}
