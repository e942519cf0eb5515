import { id, oidcSettings, providerId, providerUrl, s3AccessKey, samlSettings } from '@hallpass/contract'
import * as z from 'zod'
import type { FactorsConfig } from '../factors/options.ts'
import type { ConfigOf } from '../kernel/options.ts'

const oidc = oidcSettings.shape
const saml = samlSettings.shape
const claim = oidc.claims.shape.email

const common = z
  .strictObject({
    /** An id or a name. */
    tenant: id,
    name: oidc.name,
    enabled: oidc.enabled,
    createUsers: oidc.create_users,
    allowedDomains: oidc.allowed_domains,
    allowedGroups: oidc.allowed_groups,
    trustEmail: oidc.trust_email,
    trustMfa: oidc.trust_mfa,
    mfaValues: oidc.mfa_values,
    maxAge: oidc.max_age,
    defaultRoles: oidc.default_roles,
    groupRoles: oidc.group_roles,
    claims: z.strictObject({ username: claim, email: claim, emailVerified: claim, groups: claim }),
  })
  .partial()
  .extend({ id: providerId })

const providerOption = z.discriminatedUnion('type', [
  common.extend({
    type: z.literal('oidc'),
    issuer: oidc.issuer,
    clientId: oidc.client_id,
    clientSecret: oidc.client_secret.optional(),
    scopes: oidc.scopes.optional(),
    logoutAtProvider: oidc.logout_at_provider.optional(),
    signals: oidc.signals.optional(),
    signalsIssuer: oidc.signals_issuer.optional(),
    signalsAudience: oidc.signals_audience.optional(),
  }),
  common
    .extend({
      type: z.literal('saml'),
      metadataUrl: saml.metadata_url.optional(),
      metadataXml: saml.metadata_xml.optional(),
      subjectAttribute: saml.subject_attribute.optional(),
    })
    .refine((given) => !given.metadataUrl !== !given.metadataXml, 'give either metadataUrl or metadataXml'),
])

const needsKeys = 'list the access keys that may sign in, or "*" for every key that the endpoint accepts'

const s3Option = z.strictObject({
  /** The S3 server that checks S3 access keys at sign-in. @see docs/s3.md */
  endpoint: providerUrl,
  /** That server's region. */
  region: z
    .string()
    .regex(/^[\w-]{1,64}$/, 'is not a region')
    .default('us-east-1'),
  /** The S3 access keys that may sign in, or `*` for all. S3 sign-in requires it. */
  allowedKeys: z.array(z.union([z.literal('*'), s3AccessKey]), needsKeys).min(1, needsKeys),
  /** Shows S3 sign-in first, and turns off the setup wizard. */
  primary: z.boolean().default(false),
})

export const ssoOptions = {
  /** A list of OpenID Connect and SAML providers. @see docs/sso.md */
  providers: z
    .array(providerOption)
    .refine((all) => new Set(all.map((each) => each.id)).size === all.length, 'two providers have one id')
    .optional(),
  s3: s3Option.optional(),
}

export type ProviderOption = z.output<typeof providerOption>
export type S3Options = z.output<typeof s3Option>

export type SsoConfig = FactorsConfig & ConfigOf<typeof ssoOptions>

export function checkSsoOptions(given: Pick<SsoConfig, 'users' | 'publicUrl' | 's3' | 'providers'>): void {
  if (given.users === 'host' && (given.s3 || given.providers?.length)) {
    const name = given.s3 ? 's3' : 'providers'
    throw new TypeError(`Invalid Hallpass option ${name}: with users: 'host', the app signs its users in`)
  }
  if (!given.publicUrl && given.providers?.some((provider) => provider.type === 'saml')) {
    throw new TypeError('Invalid Hallpass option providers: a SAML provider needs publicUrl (PUBLIC_URL)')
  }
}
