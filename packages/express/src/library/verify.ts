import type { IncomingMessage, ServerResponse } from 'node:http'
import { HallpassError } from '@hallpass/contract'
import {
  type AnyAuth,
  type Auth,
  type Grant,
  givePass,
  normalizeAddress,
  passOf,
  type Use,
} from '@hallpass/core'
import * as z from 'zod'
import { isForged } from '../csrf.ts'
import { header } from '../http/connection.ts'
import { crossOriginRefusal } from '../http/cross-origin.ts'
import { http } from '../http/node-http.ts'
import { type Described, describeWebRequest, standIn } from '../http/stand-in.ts'
import type { Instance } from '../instance.ts'
import type { Requirement } from '../options.ts'
import { inCookies, inHeaders } from '../presented.ts'
import { answerProofs } from '../proofs/answer.ts'
import { type Needs, parseRequirement, unmet } from '../requirements.ts'
import { parseArguments } from './arguments.ts'

export interface VerifyRequirement extends Requirement {
  /**
   * The client's IP address, which a Web `Request` does not carry. A session that is bound to its IP address needs it.
   * In an Express app, omit `ip` and `secure`: `trust proxy` decides both, and express-session's sessions are found
   * only without them.
   */
  ip?: string
  /**
   * Whether the client used HTTPS. Pass it if a proxy terminates TLS. Plain HTTP to `localhost` is accepted, but
   * with `NODE_ENV=production` only from a loopback `ip`, because the client chooses the hostname.
   */
  secure?: boolean
  /** Receives the headers that your response should carry, such as a sliding token or a new proof cookie. */
  response?: ServerResponse | Headers
}

export interface VerifyLibrary {
  /**
   * `require()` and `get()` for code outside Express. It rejects with the `HallpassError` that `require()`
   * would return. If `via` accepts agent or collector API keys, call `verify<AnyAuth>(…)`, as they have no user.
   */
  verify<Who extends AnyAuth = Auth>(
    request: IncomingMessage | Request,
    requirement?: VerifyRequirement,
  ): Promise<NoInfer<Who>>
}

// Frameworks bring classes of their own, so these go by shape.
const has = (value: unknown, method: string) => typeof Reflect.get(Object(value), method) === 'function'
const isWebRequest = (request: IncomingMessage | Request): request is Request => has(request?.headers, 'get')
const isNodeResponse = (response: unknown): response is ServerResponse => has(response, 'setHeader')

const contextSchema = z.looseObject({
  ip: z.string().optional(),
  secure: z.boolean().optional(),
  response: z
    .custom<ServerResponse | Headers>(
      (value) => isNodeResponse(value) || has(value, 'getSetCookie'),
      'must be a ServerResponse or Headers',
    )
    .optional(),
})

/** The message that the checks read, and what stands in for its own method and address. */
interface Subject {
  req: IncomingMessage
  use?: Use
}

function describeMessage(instance: Instance, req: IncomingMessage, proxiesKnown: boolean): Described {
  const { method = 'GET', url = '/', headers } = req
  // Where the host has answered for its proxies, reading their headers would only warn that they are not trusted.
  const { host, ip, secure } = proxiesKnown
    ? { host: headers.host ?? header(req, ':authority'), ip: null, secure: false }
    : instance.connection(req)
  return { method, url: Reflect.get(req, 'originalUrl') ?? url, headers, host, ip, secure }
}

/** Each call makes a new stand-in, so the caller's own request keeps the pass in between. */
function copyPass(from: object, to: object): void {
  const pass = passOf(from)
  if (pass) givePass(to, pass)
}

