import { HallpassError, invalidField } from '@hallpass/contract'
import { system, visitor } from '../access/actor.ts'
import type { Queryable } from '../database/database.ts'
import { allOf, sql } from '../database/sql.ts'
import { endSessions } from '../sessions/end.ts'
import { isOpen } from '../sessions/state.ts'
import type { LogoutNotice } from './claims.ts'
import { describe } from './failures.ts'
import type { SsoCore } from './feature.ts'
import type { Destination } from './flow.ts'
import { type Mark, setMarks, useOnce } from './marks.ts'
import { providerUrls } from './provider.ts'
import { getEnabledProvider, getProvider } from './providers/table.ts'
import type { LogoutMessage } from './saml/logout.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'db' | 'revoke'>

export const idTokenContext = (sessionId: string) => `id token:${sessionId}`

function applyLogout(core: Needs, id: string, notice: LogoutNotice, ip: string | null): Promise<void> {
  const { subject, providerSessions } = notice
  const named = allOf(
    sql`provider_id = ${id}`,
    subject !== null && sql`subject = ${subject}`,
    // A session whose sign-in named none of the provider's may be the one that is meant.
    providerSessions.length > 0 &&
      sql`provider_session = any(${providerSessions}::text[]) or (provider_session is null and ${subject !== null})`,
  )
  const marks: Mark[] = providerSessions.map((each) => ['session out', id, each])
  return core.revoke(async (tx) => {
    // A sign-in that is under way either commits first, and ends here, or waits and then sees the marks.
    await getProvider(core, tx, system, id, { lock: true })
    if (!(await useOnce(tx, ['logout', id, notice.id]))) {
      throw new HallpassError('invalid_request', 'This logout has been used before')
    }
    await setMarks(tx, marks.length > 0 ? marks : [['subject out', id, subject ?? '']])
    await endSessions(core, tx, {
      where: sql`s.id in (select session_id from hallpass.provider_sessions where ${named})`,
      reason: 'provider_logout',
      actor: visitor(ip),
      details: { provider: id },
    })
  })
}

/** OIDC back-channel logout. It returns once no node accepts the sessions that the token names. */
export async function logOutByToken(core: Needs, id: string, token: string, ip: string | null) {
  const provider = await getEnabledProvider(core, id)
  if (provider.type !== 'oidc') throw invalidField('logout_token', 'is for an OIDC provider')
  const { readLogoutToken } = await import('./oidc/logout.ts')
  await applyLogout(core, id, await readLogoutToken(provider, token), ip)
}

/** The same for SAML. It gives our answer, where the provider has an endpoint for one. */
export async function logOutByRequest(
  core: Needs,
  id: string,
  message: LogoutMessage,
  { mountUrl, ip }: { mountUrl: string; ip: string | null },
): Promise<Destination | undefined> {
  const provider = await getEnabledProvider(core, id)
  if (provider.type !== 'saml') throw invalidField('SAMLRequest', 'is for a SAML provider')
  const { readLogoutRequest } = await import('./saml/logout.ts')
  const urls = providerUrls(core.config, provider, mountUrl)
  const { notice, response } = await readLogoutRequest(provider, urls, message)
  await applyLogout(core, id, notice, ip)
  return response
}

/** Where to go on to after this session's logout. A provider that fails is skipped: ours has ended anyway. */
export async function providerLogoutUrl(
  core: Needs & Pick<SsoCore, 'logger'>,
  sessionId: string,
  mountUrl: string,
): Promise<string | null> {
  const [row] = await core.db.query<{ provider_id: string; id_token: string | null }>(sql`
    select provider_id, id_token from hallpass.provider_sessions where session_id = ${sessionId}`)
  if (row === undefined) return null
  try {
    const provider = await getEnabledProvider(core, row.provider_id)
    if (provider.type !== 'oidc' || !provider.logout_at_provider) return null
    const { endSessionUrl } = await import('./oidc/logout.ts')
    const idToken = row.id_token && core.secrets.unseal(row.id_token, idTokenContext(sessionId))
    return await endSessionUrl(provider, providerUrls(core.config, provider, mountUrl), idToken)
  } catch (error) {
    core.logger.warn(
      { provider: row.provider_id },
      `A logout could not go on to the provider: ${describe(error)}`,
    )
    return null
  }
}

/** An ID token holds personal data, and is of no use once its session has ended. */
export async function dropIdTokens(db: Queryable): Promise<boolean> {
  const batch = 5000
  const dropped = await db.query(sql`
    update hallpass.provider_sessions set id_token = null
    where session_id = any(array(
      select p.session_id from hallpass.provider_sessions p join hallpass.sessions s on s.id = p.session_id
      where p.id_token is not null and not ${isOpen}
      limit ${batch}
    ))
    returning true`)
  return dropped.length === batch
}
