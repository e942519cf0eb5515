import type { oidcSettings, ProviderJson, samlSettings } from '@hallpass/contract'
import type * as z from 'zod'
import type { SsoConfig } from './options.ts'

export type OidcSettings = z.output<typeof oidcSettings> & { type: 'oidc' }
export type SamlSettings = z.output<typeof samlSettings> & { type: 'saml' }
export type ProviderSettings = OidcSettings | SamlSettings

interface Stored {
  id: string
  tenant_id: string
  source: ProviderJson['source']
  ceiling: ProviderJson['ceiling']
  /** The one origin that may be a private address, because someone entitled to name one did. */
  private_origin: string | null
  /** The router's URL when the provider was added in the console. It stands in for a missing `publicUrl`. */
  base_url: string | null
  /** Differs after every change, so a sign-in can tell that the provider changed under it. */
  revision: string
  created_at: Date
}

export type OidcProvider = OidcSettings & Stored
export type SamlProvider = SamlSettings & Stored
export type Provider = OidcProvider | SamlProvider
export type ProviderUrls = ProviderJson['urls']

const commonDefaults = {
  enabled: true,
  create_users: false,
  allowed_domains: [],
  allowed_groups: [],
  trust_email: false,
  trust_mfa: false,
  mfa_values: [],
  max_age: null,
  default_roles: ['user'],
  group_roles: [],
  claims: {},
}

export const signalDefaults = { signals: false, signals_issuer: null, signals_audience: null }

const oidcDefaults = {
  ...commonDefaults,
  ...signalDefaults,
  client_secret: null,
  scopes: ['openid', 'email', 'profile'],
  logout_at_provider: false,
}

const samlDefaults = {
  ...commonDefaults,
  metadata_url: null,
  metadata_xml: null,
  subject_attribute: null,
}

type Chosen =
  | (Partial<OidcSettings> & Pick<OidcSettings, 'type' | 'issuer' | 'client_id'>)
  | (Partial<SamlSettings> & Pick<SamlSettings, 'type'>)

export function withDefaults(id: string, chosen: Chosen): ProviderSettings {
  return chosen.type === 'oidc'
    ? { ...oidcDefaults, name: id, ...chosen }
    : { ...samlDefaults, name: id, ...chosen }
}

/**
 * `mountUrl` is the router's address as one request has it. Without `publicUrl` that rests on the Host header,
 * with which a caller could choose the audience that an assertion is checked against.
 */
export function providerUrls(
  { publicUrl }: Pick<SsoConfig, 'publicUrl'>,
  { id, base_url }: Pick<Provider, 'id' | 'base_url'>,
  mountUrl: string,
): ProviderUrls {
  const base = publicUrl ? mountUrl : (base_url ?? mountUrl)
  const under = `${base}/v2/auth/sso/${id}`
  return {
    start: `${under}/start`,
    callback: `${under}/callback`,
    logout: `${under}/logout`,
    events: `${under}/events`,
    metadata: `${under}/metadata`,
    after_logout: `${base}/login`,
  }
}

/** The URL that the provider's documents are fetched from. Pasted metadata has none. */
export function namedUrl(settings: ProviderSettings): URL | null {
  const url = settings.type === 'oidc' ? settings.issuer : settings.metadata_url
  return url === null ? null : new URL(url)
}

/** Every role that a sign-in through the provider can give. */
export function mappedRoles(settings: ProviderSettings): string[] {
  return [...new Set([...settings.default_roles, ...settings.group_roles.flatMap((rule) => rule.roles)])]
}

export function usesGroups(settings: ProviderSettings): boolean {
  return settings.allowed_groups.length > 0 || settings.group_roles.length > 0
}
