import { email, type HallpassError, text, username } from '@hallpass/contract'
import { invalidAnswer } from './failures.ts'
import { type ProviderSettings, usesGroups } from './provider.ts'

/** How far a provider's clock may be from ours. */
export const clockToleranceSeconds = 60

/** How long after it was issued a logout is still taken. */
export const logoutLifetimeSeconds = 300

export type Claims = Record<string, unknown>

export interface Profile {
  username: string | null
  email: string | null
  emailVerified: boolean
  groups: string[]
}

/** What a provider has proved about the person in front of the browser. */
export interface Assertion extends Profile {
  issuer: string
  subject: string
  /** What a logout names this person by. It differs from `subject` where that is a SAML attribute. */
  logoutSubject: string
  /** The provider's own session: OIDC's `sid`, or SAML's `SessionIndex`. */
  providerSession: string | null
  /** In milliseconds, as `readAuthenticationTime` gives it. */
  authenticatedAt: number
  /** How the user was authenticated: OIDC's `acr` and `amr`, or SAML's authentication context. */
  methods: unknown[]
  /** SAML's `SessionNotOnOrAfter`, in milliseconds. */
  sessionEnd: number | null
  idToken: string | null
  /** For admins: what the provider left out, and why. */
  warning?: string
  /** The userinfo endpoint failed, so the profile may be incomplete. A decision that needs the rest throws `error`. */
  unanswered?: { error: HallpassError; isTemporary: boolean }
}

/** A provider's verified request to end the sessions of a subject, of one of its own sessions, or both. */
export interface LogoutNotice {
  id: string
  subject: string | null
  /** Empty for all of the subject's. */
  providerSessions: string[]
}

const microsoft = 'http://schemas.microsoft.com/ws/2008/06/identity/claims'
const soap = 'http://schemas.xmlsoap.org/ws/2005/05/identity/claims'

const usualNames = {
  oidc: { username: ['preferred_username'], email: ['email'], groups: ['groups'] },
  saml: {
    username: ['username', 'uid', 'urn:oid:0.9.2342.19200300.100.1.1', `${soap}/name`],
    email: ['email', 'mail', 'urn:oid:0.9.2342.19200300.100.1.3', `${soap}/emailaddress`],
    groups: ['groups', 'memberOf', `${microsoft}/groups`],
  },
}

/** By its whole name, which may be a URL with dots in it, or else by a path such as `realm_access.roles`. */
function lookUp(claims: Claims, name: string): unknown {
  if (Object.hasOwn(claims, name)) return claims[name]
  let value: unknown = claims
  for (const step of name.split('.')) {
    if (typeof value !== 'object' || value === null || !Object.hasOwn(value, step)) return undefined
    value = Reflect.get(value, step)
  }
  return value
}

function valuesOf(claims: Claims, names: string[]): unknown[] {
  const found = names.map((name) => lookUp(claims, name)).find((value) => value != null)
  return found == null ? [] : [found].flat()
}

const identifier = text(500).min(1)

/** Providers spell a boolean as JSON, XML Schema or .NET does, or as a number. */
export function isTrue(value: unknown): boolean {
  return typeof value !== 'object' && /^(true|1)$/i.test(String(value).trim())
}

type Naming = Pick<ProviderSettings, 'type' | 'claims'>
type Field = keyof typeof usualNames.oidc

function namesOf(settings: Naming, field: Field): string[] {
  const chosen = settings.claims[field]
  return chosen ? [chosen] : usualNames[settings.type][field]
}

/** Whether there is a claim for the field, even an empty one. */
export function hasClaim(settings: Naming, claims: Claims, field: Field): boolean {
  return namesOf(settings, field).some((name) => lookUp(claims, name) != null)
}

/** The claims that an answer only points to: OIDC's distributed and aggregated ones, and Entra ID's overage marks. */
function referencedIn(claims: Claims): string[] {
  return [
    ...Object.keys(claims._claim_names ?? {}),
    ...(isTrue(claims.hasgroups) ? ['groups'] : []),
    ...(claims['http://schemas.microsoft.com/claims/groups.link'] ? ['groups', `${microsoft}/groups`] : []),
  ]
}

/** Whether the answer has a reference in place of the field. Following one would take a token for another service. */
export function isReferenced(settings: Naming, claims: Claims, field: Field): boolean {
  const isRead = (referenced: string) =>
    namesOf(settings, field).some((name) => name === referenced || name.startsWith(`${referenced}.`))
  return referencedIn(claims).some(isRead)
}

/** Says which of the fields that the provider's settings use came only as references, in any of its answers. */
export function referenceWarning(settings: ProviderSettings, profile: Profile, answers: Claims[]) {
  const lacks = {
    username: profile.username === null,
    email: profile.email === null,
    groups: profile.groups.length === 0 && usesGroups(settings),
  }
  const fields = (['username', 'email', 'groups'] as const).filter(
    (field) => lacks[field] && answers.some((claims) => isReferenced(settings, claims, field)),
  )
  if (fields.length === 0) return undefined
  const warning = `The provider sent a reference in place of the user's ${fields.join(' and ')} (a distributed claim), which Hallpass does not follow.`
  return fields.includes('groups')
    ? `${warning} No group is mapped to a role. This overage happens when a user is in too many groups: have the provider send only those of this app.`
    : warning
}

export function readProfile(settings: Naming, claims: Claims): Profile {
  const read = (field: Field) => valuesOf(claims, namesOf(settings, field))
  const [sent] = read('email')
  const address = email.safeParse(sent).data ?? null
  // OIDC's `email_verified` speaks for the `email` claim, and for no other that is read in its place.
  const otherClaim = settings.type === 'oidc' && (settings.claims.email ?? 'email') !== 'email'
  const markName = settings.claims.email_verified ?? (otherClaim ? undefined : 'email_verified')
  const [mark] = markName ? valuesOf(claims, [markName]) : []
  return {
    username: username.safeParse(read('username')[0]).data ?? null,
    email: address,
    // Normalising can turn one address into another, as the Kelvin sign into a K.
    emailVerified: address === String(sent).trim() && isTrue(mark),
    groups: read('groups').filter((group) => typeof group === 'string'),
  }
}

/** A time that is missing, unreadable or yet to come proves nothing, so it counts as long ago. */
export function readAuthenticationTime(milliseconds: number): number {
  return milliseconds > 0 && milliseconds <= Date.now() + clockToleranceSeconds * 1000 ? milliseconds : 0
}

/** A subject, session or message id, which must be stored exactly as it came. */
export function readIdentifier(value: unknown, what: string): string {
  const parsed = identifier.safeParse(value)
  if (!parsed.success) throw invalidAnswer(`The provider sent no usable ${what}.`)
  return parsed.data
}
