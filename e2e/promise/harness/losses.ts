import { setTimeout as sleep } from 'node:timers/promises'
import { acknowledged, type Client, type Node } from './client.ts'
import {
  type Credential,
  cookie,
  issue,
  type Kind,
  password,
  personalKeyBy,
  refresh,
  type User,
} from './credentials.ts'
import type { Meaning } from './history.ts'

export interface Scene {
  client: Client
  user: User
  held: Credential
  /** What a loss of the held credential alone means, under the loss's name. */
  alone: Meaning
  /** The same for all that the user has, or for a part such as `/password`. */
  ofUser(part?: string): Meaning
  /** Adds to what is tried on every node afterwards. */
  alsoTry(credential: Pick<Credential, 'use'>): void
}

/** One way of losing access. */
export interface Loss {
  kinds: Kind[]
  ownTenant?: boolean
  /** Whether a second caller may do the same at the same time. */
  repeatable?: boolean
  /** It starts a process. */
  slow?: boolean
  /** Gives what takes the access away. */
  prepare(scene: Scene): (() => Promise<unknown>) | Promise<() => Promise<unknown>>
}

const sessions: Kind[] = ['cookie', 'access token', 'refresh token', 'express-session']
const ofUsers: Kind[] = [...sessions, 'personal key']
const keys: Kind[] = ['personal key', 'agent key', 'collector key']
const all = Object.keys(issue) as Kind[]
const tableOf = ({ id }: Credential) => (id.startsWith('key_') ? 'keys' : 'sessions')

const simple = (kinds: Kind[], takeAway: (scene: Scene) => Promise<unknown>): Loss => ({
  kinds,
  repeatable: true,
  prepare: (scene) => () => takeAway(scene),
})

/** Done from another of the user's browsers. */
const fromBrowser = (
  kinds: Kind[],
  takeAway: (scene: Scene, browser: Credential) => Promise<unknown>,
): Loss => ({
  kinds,
  async prepare(scene) {
    const browser = await cookie(scene.client, scene.user)
    scene.alsoTry(browser)
    return () => takeAway(scene, browser)
  },
})

const byCli = (kinds: Kind[], command: (scene: Scene) => string[]): Loss => ({
  kinds,
  slow: true,
  prepare: (scene) => () => {
    const meaning = { ...scene.alone, mayEnd: [scene.user.name] }
    return scene.client.beside(meaning, () => scene.client.site.cli(command(scene)))
  },
})

/** It counts as having returned one lease after its commit. */
const bySql = (kinds: Kind[], statement: (scene: Scene) => [string, string]): Loss =>
  simple(kinds, (scene) => {
    const { site } = scene.client
    const [text, id] = statement(scene)
    return scene.client.beside(scene.alone, async () => {
      await site.sql(text, [id])
      await sleep(site.longestLeaseMs + 2)
    })
  })

const setPolicy = ({ client, user }: Scene, meaning: Meaning, changes: object) =>
  client.asAdmin(meaning, `PATCH /v2/admin/tenants/${user.tenantId}/auth/config`, changes)

const shorterTimeout = (loosenAgain: boolean): Loss => ({
  kinds: sessions,
  ownTenant: true,
  async prepare(scene) {
    await sleep(1100)
    return async () => {
      await setPolicy(scene, scene.alone, { absolute_timeout: 1 })
      if (loosenAgain) await setPolicy(scene, { name: 'looser timeout' }, { absolute_timeout: null })
    }
  },
})

/** Takes away something that an impersonation rests on, other than its own row. */
const underImpersonation = (call: (scene: Scene) => [route: string, body?: unknown]): Loss =>
  simple(['impersonation'], (scene) => scene.client.asAdmin(scene.alone, ...call(scene)))

const changeAdmin = (changes: object) =>
  underImpersonation(({ held }) => [`PATCH /v2/admin/users/${held.admin.id}`, changes])

const resetPassword = ({ client, user, ofUser }: Scene) =>
  client.asAdmin(ofUser(), `POST /v2/admin/users/${user.id}/password-reset`)

/** Unlike a generated one, this password need not be changed, which would hide a session that got through. */
const setPassword = ({ client, user, ofUser }: Scene) =>
  client.library(ofUser(), 'users.setPassword', user.id, `${password}, and back`)

