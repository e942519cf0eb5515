import { createPrivateKey, generateKeyPairSync } from 'node:crypto'
import { type AppSetup, startApp } from '@hallpass/test-support/app'
import express from 'express'
import { decodeJwt, decodeProtectedHeader, SignJWT } from 'jose'

export const bearer = (token: string) => ({ authorization: `Bearer ${token}` })

export const newPem = (type = 'ed25519', options = {}) =>
  generateKeyPairSync(type, options).privateKey.export({ type: 'pkcs8', format: 'pem' })

/** The same token with other claims or another header, signed with a PEM key or with bytes. */
export function resign(token: string, key: string | Uint8Array, claims = {}, header = {}) {
  return new SignJWT({ ...decodeJwt(token), ...claims })
    .setProtectedHeader({ ...decodeProtectedHeader(token), ...header })
    .sign(typeof key === 'string' ? createPrivateKey(key) : key)
}

/** The token as it would be, had it been issued so many seconds earlier. */
export function aged(token: string, key: string | Uint8Array, seconds: number) {
  const { iat, exp } = decodeJwt(token)
  return resign(token, key, { iat: iat - seconds, exp: exp - seconds })
}

function routes(app, auth) {
  app.post('/host/tokens', express.json(), async (req, res) => {
    res.set('Cache-Control', 'public').json(await auth.issueTokens(req, req.body.user, req.body.options))
  })
  app.get('/staff', auth.require({ role: 'staff' }), (_req, res) => res.json({}))
}

let usersMade = 0

function withTokenCalls(app) {
  return {
    ...app,
    /** Starts a token session, by default of a new user. */
    async issue(user = { id: `user-${++usersMade}` }, options = {}) {
      const { status, body, text } = await app.visitor().post('/host/tokens', { user, options })
      if (status !== 200) throw new Error(`Could not issue tokens: ${text}`)
      const { session_id, sub } = decodeJwt(body.access_token)
      return { ...body, sessionId: session_id, userId: sub }
    },
    use: (token, path = '/private', headers = {}) => app.visitor(bearer(token)).get(path, headers),
    refresh: (token, headers = {}) => app.visitor(headers).post('/v2/auth/refresh', { refresh_token: token }),
    addNode: async (changes = {}) => withTokenCalls(await app.addNode(changes)),
    /** Stores the default tenant's policy, in place of what it had. */
    setPolicy: (policy) =>
      app.sql('update hallpass.tenants set policy = $1::text::jsonb', [JSON.stringify(policy)]),
  }
}

/** A host with its own users, which gives tokens to anyone who asks. */
export async function startTokenApp(options = {}, setup: AppSetup = {}) {
  const roles = { staff: ['*'], reader: ['reports:read'], gateway: ['tokens:introspect'] }
  return withTokenCalls(
    await startApp({ users: 'host', roles, personalKeys: true, ...options }, { routes, ...setup }),
  )
}

/** A personal key of a user, made as they would make it. */
export async function personalKey(app, user, scope = 'read') {
  const expires_at = new Date(Date.now() + 86_400_000).toISOString()
  const { body } = await (await app.signIn(user)).post('/v2/auth/keys', { name: 'script', scope, expires_at })
  return body.token
}
