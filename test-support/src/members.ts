import type { TestApp } from './app.ts'

export const password = 'plum orbit lantern 42'

interface Fields {
  username?: string
  roles?: string[]
  tenantId?: string
  tenantScope?: 'all' | string[]
}

let made = 0

/** A new built-in account, signed in with its password. */
export async function member(app: Omit<TestApp, 'addNode'>, fields: Fields = {}, headers = {}) {
  const { user } = await app.auth.users.create({ username: `member${++made}`, password, ...fields })
  const credentials = { identifier: user.username, password, tenant: user.tenantId }

  /** Another session of theirs, on this node or another. */
  async function signIn(otherHeaders = headers, node = app, mode = 'cookie') {
    const visitor = node.visitor({ ...otherHeaders })
    const { body, outcome } = await visitor.post('/v2/auth/login', { ...credentials, mode })
    if (outcome !== '200') throw new Error(`Could not sign in: ${outcome}`)
    if (mode === 'token') visitor.headers.authorization = `Bearer ${body.access_token}`
    return Object.assign(visitor, { sessionId: String(body.session.id), answer: body })
  }

  return Object.assign(await signIn(), { id: user.id, username: user.username, credentials, signIn })
}

export type Member = Awaited<ReturnType<typeof member>>

export const serverAdmin = (app: TestApp, headers = {}) =>
  member(app, { roles: ['admin'], tenantScope: 'all' }, headers)

export const newTenant = (app: TestApp) => app.auth.tenants.create({ name: `Tenant ${++made}` })

/** Moves one of a session's times into the past. */
export function backdate(app: TestApp, sessionId: string, column: string, seconds: number) {
  const statement = `update hallpass.sessions set ${column} = now() - make_interval(secs => $2) where id = $1`
  return app.sql(statement, [sessionId, seconds])
}
