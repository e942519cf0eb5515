import { setTimeout as sleep } from 'node:timers/promises'
import type { Client, Headers, Node, Reply } from './client.ts'

export const password = 'a long walk to the tide pools'

export interface User {
  id: string
  /** Also the subject that all of the user's access needs. */
  name: string
  tenantId: string
}

export interface Credential {
  /** Of its session or key. Also the subject that ends with it. */
  id: string
  needs: string[]
  headers: Headers
  refreshToken?: string
  refreshing?: Promise<Reply>
  /** In an impersonation, the admin who views as the user. */
  admin?: { id: string; sessionId: string; role: string }
  use(node?: Node): Promise<Reply>
}

let made = 0

export async function createUser(client: Client, { ownTenant = false } = {}): Promise<User> {
  const name = `user${++made}`
  const tenant = ownTenant
    ? await client.library({ name: 'new tenant' }, 'tenants.create', { name })
    : undefined
  const fields = { username: name, password, roles: ['staff'], tenantId: tenant?.body.id ?? 'default' }
  const { user } = (await client.library({ name: 'new user' }, 'users.create', fields)).body
  return { id: user.id, name, tenantId: user.tenantId }
}

export function cookieOf({ headers }: Reply): Headers {
  return { cookie: (headers?.['set-cookie'] ?? []).map((line) => line.split(';')[0]).join('; ') }
}

function credential(client: Client, name: string, id: string, headers: Headers, needs: string[]): Credential {
  const all = [id, ...needs]
  const use = (node?: Node) => client.attempt({ name, route: 'GET /private', node, headers, needs: all })
  return { id, needs: all, headers, use }
}

const sessionNeeds = ({ name }: User) => [name, `${name}/password`]

function logIn(client: Client, user: User, mode: 'cookie' | 'token', ends?: string[]) {
  const body = { identifier: user.name, password, tenant: user.tenantId, mode }
  return client.must({ name: 'sign-in', route: 'POST /v2/auth/login', body, needs: sessionNeeds(user), ends })
}

/** `ends` is what the sign-in evicts. */
export async function cookie(client: Client, user: User, ends?: string[]): Promise<Credential> {
  const reply = await logIn(client, user, 'cookie', ends)
  return credential(client, 'cookie', reply.body.session.id, cookieOf(reply), sessionNeeds(user))
}

async function accessToken(client: Client, user: User): Promise<Credential> {
  const { body } = await logIn(client, user, 'token')
  const headers = { authorization: `Bearer ${body.access_token}` }
  const held = credential(client, 'access token', body.session.id, headers, sessionNeeds(user))
  return Object.assign(held, { refreshToken: body.refresh_token })
}

/** Spends the credential's refresh token, and asks again after a lost answer, as a real client does. */
async function spendRefreshToken(client: Client, held: Credential, node?: Node): Promise<Reply> {
  const call = { name: 'refresh token', route: 'POST /v2/auth/refresh', needs: held.needs }
  const body = { refresh_token: held.refreshToken }
  let reply = await client.attempt({ ...call, body, node })
  for (let tries = 0; reply.result === 'unknown' && tries < 300; tries++) {
    await sleep(200)
    reply = await client.attempt({ ...call, body })
  }
  if (reply.result === 'ok') held.refreshToken = reply.body.refresh_token
  return reply
}

/** In turn, because a token that two others have overtaken counts as stolen. */
export function refresh(client: Client, held: Credential, node?: Node): Promise<Reply> {
  const spend = () => spendRefreshToken(client, held, node?.idle ? undefined : node)
  held.refreshing = Promise.resolve(held.refreshing).then(spend)
  return held.refreshing
}

async function refreshToken(client: Client, user: User): Promise<Credential> {
  const held = await accessToken(client, user)
  held.use = (node) => refresh(client, held, node)
  return held
}

async function storeSession(client: Client, user: User): Promise<Credential> {
  const signIn = { name: 'sign-in', route: 'POST /store/sign-in', body: { user: user.id } }
  const headers = cookieOf(await client.must(signIn))
  const { body } = await client.must({ name: 'who am I', route: 'GET /v2/auth/me', headers })
  return credential(client, 'express-session', body.session.id, headers, sessionNeeds(user))
}

export async function personalKeyBy(client: Client, user: User, session: Credential): Promise<Credential> {
  const { body } = await client.must({
    name: 'new key',
    route: 'POST /v2/auth/keys',
    headers: session.headers,
    body: { name: 'script', scope: 'write', expires_at: new Date(Date.now() + 30 * 86_400_000) },
    needs: session.needs,
  })
  const headers = { authorization: `Bearer ${body.token}` }
  return credential(client, 'personal key', body.key.id, headers, [user.name])
}

async function impersonation(client: Client, user: User): Promise<Credential> {
  const role = `support of ${user.name}`
  const permissions = ['users:impersonate']
  await client.asAdmin({ name: 'new role' }, 'POST /v2/admin/roles', { name: role, permissions })
  const name = `${user.name}-support`
  const fields = { username: name, password, roles: ['staff', role], tenantId: user.tenantId }
  const { id } = (await client.library({ name: 'new user' }, 'users.create', fields)).body.user
  const own = await cookie(client, { id, name, tenantId: user.tenantId })
  const route = `POST /v2/admin/users/${user.id}/impersonate`
  const reply = await client.must({
    name: 'view as',
    route,
    headers: own.headers,
    body: { reason: 'A ticket' },
  })
  const held = credential(client, 'impersonation', reply.body.session.id, cookieOf(reply), [user.name])
  return Object.assign(held, { admin: { id, sessionId: own.id, role } })
}

const machineKey = (kind: string, header: string) => async (client: Client, user: User) => {
  const { body } = await client.library({ name: 'new key' }, 'keys.create', { kind, subject: user.name })
  return credential(client, `${kind} key`, body.key.id, { [header]: body.token }, [])
}

export const issue = {
  cookie: (client: Client, user: User) => cookie(client, user),
  'access token': accessToken,
  'refresh token': refreshToken,
  'express-session': storeSession,
  'personal key': async (client: Client, user: User) =>
    personalKeyBy(client, user, await cookie(client, user)),
  impersonation,
  'agent key': machineKey('agent', 'x-agent-token'),
  'collector key': machineKey('collector', 'x-api-key'),
}

export type Kind = keyof typeof issue