function subjectOf(
  instance: Instance,
  request: IncomingMessage | Request,
  { ip, secure }: Pick<VerifyRequirement, 'ip' | 'secure'>,
  inProduction: boolean,
): Subject {
  const web = isWebRequest(request)
  if (!web && !(request?.headers && request.socket)) {
    throw new TypeError('verify() takes an IncomingMessage or a Web Request')
  }
  if (!web && ip === undefined && secure === undefined) return { req: request }

  const found = web
    ? describeWebRequest(request)
    : describeMessage(instance, request, ip !== undefined && secure !== undefined)
  const client = {
    ...found,
    ip: ip === undefined ? found.ip : normalizeAddress(ip),
    secure: secure ?? found.secure,
  }
  // With no address to go by, the URL alone says whether this is plain HTTP on a developer's own machine.
  // The client wrote its host, so that will not do in production.
  const req = standIn(web && ip === undefined && !inProduction ? { ...client, ip: '127.0.0.1' } : client)
  copyPass(request, req)
  const { userAgent, method, url, passive } = instance.connection(req)
  return { req, use: { ip: client.ip, userAgent, method, url, passive, message: req } }
}

/** An address that is merely unknown would count as a broken binding, and end the session. */
async function assertUnbound(instance: Instance, req: IncomingMessage): Promise<void> {
  const presented = inHeaders(instance, req) ?? inCookies(instance, req, instance.connection(req))
  if (!presented) return
  for (const value of presented.values) {
    const grant = await instance.core.authenticator.inspect(presented.channel, value).catch((error) => {
      if (error instanceof HallpassError && error.status < 500) return undefined
      throw error
    })
    if (grant?.session?.boundIp !== undefined) {
      throw new TypeError(
        "This session is bound to an IP address. Pass the client's IP address to verify() as `ip`.",
      )
    }
  }
}

/** A copy, since some refusals are shared between requests and frameworks write on what they catch. */
function forHost({ code, message, details, retryAfter, cause }: HallpassError): HallpassError {
  const advice = code === 'tls_required' ? ' Outside Express, tell verify() with `secure`.' : ''
  return new HallpassError(code, message + advice, { ...details, retryAfter, cause })
}

async function judge(
  instance: Instance,
  { req, use }: Subject,
  needs: Needs,
  exempt: boolean,
): Promise<Grant> {
  // A WebSocket upgrade is a GET, but what follows it can write.
  const method = req.headers['sec-websocket-key'] === undefined ? req.method : 'POST'
  if (!exempt && isForged(instance, req, method)) throw crossOriginRefusal(req)
  if (use?.ip === null) await assertUnbound(instance, req)
  const identity = await instance.identities.judgeKept(req, use)
  if (!identity.grant) throw identity.refusal
  const refusal = unmet(instance.core, identity.grant, needs)
  if (refusal) throw refusal
  return identity.grant
}

/** Sets whatever a guard would have set on the answer. */
async function renewCredential(
  instance: Instance,
  req: IncomingMessage,
  grant: Grant,
  response: ServerResponse | Headers,
) {
  const res = isNodeResponse(response) ? response : new http.ServerResponse(req)
  if (grant.token) await instance.identities.of(req, res)
  else answerProofs(instance, req, res, grant)
  if (isNodeResponse(response)) return
  for (const [name, values] of Object.entries(res.getHeaders())) {
    if (name !== 'set-cookie') response.delete(name)
    for (const value of [values].flat()) response.append(name, String(value))
  }
}

export function verifyLibrary(instance: Instance): VerifyLibrary {
  const inProduction = process.env.NODE_ENV === 'production'
  return {
    async verify<Who extends AnyAuth>(request: IncomingMessage | Request, given: VerifyRequirement = {}) {
      const { ip, secure, response, ...requirement } = parseArguments(contextSchema, given, 'verify')
      const needs = parseRequirement(requirement, 'verify')
      const subject = subjectOf(instance, request, { ip, secure }, inProduction)
      const exempt = !isWebRequest(request) && instance.csrfExempt.has(request)
      const grant = await judge(instance, subject, needs, exempt).catch((error) => {
        copyPass(subject.req, request)
        if (!(error instanceof HallpassError)) throw error
        instance.core.metrics.countRefusal(error.code)
        throw forHost(error)
      })
      if (response && (grant.token ? grant.policy.sliding_tokens : grant.session?.protection)) {
        await renewCredential(instance, subject.req, grant, response)
      }
      copyPass(subject.req, request)
      return grant.auth as Who
    },
  }
}
