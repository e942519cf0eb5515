import { HallpassError, type Route, routes } from '@hallpass/contract'
import type { Request, RequestHandler } from 'express'
import * as z from 'zod'
import { isCrossOriginWrite, isForged } from './csrf.ts'
import { sendRefusal } from './http/refusal.ts'
import { type Identity, userAuthOf } from './identities.ts'
import type { Instance } from './instance.ts'
import { parseArguments } from './library/arguments.ts'
import type { MiddlewareOptions } from './options.ts'
import { assertCalled } from './uncalled.ts'

const path = z.union([z.string().startsWith('/'), z.instanceof(RegExp)])
const predicate = z.custom<(req: Request) => boolean>((value) => typeof value === 'function')
const optionsSchema = z.strictObject({
  csrfExempt: z
    .union([predicate, path, z.array(path)], 'must be a path, a RegExp, a list of them or a function')
    .default([]),
})

/** Our own routes that other sites post to, wherever the router is mounted. */
const ownExemptions = (builtin: boolean) =>
  Object.entries<Route>(routes)
    .filter(([, route]) => route.csrfExempt && (builtin || !route.builtinOnly))
    .map(([key]) => new RegExp(`${key.replace(/^\w+ /, '').replace(/\{\w+\}/g, '[^/]+')}/?$`))

const pathOf = (req: Request) => req.originalUrl.replace(/\?.*/s, '')

function exemption(options: MiddlewareOptions): (req: Request) => boolean {
  const { csrfExempt } = parseArguments(optionsSchema, options, 'middleware')
  // Strictly true, so that the promise of an async function exempts nothing.
  if (typeof csrfExempt === 'function') return (req) => csrfExempt(req) === true
  const paths = [csrfExempt].flat()
  return (req) =>
    paths.some((each) => (typeof each === 'string' ? pathOf(req) === each : pathOf(req).search(each) >= 0))
}

/** Sets `req.auth`, unless another library has. */
export function exposeAuth(req: Request & { auth?: unknown }, identity: Identity | undefined): void {
  if (req.auth === undefined || req.auth === null) req.auth = identity ? userAuthOf(identity) : null
}

export function createMiddleware(instance: Instance, options: MiddlewareOptions = {}): RequestHandler {
  assertCalled(options, 'middleware')
  const isExempt = exemption(options)
  const ours = ownExemptions(instance.core.config.users !== 'host')

  return function hallpass(req, res, next) {
    if (isCrossOriginWrite(instance, req)) {
      if (isExempt(req)) instance.csrfExempt.add(req)
      else if (isForged(instance, req)) {
        if (!ours.some((pattern) => pattern.test(pathOf(req)))) {
          return sendRefusal(instance.core, res, new HallpassError('cross_origin'))
        }
        // A route of the host's could end in the same path, so it goes on as nobody.
        exposeAuth(req, undefined)
        return next()
      }
    }

    instance.store.observe(req)
    const found = instance.identities.of(req, res)
    if (found instanceof Promise) {
      found.then((identity) => exposeAuth(req, identity)).then(() => next(), next)
      return
    }
    exposeAuth(req, found)
    next()
  }
}
