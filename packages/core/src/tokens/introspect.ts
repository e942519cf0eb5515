import { HallpassError, type IntrospectionJson } from '@hallpass/contract'
import { covers, type Viewer } from '../access/actor.ts'
import type { Grant } from '../credentials/grant.ts'
import { audienceOf } from './access-token.ts'
import type { TokensCore } from './feature.ts'

type Needs = Pick<TokensCore, 'config' | 'authenticator' | 'activity'>

async function grantOf({ authenticator }: Needs, token: string): Promise<Grant | undefined> {
  if (!authenticator.recognises(token)) return undefined
  try {
    return await authenticator.inspect('bearer', token)
  } catch (error) {
    // An outage is no answer: `active: false` would sign the user out.
    if (error instanceof HallpassError && error.status < 500) return undefined
    throw error
  }
}

/** RFC 7662. Active means that a guard would accept it as a bearer token, so a refresh token never is. */
export async function introspect(core: Needs, actor: Viewer, token: string): Promise<IntrospectionJson> {
  const grant = await grantOf(core, token)
  if (!grant?.auth.user || grant.pending) return { active: false }
  const { user, session, key, tenantId, tenantScope, permissions } = grant.auth
  if (!covers(actor.rights, { permissions: [], tenantScope: [tenantId] })) return { active: false }
  // The user is at work in the service that asks, so the session is not idle.
  if (grant.session) core.activity.note(grant.session, grant)

  return {
    active: true,
    token_type: 'Bearer',
    via: key ? 'personal_key' : 'token',
    sub: user.id,
    username: user.username ?? undefined,
    email: user.email ?? undefined,
    tenant_id: tenantId,
    tenant_scope: tenantScope === 'all' ? 'all' : [...tenantScope],
    roles: [...user.roles],
    permissions: [...permissions],
    scope: key?.scope,
    key_id: key?.id,
    session_id: session?.id,
    ...(grant.token && (await claimsOf(core, token))),
  }
}

/** Of a token that has been verified. */
async function claimsOf({ config }: Needs, token: string) {
  const { decodeJwt } = await import('jose')
  const { iss, jti, iat, exp, client_id } = decodeJwt<{ client_id?: string }>(token)
  return { iss, aud: audienceOf(config), jti, iat, exp, client_id }
}
