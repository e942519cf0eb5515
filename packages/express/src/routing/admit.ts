import { HallpassError, type Route } from '@hallpass/contract'
import type { Request, Response } from 'express'
import { isForged } from '../csrf.ts'
import type { Accepted } from '../identities.ts'
import type { Instance } from '../instance.ts'
import { allVias, unmet, userVias } from '../requirements.ts'
import { assertSafeSignIn } from '../sign-in.ts'

/** How long a sign-in counts as recent, for our own routes. */
export const recentAuthSeconds = 600

/** Enforces what a route declares. Gives the caller, unless the route is public. */
export async function admit(
  instance: Instance,
  route: Route,
  req: Request,
  res: Response,
): Promise<Accepted | undefined> {
  const { core } = instance
  if (route.builtinOnly && core.config.users === 'host') throw new HallpassError('not_found')
  if (route.access === 'users:impersonate' && !core.config.impersonation) throw new HallpassError('not_found')
  if (route.signIn) assertSafeSignIn(instance, req)
  if (!route.csrfExempt && isForged(instance, req)) throw new HallpassError('cross_origin')
  if (route.access === 'public') {
    await core.readiness.wait()
    return undefined
  }

  const identity = await instance.identities.of(req, res)
  if (!identity.grant) throw identity.refusal
  const { grant } = identity
  const needs = {
    via: route.sessionOnly
      ? (['cookie', 'token'] as const)
      : route.access === 'signed_in'
        ? userVias
        : allVias,
    permissions: route.access === 'signed_in' ? [] : [route.access],
    whilePending: route.whilePending,
    impersonation: route.whileImpersonating ?? false,
  }
  const refusal = unmet(core, grant, needs)
  if (refusal) throw refusal
  if (route.allTenants && grant.auth.tenantScope !== 'all') {
    throw new HallpassError('forbidden', 'This needs an admin of all tenants')
  }
  // Last, so that nobody is asked for their password only to be refused.
  const applies = { always: true, to_revoke: grant.policy.reauth_to_revoke, if_full: core.config.reauth.full }
  const recent = route.recentAuth && applies[route.recentAuth]
  const stale = recent && unmet(core, grant, { ...needs, recentAuth: recentAuthSeconds })
  if (stale) throw stale
  return identity
}
