import { HallpassError } from '@hallpass/contract'
import { offersVerification } from '@hallpass/core'
import type { NextFunction, Request, RequestHandler, Response } from 'express'
import { isForged } from './csrf.ts'
import { header } from './http/connection.ts'
import { isNavigation, redirect, reloadFromThisSite, withQuery } from './http/navigation.ts'
import { sendRefusal } from './http/refusal.ts'
import { httpsUrl, lacksTls } from './http/tls.ts'
import type { Identity } from './identities.ts'
import type { Instance } from './instance.ts'
import { exposeAuth } from './middleware.ts'
import type { Requirement } from './options.ts'
import { parseRequirement, unmet } from './requirements.ts'
import { assertCalled } from './uncalled.ts'

function builtinLoginUrl(instance: Instance): string | undefined {
  if (instance.core.config.users === 'host') return undefined
  const { path } = instance.mount
  if (path === undefined) instance.warnOnce('require() cannot tell where the sign-in page is. Set loginUrl.')
  return `${path ?? '/auth'}/login`
}

/** The page on which a person can put this refusal right, if there is one. */
export function remedy(instance: Instance, refusal: HallpassError, url: string): string | undefined {
  const { loginUrl, reauthUrl } = instance.core.config
  const next = url.replace(/^[/\\]+/, '/')
  if (refusal.code === 'password_change_required' || refusal.code === 'mfa_enrollment_required') {
    const page = builtinLoginUrl(instance)
    return page && withQuery(page, { next })
  }
  if (refusal.details.reason === 'email_unverified' && offersVerification(instance.core)) {
    const page = builtinLoginUrl(instance)
    return page && withQuery(page, { next, verify: 'true' })
  }
  if (refusal.status !== 401) return undefined
  // Signing in again with the same browser would only lead back here.
  if (refusal.details.reason === 'device_unbound' && instance.mount.path !== undefined) {
    return `${instance.mount.path}/v2/auth/device/required`
  }
  // That page offers the admin the way back to their own session.
  if (refusal.details.reason === 'impersonation_ended' && instance.mount.path !== undefined) {
    return `${instance.mount.path}/account`
  }
  const again = refusal.code === 'reauthentication_required'
  if (again && reauthUrl) return withQuery(reauthUrl, { next })
  const page = loginUrl ?? builtinLoginUrl(instance)
  return page && withQuery(page, again ? { next, reauth: 'true' } : { next })
}

function refuse(instance: Instance, req: Request, res: Response, refusal: HallpassError) {
  const { core } = instance
  if (isNavigation(instance, req) && !res.headersSent) {
    const connection = instance.connection(req)
    const secure = lacksTls(core.config, connection) ? httpsUrl(core.config, connection) : undefined
    if (secure) return redirect(res, secure, 308)
    const crossSite = header(req, 'sec-fetch-site') === 'cross-site'
    if (crossSite && refusal.code === 'unauthenticated') {
      return void reloadFromThisSite(core.config, res).catch(() => sendRefusal(core, res, refusal))
    }
    const page = remedy(instance, refusal, req.originalUrl)
    if (page) {
      core.metrics.countRefusal(refusal.code)
      return redirect(res, page)
    }
  }
  sendRefusal(core, res, refusal)
}

export function createGuard(instance: Instance, requirement: Requirement = {}): RequestHandler {
  assertCalled(requirement, 'require')
  const needs = parseRequirement(requirement, 'require')

  function decide(req: Request, res: Response, next: NextFunction, identity: Identity): void {
    exposeAuth(req, identity)
    const refusal = identity.grant ? unmet(instance.core, identity.grant, needs) : identity.refusal
    if (refusal) refuse(instance, req, res, refusal)
    else next()
  }

  return function hallpassGuard(req, res, next) {
    if (isForged(instance, req) && !instance.csrfExempt.has(req)) {
      return sendRefusal(instance.core, res, new HallpassError('cross_origin'))
    }
    const found = instance.identities.of(req, res)
    if (found instanceof Promise) found.then((identity) => decide(req, res, next, identity)).catch(next)
    else decide(req, res, next, found)
  }
}
