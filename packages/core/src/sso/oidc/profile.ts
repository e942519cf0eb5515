import * as z from 'zod'
import {
  type Assertion,
  type Claims,
  hasClaim,
  isReferenced,
  type Profile,
  readProfile,
  referenceWarning,
} from '../claims.ts'
import { describe, invalidAnswer, providerUnavailable } from '../failures.ts'
import { type Bounds, boundedFetch } from '../network/bounded-fetch.ts'
import { type OidcProvider, usesGroups } from '../provider.ts'

const userInfo = z.looseObject({ sub: z.union([z.string(), z.number()]) })

export interface UserInfoCall {
  endpoint: string | undefined
  accessToken: string
  bounds: Bounds
}

/** The claims, or why there are none. AD FS refuses every token that was issued for another resource. */
async function fetchUserInfo(endpoint: string, { accessToken, bounds }: UserInfoCall) {
  const headers = { authorization: `Bearer ${accessToken}`, accept: 'application/json' }
  try {
    const { status, body } = await boundedFetch(new URL(endpoint), { headers }, bounds)
    if (status === 200) return { claims: userInfo.parse(JSON.parse(body)) }
    return { why: `It returned ${status}.`, isTemporary: status === 429 || status >= 500 }
  } catch (error) {
    // A parser's message would quote the body.
    const isUnreadable = error instanceof SyntaxError || error instanceof z.ZodError
    return {
      why: isUnreadable ? 'It returned no JSON with a subject.' : describe(error),
      isTemporary: !isUnreadable,
    }
  }
}

/** The ID token's claims, completed from the userinfo endpoint where it leaves some out. */
export async function completeProfile(
  provider: OidcProvider,
  claims: Claims,
  call: UserInfoCall,
): Promise<Profile & Pick<Assertion, 'warning' | 'unanswered'>> {
  const own = readProfile(provider, claims)
  const warning = referenceWarning(provider, own, [claims])
  const isComplete = own.username && own.emailVerified && (own.groups.length > 0 || !usesGroups(provider))
  if (isComplete || !call.endpoint) return { ...own, warning }

  const answer = await fetchUserInfo(call.endpoint, call)
  if (!answer.claims) {
    const error = providerUnavailable(`The userinfo endpoint failed. ${answer.why}`)
    // Taking silence for "no groups" would strip the user's roles from all their sessions.
    const knowsGroups = hasClaim(provider, claims, 'groups') || isReferenced(provider, claims, 'groups')
    if (provider.group_roles.length > 0 && !knowsGroups) throw error
    const unanswered = { error, isTemporary: answer.isTemporary }
    return { ...own, unanswered, warning: warning ?? `${error.message} Only the ID token was read.` }
  }
  if (answer.claims.sub !== claims.sub) {
    throw invalidAnswer("The provider's answer was refused: its userinfo is about another subject.")
  }
  const more = readProfile(provider, answer.claims)
  const email = own.email ?? more.email
  const profile = {
    username: own.username ?? more.username,
    email,
    emailVerified: own.emailVerified || (more.emailVerified && more.email === email),
    groups: own.groups.length > 0 ? own.groups : more.groups,
  }
  return { ...profile, warning: referenceWarning(provider, profile, [claims, answer.claims]) }
}
