import type { Secrets } from '../secrets/secrets.ts'

export interface SessionCookie {
  value: string
  /** Seconds. */
  maxAge: number
}

// Every cookie that we sign has this header and these lengths, so other strings need no cryptography.
const shape = /^eyJhbGciOiJIUzI1NiIsInR5cCI6IkpXVCJ9\.[\w-]{71}\.[\w-]{43}$/

/**
 * Starts both the cookie and the secret of an impersonation. A node that knows nothing of those refuses the cookie
 * for its shape. With the mark taken off, or put on another cookie, the secret matches no session.
 */
export const impersonationMark = 'as.'

export const isImpersonationCookie = (value: string) => value.startsWith(impersonationMark)

function splitMark(text: string): [mark: string, rest: string] {
  return isImpersonationCookie(text) ? [impersonationMark, text.slice(impersonationMark.length)] : ['', text]
}

let library: Promise<typeof import('./jsonwebtoken.ts')> | undefined

/** At first use, since it is a tenth of the package's loading time and not every app has our cookies. */
function load() {
  library ??= import('./jsonwebtoken.ts')
  return library
}

export async function signCookie(
  secrets: Secrets,
  secret: string,
  expiresAt: Date,
  now: Date,
): Promise<SessionCookie> {
  const { jwt } = await load()
  const [mark, sid] = splitMark(secret)
  return {
    value: mark + jwt.sign({ sid }, secrets.cookie[0].key, { algorithm: 'HS256', noTimestamp: true }),
    maxAge: Math.max(1, Math.round((expiresAt.getTime() - now.getTime()) / 1000)),
  }
}

/** The secret `sid`, if we signed this cookie. */
export async function sidOfCookie(secrets: Secrets, cookie: string): Promise<string | undefined> {
  const [mark, value] = splitMark(cookie)
  if (!shape.test(value)) return undefined
  const { jwt } = await load()
  for (const { key } of secrets.cookie) {
    try {
      const claims = jwt.verify(value, key, { algorithms: ['HS256'] })
      return typeof claims === 'object' && typeof claims.sid === 'string' ? mark + claims.sid : undefined
    } catch {
      // An older secret may have signed it.
    }
  }
  return undefined
}
