import * as z from 'zod'
import { flag, id, idParams, line, nextCursor, pageQuery, text } from './fields.ts'
import { defineRoutes } from './route.ts'
import { reauthenticated, signedIn, signInMode } from './signed-in.ts'
import { tenantScope } from './user.ts'

/** It stands in the URLs that are pasted into the provider, so it never changes. */
export const providerId = z
  .string()
  .regex(/^[a-z0-9][a-z0-9_-]{0,62}$/, 'use up to 63 lower-case letters, digits, "-" and "_"')

export const providerUrl = line(2000).refine((value) => {
  const url = URL.canParse(value) ? new URL(value) : undefined
  return url !== undefined && /^https?:$/.test(url.protocol) && !url.username && !url.password
}, 'must be an http or https URL, with no username or password')

const roleNames = z.array(line(100)).max(100)

const commonFields = {
  name: line(100).describe('The label of its button. Default: its id.'),
  enabled: z.boolean().describe('Default: true. The console adds a provider as disabled.'),
  create_users: z
    .boolean()
    .describe(
      'Whether a first sign-in creates an account. A username that is taken gets a suffix. Default: false.',
    ),
  allowed_domains: z
    .array(
      line(253)
        .toLowerCase()
        .regex(/^[^\s@*]+$/, 'must be a domain, such as example.com'),
    )
    .max(200)
    .describe(
      'With this or `allowed_groups`, a new user needs a verified email in one of these domains, or one of those groups.',
    ),
  allowed_groups: z.array(line(500)).max(200).describe('See `allowed_domains`.'),
  trust_email: z
    .boolean()
    .describe(
      'Whether a verified email links a first sign-in to the account that has it. An account is not linked if it belongs to ' +
        'another subject of this provider, or came from another provider with an unverified email. Default: false.',
    ),
  trust_mfa: z
    .boolean()
    .describe(
      'Whether the provider asks for a second factor itself, so that Hallpass asks for none. Turning it off revokes its ' +
        'sessions, but not the personal API keys that they created. Default: false.',
    ),
  mfa_values: z
    .array(line(500))
    .max(50)
    .describe(
      "With any set, `trust_mfa` applies only to a sign-in that reports one of them: in the ID token's `acr` or `amr`, in " +
        "SAML's `AuthnContextClassRef` or in Microsoft's `authnmethodsreferences`. With none, it applies to every sign-in.",
    ),
  max_age: z
    .int()
    .min(300)
    .max(31_536_000)
    .nullable()
    .describe(
      "Seconds from the user's sign-in at the provider until their session here expires. An OIDC provider is sent this " +
        'value, and a SAML provider `ForceAuthn`. An older or undated sign-in is refused as `stale_authentication`. Default: none.',
    ),
  default_roles: roleNames.describe('Roles for each of its users. Default: `user`.'),
  group_roles: z
    .array(z.strictObject({ group: line(500), roles: roleNames }))
    .max(200)
    .describe(
      'Roles by group. Names must match exactly. A sign-in that would demote the last admin is refused.',
    ),
  claims: z
    .strictObject({ username: line(500), email: line(500), email_verified: line(500), groups: line(500) })
    .partial()
    .describe(
      'The claims or SAML attributes to read, where they differ from the usual names. Each is a name or a path with dots.',
    ),
}

export const oidcSettings = z.strictObject({
  ...commonFields,
  issuer: providerUrl.describe('The issuer, or the URL of its discovery document.'),
  client_id: line(500),
  client_secret: line(2000)
    .nullable()
    .describe(
      'Null for a public client. It is stored encrypted and never returned. Give it again when you change `issuer`.',
    ),
  scopes: z
    .array(line(200).regex(/^\S+$/, 'must be one scope, with no spaces'))
    .max(50)
    .describe('Default: `openid`, `email` and `profile`.'),
  logout_at_provider: z
    .boolean()
    .describe("Whether signing out here continues to the provider's logout page. Default: false."),
  signals: z
    .boolean()
    .describe('Whether it may revoke sessions and block users by Shared Signals. Default: false.'),
  signals_issuer: providerUrl
    .nullable()
    .describe(
      'The `iss` of its signals. Default: `issuer`. When set, their signing keys come only from its ' +
        '`/.well-known/ssf-configuration`, which can be at a private IP address only on the origin of `issuer`.',
    ),
  signals_audience: line(2000).nullable().describe('The `aud` of its signals. Default: `client_id`.'),
})

