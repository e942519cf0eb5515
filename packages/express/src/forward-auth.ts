import type { IncomingMessage, ServerResponse } from 'node:http'
import { HallpassError } from '@hallpass/contract'
import { type Auth, type Grant, onlyReads, type Use } from '@hallpass/core'
import { isForged } from './csrf.ts'
import { remedy } from './guard.ts'
import { header } from './http/connection.ts'
import { isNavigation, redirect } from './http/navigation.ts'
import type { Instance } from './instance.ts'
import { answerProofs } from './proofs/answer.ts'
import { unmet, userVias } from './requirements.ts'

interface Asked {
  role?: string | string[]
  permission?: string | string[]
  impersonation?: boolean
  redirect?: boolean
}

/** Judged as a write, so that a proxy which does not name the method cannot open anything. */
const unnamedMethod = 'UNKNOWN'

/** A proxy sets one of these headers and the client can add the other, so a write in either counts. */
function forwardedMethod(req: IncomingMessage): string {
  const named = [header(req, 'x-forwarded-method'), header(req, 'x-original-method')].filter(Boolean)
  return named.find((method) => !onlyReads(method ?? '')) ?? named[0] ?? unnamedMethod
}

function proxiedUse(instance: Instance, req: IncomingMessage): Use {
  const { ip, userAgent, passive } = instance.connection(req)
  const url = header(req, 'x-forwarded-uri') ?? header(req, 'x-original-uri') ?? '/'
  return { ip, userAgent, passive, url, message: req, method: forwardedMethod(req) }
}

/** Percent-encodes whatever a header cannot hold, and the comma that separates roles. */
function headerText(text: string): string {
  return text.replace(/[^\x21-\x7e]+|[%,]/g, (part) => encodeURIComponent(Buffer.from(part).toString()))
}

/** All are always sent, so that the proxy overwrites any that the client made up. */
function identityHeaders({ user, tenantId, impersonator }: Auth) {
  return {
    'X-Auth-User-Id': headerText(user.id),
    'X-Auth-Username': headerText(user.username ?? ''),
    'X-Auth-Tenant-Id': tenantId,
    'X-Auth-Roles': user.roles.map(headerText).join(','),
    'X-Auth-Impersonator-Id': headerText(impersonator?.id ?? ''),
  }
}

/** Gives the user of the proxied request, or throws what a guard would answer it with. */
async function judge(instance: Instance, req: IncomingMessage, use: Use, asked: Asked): Promise<Grant<Auth>> {
  // A WebSocket upgrade is a GET, but what follows it can write.
  const opensSocket = req.headers['sec-websocket-key'] !== undefined
  if (isForged(instance, req, opensSocket ? 'POST' : use.method)) throw new HallpassError('cross_origin')

  const identity = await instance.identities.judge(req, use)
  if (!identity.grant) {
    if (identity.refusal.code !== 'read_only_key' || use.method !== unnamedMethod) throw identity.refusal
    throw new HallpassError('read_only_key', 'A read-only API key needs the proxy to send X-Forwarded-Method')
  }
  const { grant } = identity
  const refusal = unmet(instance.core, grant, {
    via: userVias,
    roles: asked.role === undefined ? undefined : [asked.role].flat(),
    permissions: [asked.permission ?? []].flat(),
    impersonation: asked.impersonation,
  })
  if (refusal || !grant.auth.user) throw refusal ?? new HallpassError('forbidden')
  return grant as Grant<Auth>
}

/** A whole URL, since Traefik resolves a path against our address and not the browser's. */
function pageFor(instance: Instance, req: IncomingMessage, use: Use, refusal: HallpassError) {
  if (!onlyReads(use.method) || !isNavigation(instance, req) || !use.url.startsWith('/')) return undefined
  const { secure, host } = instance.connection(req)
  const proxied = `${secure ? 'https' : 'http'}://${host}`
  if (!URL.canParse(proxied)) return undefined
  const { origin } = new URL(proxied)
  const ours = new URL(instance.core.config.publicUrl ?? origin).origin
  const page = remedy(instance, refusal, origin === ours ? use.url : origin + use.url)
  return page && new URL(page, ours).href
}

/** Answers a reverse proxy that asks whether to let a request through. */
export async function answerProxy(
  instance: Instance,
  req: IncomingMessage,
  res: ServerResponse,
  asked: Asked,
) {
  const use = proxiedUse(instance, req)
  let grant: Grant<Auth>
  try {
    grant = await judge(instance, req, use, asked)
  } catch (error) {
    const page = error instanceof HallpassError && pageFor(instance, req, use, error)
    if (page && asked.redirect) return redirect(res, page)
    // nginx takes no 302 for an answer, but can read this from the refusal.
    if (page) res.setHeader('X-Auth-Redirect', page)
    throw error
  }
  // This is what sets X-Refreshed-Token.
  if (grant.token && grant.policy.sliding_tokens) await instance.identities.of(req, res)
  answerProofs(instance, req, res, grant, true)
  res
    .writeHead(200, { ...identityHeaders(grant.auth), 'Content-Type': 'text/plain', 'Content-Length': 0 })
    .end()
}
