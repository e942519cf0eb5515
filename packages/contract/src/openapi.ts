import * as z from 'zod'
import { auditEvent } from './audit.ts'
import { type AuditAction, auditActions } from './audit-actions.ts'
import { auditDetails } from './audit-details.ts'
import { errorCodes } from './errors.ts'
import { answerSchema, errorBody, namedSchemas, requestSchema } from './openapi-schemas.ts'
import type { Route } from './route.ts'

export interface OpenApiOptions {
  /** The path that the router is mounted at. */
  mount: string
  cookieName: string
  users: 'builtin' | 'host'
}

function words(path: string): string[] {
  return path
    .replace('/v2', '')
    .replaceAll('{', 'by-')
    .split(/[^a-z0-9]+/i)
    .filter(Boolean)
}

/** `DELETE /v2/admin/sessions/{id}` is `deleteAdminSessionsById`. */
function operationId(method: string, path: string): string {
  return method + words(path).reduce((id, word) => id + word.charAt(0).toUpperCase() + word.slice(1), '')
}

function description(route: Route): string {
  const needsPermission = route.access !== 'public' && route.access !== 'signed_in'
  return [
    route.internal && "Internal: only Hallpass's own pages call this, and it may change in any release.",
    needsPermission && `Needs the permission \`${route.access}\`.`,
    route.allTenants && 'Needs a `tenant_scope` of `all`.',
    route.sessionOnly && 'Does not accept API keys.',
    route.whileImpersonating && 'An admin who is viewing as a user can call it.',
    route.recentAuth === 'always' && 'Needs a recent sign-in.',
    route.recentAuth === 'to_revoke' && "Needs a recent sign-in where the tenant's `reauth_to_revoke` is on.",
    route.recentAuth === 'if_full' && 'Needs a recent sign-in under the `reauth.full` option.',
  ]
    .filter(Boolean)
    .join(' ')
}

function security({ access, sessionOnly }: Route) {
  if (access === 'public') return []
  const schemes = sessionOnly ? ['cookie', 'accessToken'] : ['cookie', 'accessToken', 'personalKey']
  return schemes.map((scheme) => ({ [scheme]: access === 'signed_in' ? [] : [access] }))
}

function parameters(place: 'path' | 'query', fields: z.ZodObject | undefined) {
  if (!fields) return []
  const { properties = {}, required = [] } = requestSchema(fields)
  return Object.entries(properties).map(([name, schema]) => ({
    name,
    in: place,
    required: required.includes(name),
    schema,
  }))
}

function requestBody({ body, form, consumes }: Route) {
  if (consumes) return { required: true, content: { [consumes]: { schema: { type: 'string' } } } }
  if (!body) return undefined
  const media = { schema: requestSchema(body) }
  return {
    required: !body.safeParse({}).success,
    content: { 'application/json': media, ...(form && { 'application/x-www-form-urlencoded': media }) },
  }
}

function success({ response, produces = [], status }: Route) {
  if (!response && produces.length === 0) return { [status ?? 204]: { description: 'Done' } }
  const content = {
    ...Object.fromEntries(produces.map((type) => [type, {}])),
    ...(response && { 'application/json': { schema: answerSchema(response) } }),
  }
  return {
    [status ?? 200]: { description: status ? 'Created' : 'OK', content },
    ...(response?.safeParse(undefined).success && { 204: { description: 'Done' } }),
    ...(produces.includes('text/html') && { '3XX': { description: 'Sends the browser on' } }),
  }
}

/** The refusals that follow from a route's row. What its handler may add falls under `default`. */
function failures(route: Route) {
  const guarded = route.access !== 'public' || route.signIn
  const likely = {
    400: route.params || route.query || route.body,
    401: guarded,
    403: guarded,
    404: route.params,
    413: route.body,
    426: guarded,
    429: route.signIn,
    503: guarded,
    default: true,
  }
  return Object.fromEntries(
    Object.entries(likely)
      .filter(([, applies]) => applies)
      .map(([status]) => [status, { $ref: `#/components/responses/${status}` }]),
  )
}

function errorResponses() {
  const content = { 'application/json': { schema: answerSchema(errorBody) } }
  const retryAfter = { 'Retry-After': { description: 'Seconds to wait', schema: { type: 'integer' } } }
  const responses: Record<string, { description: string; content: object; headers?: object }> = {
    default: { description: 'Any other error', content },
  }
  for (const [code, [status, message]] of Object.entries(errorCodes)) {
    responses[status] ??= {
      description: '',
      content,
      ...([429, 503].includes(status) && { headers: retryAfter }),
    }
    responses[status].description += `- \`${code}\`: ${message}\n`
  }
  return responses
}

function operation(method: string, path: string, route: Route) {
  return {
    operationId: operationId(method, path),
    tags: [path.startsWith('/v2/admin/') ? words(path).slice(0, 2).join('/') : 'auth'],
    summary: route.summary,
    description: description(route) || undefined,
    'x-internal': route.internal,
    security: security(route),
    parameters: [...parameters('path', route.params), ...parameters('query', route.query)],
    requestBody: requestBody(route),
    responses: { ...success(route), ...failures(route) },
  }
}

/** What a webhook is sent, for each action. An erased user's events have lost details, so none is required. */
function webhooks() {
  const parameters = ['webhook-id', 'webhook-timestamp', 'webhook-signature'].map((name) => ({
    name,
    in: 'header',
    required: true,
    schema: { type: 'string' },
  }))
  const entries = Object.entries(auditActions).map(([action, summary]) => {
    const details: z.ZodObject = auditDetails[action as AuditAction]
    const data = auditEvent.extend({ action: z.literal(action), details: details.partial() })
    const schema = answerSchema(z.object({ type: z.literal(action), timestamp: z.iso.datetime(), data }))
    const requestBody = { required: true, content: { 'application/json': { schema } } }
    const responses = { '2XX': { description: 'Delivered. After any other response it is sent again.' } }
    return [action, { post: { summary, parameters, requestBody, responses } }]
  })
  return Object.fromEntries(entries)
}

/** The OpenAPI 3.1 document for a route table, without the routes that this kind of users lacks. */
export function openApiDocument(table: Record<string, Route>, { mount, cookieName, users }: OpenApiOptions) {
  const paths: Record<string, Record<string, object>> = {}
  for (const [key, route] of Object.entries(table)) {
    if (route.builtinOnly && users === 'host') continue
    const [verb = '', path = ''] = key.split(' ')
    const method = verb.toLowerCase()
    paths[path] = { ...paths[path], [method]: operation(method, path, route) }
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Hallpass',
      version: '2',
      description: 'Times are RFC 3339 in UTC, and durations are seconds. A response may gain fields.',
    },
    servers: [{ url: mount || '/' }],
    paths,
    webhooks: webhooks(),
    components: {
      schemas: namedSchemas(),
      responses: errorResponses(),
      securitySchemes: {
        cookie: { type: 'apiKey', in: 'cookie', name: cookieName },
        accessToken: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' },
        personalKey: { type: 'http', scheme: 'bearer', bearerFormat: 'hallpass_pat_…' },
      },
    },
  }
}
