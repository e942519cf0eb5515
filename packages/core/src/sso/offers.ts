import { HallpassError } from '@hallpass/contract'
import { system } from '../access/actor.ts'
import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import { defaultTenantName, tenantIdOf } from '../tenants/find.ts'
import type { SsoCore } from './feature.ts'
import { providerUrls } from './provider.ts'
import { getProvider } from './providers/table.ts'

type Needs = Pick<SsoCore, 'config' | 'db'>

/** What the sign-in page shows. A tenant that does not exist looks like one with no provider. */
export async function waysToSignIn({ config, db }: Needs, tenant = defaultTenantName) {
  const providers = await db.query<{ id: string; name: string; type: 'oidc' | 'saml' }>(sql`
    select id, settings ->> 'name' as name, settings ->> 'type' as type
    from hallpass.providers
    where tenant_id = ${tenantIdOf(tenant)} and enabled
    order by created_at, id`)
  const requiring = await db.query(
    sql`select from hallpass.tenants where id = ${tenantIdOf(tenant)} and require_sso`,
  )
  const s3: 'off' | 'first' | 'second' = config.s3 ? (config.s3.primary ? 'first' : 'second') : 'off'
  return { providers, required: requiring.length > 0, s3 }
}

export async function waysToReauthenticate({ db }: Needs, userId: string) {
  const providers = await db.query<{ id: string; name: string }>(sql`
    select id, settings ->> 'name' as name
    from hallpass.providers
    where enabled and id in (select provider_id from hallpass.identities where user_id = ${userId})
    order by created_at, id`)
  const others = await queryOne<{ s3: boolean; password: boolean }>(
    db,
    sql`
      select exists (select from hallpass.s3_users where user_id = ${userId}) as s3,
        exists (select from hallpass.users where id = ${userId} and password_hash is not null) as password`,
  )
  return { providers, ...others }
}

/** Our SAML metadata. It is served while the provider is disabled too, since the provider is set up from it. */
export async function metadataFor(core: Needs & Pick<SsoCore, 'secrets'>, id: string, mountUrl: string) {
  const provider = await getProvider(core, core.db, system, id)
  if (provider.type !== 'saml') throw new HallpassError('not_found', 'Only a SAML provider has metadata')
  const { ourMetadata } = await import('./saml/service-provider.ts')
  return ourMetadata(providerUrls(core.config, provider, mountUrl))
}