/** Starts `create` a few times around the start of `takeAway`. What it manages to make must end all the same. */
async function race(scene: Scene, takeAway: () => Promise<unknown>, create: () => Promise<Credential>) {
  const soon = () => sleep(scene.client.random.between(0, 30))
  const racers = [1, 2, 3].map(() => soon().then(create).then(scene.alsoTry))
  const settled = Promise.allSettled(racers)
  await soon()
    .then(takeAway)
    .finally(() => settled)
}

export const losses: Record<string, Loss> = {
  logout: simple(sessions, ({ client, held, alone }) =>
    client.must({ ...alone, route: 'POST /v2/auth/logout', headers: held.headers }),
  ),
  'logout by refresh token': simple(['access token', 'refresh token'], ({ client, held, alone }) =>
    client.must({ ...alone, route: 'POST /v2/auth/logout', body: { refresh_token: held.refreshToken } }),
  ),
  'session.destroy': simple(['express-session'], ({ client, held, alone }) =>
    client.must({ ...alone, route: 'POST /store/destroy', headers: held.headers }),
  ),
  'revocation by its owner': fromBrowser(ofUsers, ({ client, held, alone }, { headers }) =>
    client.must({ ...alone, route: `DELETE /v2/auth/${tableOf(held)}/${held.id}`, headers }),
  ),
  'revocation by an admin': simple(all, ({ client, held, alone }) =>
    client.asAdmin(alone, `DELETE /v2/admin/${tableOf(held)}/${held.id}`),
  ),
  'revocation by the library': simple(all, ({ client, held, alone }) =>
    client.library(alone, `${tableOf(held)}.revoke`, held.id),
  ),
  'revocation by a filter': simple(sessions, ({ client, user, alone }) =>
    client.asAdmin(alone, 'POST /v2/admin/sessions/revoke', { filter: { user_id: user.id } }),
  ),
  'sign-out everywhere': simple([...ofUsers, 'impersonation'], ({ client, user, ofUser }) =>
    client.asAdmin(ofUser(), `DELETE /v2/admin/users/${user.id}/sessions?keys=true`),
  ),
  'key rotation': simple(keys, ({ client, held, alone }) => client.library(alone, 'keys.rotate', held.id)),
  'password change': fromBrowser(sessions, ({ client, ofUser }, { headers }) => {
    const body = { current_password: password, new_password: `${password}, and back` }
    return client.must({ ...ofUser('/password'), route: 'PUT /v2/auth/password', headers, body })
  }),
  'password reset': simple(ofUsers, resetPassword),
  'new password from the library': simple(ofUsers, setPassword),
  block: simple([...ofUsers, 'impersonation'], ({ client, user, ofUser }) =>
    client.asAdmin(ofUser(), `PATCH /v2/admin/users/${user.id}`, { active: false }),
  ),
  'block, then unblock': simple(ofUsers, async ({ client, user, ofUser }) => {
    await client.library(ofUser(), 'users.block', user.id)
    await client.library({ name: 'unblock' }, 'users.unblock', user.id)
  }),
  'deletion of the user': simple(ofUsers, ({ client, user, ofUser }) =>
    client.library(ofUser(), 'users.delete', user.id),
  ),

  'role removal': {
    kinds: ['cookie', 'access token', 'express-session', 'personal key'],
    repeatable: true,
    prepare({ client, user, held, ofUser, alsoTry }) {
      const { headers, needs } = held
      const asStaff = {
        name: 'staff page',
        route: 'GET /staff',
        headers,
        needs: [...needs, `${user.name}/staff`],
      }
      alsoTry({ use: (node?: Node) => client.attempt({ ...asStaff, node }) })
      alsoTry({
        async use(node?: Node) {
          await client.attempt({ name: 'careless handler', route: 'GET /careless', node, headers, needs })
          return client.attempt({ ...asStaff, node })
        },
      })
      return () => client.asAdmin(ofUser('/staff'), `PATCH /v2/admin/users/${user.id}`, { roles: ['user'] })
    },
  },

  'end of an impersonation': {
    kinds: ['impersonation'],
    prepare:
      ({ client, held, alone }) =>
      () =>
        client.must({ ...alone, route: 'POST /v2/auth/impersonation/end', headers: held.headers }),
  },
  "revocation of the admin's session": underImpersonation(({ held }) => [
    `DELETE /v2/admin/sessions/${held.admin.sessionId}`,
  ]),
  'block of the admin': changeAdmin({ active: false }),
  "removal of the admin's role": changeAdmin({ roles: ['staff'] }),
  "removal of the admin's tenant": changeAdmin({ tenant_scope: [] }),
  "edit of the admin's role": underImpersonation(({ held }) => [
    `PATCH /v2/admin/roles/${encodeURIComponent(held.admin.role)}`,
    { permissions: ['users:read'] },
  ]),
  'promotion of the user': underImpersonation(({ user }) => [
    `PATCH /v2/admin/users/${user.id}`,
    { roles: ['staff', 'auditor'] },
  ]),
  "the admin's revoked_at in SQL": bySql(['impersonation'], ({ held }) => [
    'update hallpass.sessions set revoked_at = now() where id = $1',
    held.admin.sessionId,
  ]),
  "the admin's expires_at in SQL": bySql(['impersonation'], ({ held }) => [
    'update hallpass.sessions set expires_at = now() where id = $1',
    held.admin.sessionId,
  ]),

  'shorter timeout': shorterTimeout(false),
  'shorter timeout, then a longer one': shorterTimeout(true),
  'second factor required': {
    ...simple(['cookie', 'access token', 'personal key'], (scene) =>
      setPolicy(scene, scene.alone, { require_mfa: true }),
    ),
    ownTenant: true,
  },
  'binding to the browser': {
    kinds: ['cookie', 'access token', 'express-session'],
    ownTenant: true,
    prepare(scene) {
      const { client, user, held, ofUser, alsoTry } = scene
      const headers = { ...held.headers, 'user-agent': 'another browser' }
      const needs = [...held.needs, `${user.name}/elsewhere`]
      const stolen = { name: 'stolen credential', route: 'GET /private', headers, needs }
      alsoTry({ use: (node?: Node) => client.attempt({ ...stolen, node }) })
      const meaning = { ...ofUser('/elsewhere'), mayEnd: [held.id] }
      return () => setPolicy(scene, meaning, { session_bind_user_agent: true })
    },
  },
  'eviction by max_sessions': {
    kinds: sessions,
    ownTenant: true,
    async prepare(scene) {
      await setPolicy(scene, { name: 'one session a user' }, { max_sessions: 1 })
      return async () => scene.alsoTry(await cookie(scene.client, scene.user, [scene.held.id]))
    },
  },
  'reuse of a refresh token': {
    kinds: ['access token', 'refresh token'],
    async prepare({ client, held, alone }) {
      const body = { refresh_token: held.refreshToken }
      acknowledged(await refresh(client, held))
      acknowledged(await refresh(client, held))
      const acknowledgedBy = '401 refresh_token_reused'
      return () => client.must({ ...alone, route: 'POST /v2/auth/refresh', body, acknowledgedBy })
    },
  },

  'reset that races sign-ins': {
    kinds: ['cookie'],
    prepare: (scene) => () =>
      race(
        scene,
        () => setPassword(scene),
        () => cookie(scene.client, scene.user),
      ),
  },
  'sign-out everywhere that races new keys': {
    kinds: ['cookie'],
    prepare(scene) {
      const { client, user, held, ofUser } = scene
      const revokeAll = () => client.library(ofUser(), 'sessions.revokeAll', { userId: user.id, keys: true })
      return () => race(scene, revokeAll, () => personalKeyBy(client, user, held))
    },
  },

  'hallpass sessions revoke': byCli(['cookie', 'access token'], ({ held }) => [
    'sessions',
    'revoke',
    held.id,
  ]),
  'hallpass keys revoke': byCli(['agent key'], ({ held }) => ['keys', 'revoke', held.id]),
  'hallpass users block': byCli(['personal key'], ({ user }) => ['users', 'block', user.id]),

  'revoked_at in SQL': bySql(all, ({ held }) => [
    `update hallpass.${tableOf(held)} set revoked_at = now() where id = $1`,
    held.id,
  ]),
  'revoked_at in slow SQL': bySql(['cookie', 'agent key'], ({ held }) => [
    `update hallpass.${tableOf(held)} set revoked_at = now() where id = $1 returning pg_sleep(0.4)`,
    held.id,
  ]),
  'expires_at in SQL': bySql(sessions, ({ held }) => [
    'update hallpass.sessions set expires_at = now() where id = $1',
    held.id,
  ]),
  'active in SQL': bySql(ofUsers, ({ user }) => [
    'update hallpass.users set active = false where id = $1',
    user.id,
  ]),
  'delete in SQL': bySql(all, ({ held }) => [`delete from hallpass.${tableOf(held)} where id = $1`, held.id]),
}
