import * as z from 'zod'
import { flag, idParams, line } from './fields.ts'
import { defineRoutes } from './route.ts'
import { tokenFields } from './signed-in.ts'
import { tenantScope } from './user.ts'

export const tokenAlgorithms = ['EdDSA', 'RS256', 'HS256'] as const
export type TokenAlgorithm = (typeof tokenAlgorithms)[number]

/** Only a bound on the input: whatever is not a token answers as an unknown one does. */
const presentedToken = z.string().min(1).max(60_000)

export const signingKey = z.object({
  /** The `kid` of the tokens that it signs. */
  id: z.string(),
  algorithm: z.enum(tokenAlgorithms),
  /** Made by Hallpass, or given as `tokens.privateKey`. */
  source: z.enum(['generated', 'configured']),
  /** Published but not yet signing; signing; kept for the tokens that it signed; refused. */
  status: z.enum(['pending', 'signing', 'retiring', 'withdrawn']),
  created_at: z.iso.datetime(),
  signs_from: z.iso.datetime(),
  /** No token that it has signed outlives this. Null if it has signed none. */
  needed_until: z.iso.datetime().nullable(),
  withdrawn_at: z.iso.datetime().nullable(),
})

export const rotateSigningKeyInput = z.strictObject({
  /** Seconds for which the new key is published before it signs. */
  publish_for: z.int().min(0).max(2_592_000).optional(),
})

const publicKey = z.looseObject({ kty: z.string(), kid: z.string(), alg: z.string(), use: z.literal('sig') })

const introspection = z.discriminatedUnion('active', [
  z.object({ active: z.literal(false) }),
  z.object({
    active: z.literal(true),
    token_type: z.literal('Bearer'),
    via: z.enum(['token', 'personal_key']),
    sub: z.string(),
    username: z.string().optional(),
    email: z.string().optional(),
    tenant_id: z.string(),
    tenant_scope: tenantScope,
    /** The user's rights of now, whatever the token says. */
    roles: z.array(z.string()),
    permissions: z.array(z.string()),
    /** `read` or `write`, for a personal key. */
    scope: z.string().optional(),
    session_id: z.string().optional(),
    key_id: z.string().optional(),
    client_id: z.string().optional(),
    iss: z.string().optional(),
    aud: z.string().optional(),
    jti: z.string().optional(),
    iat: z.int().optional(),
    exp: z.int().optional(),
  }),
])

const names = z.union([line(200), z.array(line(200)).max(50)])

export type SigningKeyJson = z.output<typeof signingKey>
export type PublicKeyJson = z.output<typeof publicKey>
export type IntrospectionJson = z.output<typeof introspection>

export const tokenRoutes = defineRoutes({
  'POST /v2/auth/refresh': {
    summary: 'Exchange a refresh token for new tokens',
    access: 'public',
    signIn: true,
    form: true,
    body: z.object({ refresh_token: presentedToken }),
    response: tokenFields,
  },
  'POST /v2/auth/introspect': {
    summary: 'Check an access token or personal API key (RFC 7662)',
    access: 'tokens:introspect',
    form: true,
    body: z.object({ token: presentedToken, token_type_hint: z.string().max(100).optional() }),
    response: introspection,
  },
  'GET /v2/auth/verify': {
    summary: 'Authenticate a request for a reverse proxy, returning `X-Auth-*` headers',
    // The handler authenticates, since what it judges is the proxied request and not this one.
    access: 'public',
    // A misspelt `role`, or a proxy's unset variable as its value, would let every user in.
    keepsEmptyQuery: true,
    query: z.strictObject({
      role: names.optional(),
      permission: names.optional(),
      /** `false` refuses an admin who is viewing as a user. */
      impersonation: flag.optional(),
      redirect: flag.optional(),
    }),
    produces: ['text/plain'],
  },
  'GET /.well-known/jwks.json': {
    summary: 'Get the public keys that verify access tokens',
    access: 'public',
    response: z.object({ keys: z.array(publicKey) }),
  },
  'GET /v2/admin/signing-keys': {
    summary: 'List signing keys, newest first',
    access: 'keys:read',
    allTenants: true,
    response: z.object({ signing_keys: z.array(signingKey) }),
  },
  'POST /v2/admin/signing-keys/rotate': {
    summary: 'Publish a new signing key, which starts signing after a delay',
    access: 'keys:write',
    allTenants: true,
    sessionOnly: true,
    body: rotateSigningKeyInput.default({}),
    response: z.object({ signing_key: signingKey }),
    status: 201,
  },
  'DELETE /v2/admin/signing-keys/{id}': {
    summary: 'Withdraw a signing key, so that its tokens are refused immediately',
    access: 'keys:write',
    allTenants: true,
    recentAuth: 'to_revoke',
    params: idParams,
  },
})