export const samlSettings = z.strictObject({
  ...commonFields,
  metadata_url: providerUrl.nullable().describe('It is read again at each sign-in.'),
  metadata_xml: text(500_000)
    .trim()
    .min(1)
    .nullable()
    .describe('In place of `metadata_url`. It may have up to 10 signing certificates.'),
  subject_attribute: line(500)
    .nullable()
    .describe(
      'The attribute that identifies a user, where the NameID is not stable. Changing it unlinks every user.',
    ),
})

const placement = {
  id: providerId.describe('Part of its URLs. It is unique across tenants, and cannot change.'),
  tenant_id: id.optional().describe("An id or a name. Default: the caller's tenant."),
}

export const newProvider = z.discriminatedUnion('type', [
  oidcSettings
    .partial()
    .required({ issuer: true, client_id: true })
    .extend({ ...placement, type: z.literal('oidc') }),
  samlSettings.partial().extend({ ...placement, type: z.literal('saml') }),
])

export const providerChanges = oidcSettings.extend(samlSettings.shape).partial()

const stored = {
  id: z.string(),
  tenant_id: z.string(),
  /** One from the settings is read-only here. */
  source: z.enum(['console', 'settings']),
  ceiling: z
    .object({ permissions: z.array(z.string()), tenant_scope: tenantScope })
    .describe(
      'The most that a user who signs in through it may have: what all the admins who changed it have in common. ' +
        'Renaming or disabling it, and `logout_at_provider`, do not count as changes.',
    ),
  urls: z.object({
    start: z.string(),
    callback: z.string(),
    logout: z.string(),
    events: z.string(),
    metadata: z.string(),
    after_logout: z.string(),
  }),
  /** Differs after every change, even one to the secret alone. */
  revision: z.string(),
  created_at: z.iso.datetime(),
}

export const provider = z.discriminatedUnion('type', [
  oidcSettings
    .omit({ client_secret: true })
    .extend({ ...stored, type: z.literal('oidc'), has_client_secret: z.boolean() }),
  samlSettings.extend({ ...stored, type: z.literal('saml') }),
])

export const providerCheck = z.object({
  name: z.string(),
  status: z.enum(['passed', 'warning', 'failed']),
  message: z.string(),
})

export type NewProvider = z.output<typeof newProvider>
export type ProviderChanges = z.output<typeof providerChanges>
export type ProviderJson = z.output<typeof provider>
export type ProviderCheck = z.output<typeof providerCheck>

/** The key becomes part of an HTTP header and of a SigV4 credential, which "/" and "," divide. */
export const s3AccessKey = z
  .string()
  .trim()
  .regex(/^[\w.@:+=$~-]{1,128}$/, 'is not an access key')

export const signalMediaType = 'application/secevent+jwt'

const s3Keys = { access_key: s3AccessKey, secret_key: text(500).min(1) }
const providerParams = z.object({ provider: id })
const oneProvider = z.object({ provider })
const tenantSso = z.object({ required: z.boolean() })

const flowStep = {
  access: 'public',
  builtinOnly: true,
  params: providerParams,
  produces: ['text/html'],
} as const
const reading = { access: 'tenants:read', builtinOnly: true } as const
const writing = { access: 'tenants:write', builtinOnly: true, sessionOnly: true } as const

