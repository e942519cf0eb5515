import { parseInput, type Route } from '@hallpass/contract'
import { actorOf, requestLocale, viewerOf } from '@hallpass/core'
import type { Request, RequestHandler, Response } from 'express'
import { allowTrustedOrigin } from '../http/cross-origin.ts'
import { asRefusal, sendJson, sendRefusal } from '../http/refusal.ts'
import type { Instance } from '../instance.ts'
import { admit } from './admit.ts'
import { bodyReader } from './body.ts'

/** Read from the URL, since the host chooses what `req.query` holds. */
function queryOf(req: Request, { keepsEmptyQuery }: Route): Record<string, string | string[]> {
  const params = new URLSearchParams(req.url.replace(/^[^?]*/, ''))
  const entries = [...new Set(params.keys())].slice(0, 100).flatMap((name) => {
    const values = params.getAll(name).filter((value) => value !== '' || keepsEmptyQuery)
    return values.length === 0 ? [] : [[name, values.length === 1 ? values[0] : values]]
  })
  return Object.fromEntries(entries)
}

/** Serves one row of the route table. `Handlers` has already tied the handler's type to that row. */
export function dispatch(
  instance: Instance,
  route: Route,
  handler: (call: never) => Promise<unknown>,
): RequestHandler {
  const { core } = instance
  const readBody = bodyReader(route)
  // A schema that accepts anything belongs to a route that must work whatever the body is, such as logout.
  const takesAnything = route.body?.safeParse(Symbol()).success

  async function serve(req: Request, res: Response): Promise<void> {
    const caller = await admit(instance, route, req, res)
    const { ip } = instance.connection(req)
    const sent =
      route.body && (await readBody(req, res).catch((error) => (takesAnything ? {} : Promise.reject(error))))
    const locale = requestLocale(core.config, req.headers['accept-language'])
    const actor = caller && { ...actorOf(caller.grant, ip), locale, hasLeft: () => req.socket.destroyed }
    const call = {
      core,
      instance,
      req,
      res,
      ip,
      locale,
      params: route.params && parseInput(route.params, req.params),
      query: route.query && parseInput(route.query, queryOf(req, route)),
      body: route.body && parseInput(route.body, sent),
      ...(actor && { ...caller, auth: actor.auth, actor, viewer: viewerOf(actor) }),
    }
    const answer = await handler(call as never)
    await instance.cookies.late.settle(res)
    if (route.produces || res.headersSent) return
    if (route.response && answer !== undefined) sendJson(res, route.status ?? 200, answer)
    else res.status(204).end()
  }

  return (req, res) => {
    instance.mount.pathFor(req)
    res.setHeader('Cache-Control', 'no-store')
    allowTrustedOrigin(core.config, req, res)
    serve(req, res).catch((error) => sendRefusal(core, res, asRefusal(core, error)))
  }
}
