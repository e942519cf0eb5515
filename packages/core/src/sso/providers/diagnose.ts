import type { Policy, ProviderCheck } from '@hallpass/contract'
import type { Viewer } from '../../access/actor.ts'
import { resolveRoles } from '../../access/permissions.ts'
import { queryOne } from '../../database/database.ts'
import { sql } from '../../database/sql.ts'
import { effectivePolicy } from '../../tenants/effective-policy.ts'
import { failed, passed, warning } from '../checks.ts'
import type { SsoCore } from '../feature.ts'
import { mappedRoles, type Provider, providerUrls } from '../provider.ts'
import { isTrustedWithMfa } from '../second-factor.ts'
import { isWithin } from './authority.ts'
import { getProvider } from './table.ts'

type Needs = Pick<SsoCore, 'config' | 'secrets' | 'db'>

async function checkRoles({ config, db }: Needs, provider: Provider): Promise<ProviderCheck> {
  const { permissions, namedRoles, unknown } = await resolveRoles(config, db, mappedRoles(provider))
  if (unknown.length > 0) return failed('Roles', `There is no role "${unknown[0]}", so nobody is given it.`)
  return isWithin(provider.ceiling, { permissions, namedRoles, tenantScope: [] })
    ? passed('Roles', 'Every mapped role can be given.')
    : failed(
        'Roles',
        'A mapped role has more permissions than those who set the provider up. Approve the provider.',
      )
}

async function checkAccounts({ db }: Needs, provider: Provider): Promise<ProviderCheck> {
  const name = 'Accounts'
  if (provider.create_users) {
    return provider.allowed_domains.length + provider.allowed_groups.length > 0
      ? passed(name, 'A first sign-in from an allowed domain or group creates an account.')
      : warning(
          name,
          'Anyone who can sign in at the provider gets an account. Limit that by domain or group.',
        )
  }
  if (provider.trust_email) return passed(name, 'A verified email links a first sign-in to its account.')
  const known = await db.query(
    sql`select from hallpass.identities where provider_id = ${provider.id} limit 1`,
  )
  return known.length > 0
    ? passed(name, 'Only those who have signed in through it before can do so again.')
    : warning(name, 'Nobody can sign in yet. Let it create accounts, or link them by email.')
}

async function checkSecondFactor({ config, db }: Needs, provider: Provider): Promise<ProviderCheck> {
  const name = 'Second factor'
  if (isTrustedWithMfa({ config }, provider)) {
    return provider.mfa_values.length > 0
      ? passed(name, 'A sign-in counts as having one where the answer says so.')
      : warning(
          name,
          'Every sign-in counts as having one. Name the values that show it, to have that checked.',
        )
  }
  if (provider.trust_mfa) {
    return warning(
      name,
      'This server requires one, so an admin of all tenants must approve trusting the provider with it.',
    )
  }
  const { policy } = await queryOne<{ policy: Partial<Policy> }>(
    db,
    sql`select policy from hallpass.tenants where id = ${provider.tenant_id}`,
  )
  return effectivePolicy(config.policy, policy).require_mfa
    ? warning(
        name,
        'One is required, and the provider is not trusted with it. Users with no password here are refused.',
      )
    : passed(name, 'Users who have one here are asked for it after the provider.')
}

/** Reaches the provider as a sign-in would, and says what is wrong. */
export async function testProvider(core: Needs, actor: Viewer, id: string, mountUrl: string) {
  const provider = await getProvider(core, core.db, actor, id)
  const urls = providerUrls(core.config, provider, mountUrl)
  const checks = [
    ...(provider.type === 'oidc'
      ? await (await import('../oidc/diagnose.ts')).diagnose(provider, urls)
      : await (await import('../saml/diagnose.ts')).diagnose(provider)),
    await checkAccounts(core, provider),
    await checkRoles(core, provider),
    await checkSecondFactor(core, provider),
  ]
  if (!urls.start.startsWith(`${mountUrl}/`)) {
    const message = `Sign-ins return to ${urls.callback}, and this page is at ${mountUrl}. Set publicUrl (PUBLIC_URL).`
    checks.push(warning('Address', message))
  }
  return { ok: checks.every((check) => check.status !== 'failed'), checks }
}