export const ssoRoutes = defineRoutes({
  'GET /v2/auth/sso': {
    summary: "List a tenant's sign-in methods other than passwords",
    access: 'public',
    builtinOnly: true,
    query: z.object({ tenant: id.optional() }),
    response: z.object({
      providers: z.array(z.object({ id: z.string(), name: z.string(), type: z.enum(['oidc', 'saml']) })),
      required: z.boolean(),
      /** Whether S3 keys are taken, and whether their tab comes before the password's. */
      s3: z.enum(['off', 'first', 'second']),
    }),
  },
  'GET /v2/auth/sso/identities': {
    summary: 'List the methods that you can reauthenticate with',
    access: 'signed_in',
    builtinOnly: true,
    sessionOnly: true,
    whilePending: true,
    internal: true,
    response: z.object({
      providers: z.array(z.object({ id: z.string(), name: z.string() })),
      s3: z.boolean(),
      password: z.boolean(),
    }),
  },
  'POST /v2/auth/sso/challenge': {
    summary: 'Get the second-factor challenge that follows single sign-on',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    internal: true,
    response: z.object({ challenge: z.string(), methods: z.array(z.string()) }),
  },
  'POST /v2/auth/sso/logout': {
    summary: "Sign out, and get the provider's logout URL",
    access: 'public',
    builtinOnly: true,
    response: z.object({ redirect_url: z.string().nullable() }),
  },
  'GET /v2/auth/sso/{provider}/start': {
    ...flowStep,
    summary: 'Redirect to the provider to sign in, or with `reauth` to reauthenticate',
    query: z.object({ next: z.string().optional().catch(undefined), reauth: flag.optional() }),
  },
  'GET /v2/auth/sso/{provider}/callback': {
    ...flowStep,
    summary: 'OIDC redirect URI',
  },
  'POST /v2/auth/sso/{provider}/callback': {
    ...flowStep,
    summary: 'SAML assertion consumer service',
    csrfExempt: true,
    form: true,
    maxBodyBytes: 256 * 1024,
    body: z
      .object({ SAMLResponse: z.string(), RelayState: z.string(), resumed: z.string() })
      .partial()
      .catch({}),
  },
  'GET /v2/auth/sso/{provider}/logout': {
    ...flowStep,
    summary: 'Receive a SAML logout request by redirect',
  },
  'POST /v2/auth/sso/{provider}/logout': {
    summary: 'Receive an OIDC back-channel logout or a SAML logout request',
    access: 'public',
    builtinOnly: true,
    csrfExempt: true,
    form: true,
    params: providerParams,
    body: z
      .object({ logout_token: text(20_000), SAMLRequest: text(60_000), RelayState: text(2000) })
      .partial(),
    produces: ['text/plain', 'text/html'],
  },
  'POST /v2/auth/sso/{provider}/events': {
    summary: 'Receive a Shared Signals event (RFC 8935)',
    access: 'public',
    builtinOnly: true,
    csrfExempt: true,
    params: providerParams,
    consumes: signalMediaType,
    status: 202,
  },
  'GET /v2/auth/sso/{provider}/metadata': {
    ...flowStep,
    summary: "Get Hallpass's SAML metadata",
    produces: ['application/samlmetadata+xml'],
  },
  'POST /v2/auth/login/s3': {
    summary: 'Sign in with S3 credentials',
    access: 'public',
    builtinOnly: true,
    signIn: true,
    body: z.object({ ...s3Keys, ...signInMode }),
    response: signedIn,
  },
  'POST /v2/auth/reauthenticate/s3': {
    summary: 'Reauthenticate with S3 credentials',
    access: 'signed_in',
    builtinOnly: true,
    sessionOnly: true,
    whilePending: true,
    body: z.object(s3Keys),
    response: reauthenticated,
  },
})

export const providerRoutes = defineRoutes({
  'GET /v2/admin/providers': {
    ...reading,
    summary: 'List single sign-on providers',
    query: z.object({ ...pageQuery, tenant_id: id.optional() }),
    response: z.object({ providers: z.array(provider), next_cursor: nextCursor }),
  },
  'POST /v2/admin/providers': {
    ...writing,
    recentAuth: 'if_full',
    summary: 'Add a provider',
    maxBodyBytes: 1024 * 1024,
    body: newProvider,
    status: 201,
    response: oneProvider,
  },
  'GET /v2/admin/providers/{id}': {
    ...reading,
    summary: 'Get a provider',
    params: idParams,
    response: oneProvider,
  },
  'PATCH /v2/admin/providers/{id}': {
    ...writing,
    recentAuth: 'if_full',
    summary: 'Change a provider. Disabling it revokes its sessions',
    maxBodyBytes: 1024 * 1024,
    params: idParams,
    body: providerChanges,
    response: oneProvider,
  },
  'DELETE /v2/admin/providers/{id}': {
    ...writing,
    summary: 'Delete a provider and revoke its sessions',
    params: idParams,
  },
  'POST /v2/admin/providers/{id}/approve': {
    ...writing,
    recentAuth: 'if_full',
    summary: 'Let a provider grant up to your own permissions',
    params: idParams,
    response: oneProvider,
  },
  'POST /v2/admin/providers/{id}/test': {
    ...writing,
    summary: 'Test the connection to a provider',
    params: idParams,
    response: z.object({ ok: z.boolean(), checks: z.array(providerCheck) }),
  },
  'GET /v2/admin/tenants/{id}/sso': {
    ...reading,
    summary: 'Check whether a tenant requires single sign-on',
    params: idParams,
    response: tenantSso,
  },
  'PUT /v2/admin/tenants/{id}/sso': {
    ...writing,
    summary: "Require single sign-on, which revokes the tenant's password and passkey sessions",
    params: idParams,
    body: tenantSso,
    response: tenantSso,
  },
})
