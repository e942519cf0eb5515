import { HallpassError } from '@hallpass/contract'
import type { Queryable } from '../database/database.ts'
import { sql } from '../database/sql.ts'

/** The ways in that requiring single sign-on leaves open. `s3` and `host` are the operator's to decide. */
export const methodsWithSso = ['oidc', 'saml', 's3', 'host']

/** SQL over a user `u` and their tenant `t`. */
export const needsSso = sql`(t.require_sso and coalesce(u.sso_exempt_until < clock_timestamp(), true))`

export const ssoRequired = () =>
  new HallpassError('forbidden', 'This account signs in through its identity provider.', {
    reason: 'sso_required',
  })

/** For the transaction that starts a session. The lock keeps it from slipping past a change of the rule. */
export async function assertMethodAllowed(tx: Queryable, userId: string, method: string): Promise<void> {
  if (methodsWithSso.includes(method)) return
  const [rule] = await tx.query<{ refused: boolean }>(sql`
    select ${needsSso} as refused
    from hallpass.users u
    join hallpass.tenants t on t.id = u.tenant_id
    where u.id = ${userId}
    for share of t
  `)
  if (rule?.refused) throw ssoRequired()
}

/** For break-glass: the user's password works for a day, which is time to mend the provider. */
export async function exemptFromSso(tx: Queryable, userId: string): Promise<void> {
  await tx.query(sql`
    update hallpass.users
    set sso_exempt_until = clock_timestamp() + interval '24 hours'
    where id = ${userId}
  `)
}
