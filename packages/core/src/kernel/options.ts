import * as z from 'zod'
import { defaultLogger, type Logger } from '../base/logger.ts'
import { brandingOptions } from '../branding/options.ts'
import type { PostgresPool } from '../database/pool.ts'

const day = 86_400
/** In seconds. */
export const duration = z
  .int()
  .min(1)
  .max(3650 * day)

function hasMethods(value: unknown, ...names: string[]): boolean {
  if (typeof value !== 'object' || value === null) return false
  return names.every((name) => typeof Reflect.get(value, name) === 'function')
}

function isDatabase(value: unknown): boolean {
  if (typeof value === 'string') return /^(postgres(ql)?:\/\/|socket:|\/)/i.test(value)
  // A pg.Client has the same methods, but only one connection.
  return hasMethods(value, 'connect', 'query') && 'totalCount' in Object(value)
}

const secret = z.string().min(32, 'must have 32 characters or more')
const secrets = z
  .union([secret, z.array(secret).min(1)], 'must be a string of 32 characters or more, or a list of them')
  .optional()
  .transform((given) => (given === undefined ? [] : [given].flat()))

const webUrl = z.url({ protocol: /^https?$/, error: 'must be an http:// or https:// URL' })
const pageUrl = z.string().regex(/^(\/(?![/\\])|https?:\/\/)\S*$/, 'must be a path or an http(s) URL')

const origin = z
  .string()
  .regex(/^[a-z][a-z\d+.-]*:\/\/[^/?#*\s]+\/?$/i, 'must be an origin such as https://app.example.com')
  .refine(URL.canParse, 'must be an origin such as https://app.example.com')
  .transform((value) => `${new URL(value).protocol}//${new URL(value).host}`)

const cookie = z
  .strictObject({
    name: z
      .string()
      .regex(
        /^(?!__(host|secure)-)[\w.-]{1,64}$/i,
        'must be letters, digits, _ . or -, with no __Host- prefix',
      )
      .default('hallpass'),
    secure: z.boolean().optional(),
    sameSite: z
      .enum(['strict', 'lax', 'none', 'Strict', 'Lax', 'None'])
      .default('strict')
      .transform((value) => value.toLowerCase() as 'strict' | 'lax' | 'none'),
    domain: z
      .string()
      .regex(/^\.?[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/i, 'must be a host name')
      .optional(),
  })
  .refine((given) => given.sameSite !== 'none' || given.secure !== false, {
    path: ['sameSite'],
    error: "'none' needs a Secure cookie",
  })

export const kernelOptions = {
  ...brandingOptions,
  /** A Postgres URL or the host's `pg.Pool`. Without it, the embedded database runs in `dataDir`. */
  database: z.custom<string | PostgresPool>(isDatabase, 'must be a postgres:// URL or a pg.Pool').optional(),
  dataDir: z.string().min(1).optional(),
  /** Signs cookies. `[new, old]` rotates it without signing anyone out. */
  secret: secrets,
  /** Protects TOTP seeds, signing keys and provider secrets at rest. Takes `[new, old]` too. */
  encryptionKey: secrets,
  publicUrl: webUrl.transform((url) => new URL(url).href.replace(/\/+$/, '')).optional(),
  /** Where the router is mounted, such as `/api/auth`. Links need it unless the router is directly on the app. */
  basePath: z
    .string()
    .regex(/^(?=\/)(\/(?!\.\.?(\/|$))[\w.~@%-]+)*\/?$/, 'must be a path such as /auth')
    .transform((path) => path.replace(/\/$/, ''))
    .optional(),
  cookie: cookie.prefault({}),
  requireTls: z.boolean().optional(),
  trustedOrigins: z.array(origin).default([]),
  loginUrl: pageUrl.optional(),
  reauthUrl: pageUrl.optional(),
  /** Seconds for which ended sessions and audit events are kept. */
  retention: z
    .strictObject({ sessions: duration.default(90 * day), audit: duration.default(365 * day) })
    .prefault({}),
  /** How long a node trusts its cache between syncs, and so how long a revocation takes to return. */
  leaseMs: z.int().min(0).max(10_000).default(100),
  /** On Node 20 and 22, has V8 keep each request and response as a dictionary, which makes Express faster there. */
  dictionaryMode: z.boolean().default(true),
  /** pino, `console`, or anything with their `info`, `warn` and `error`. `false` is silent. */
  logger: z
    .custom<Logger | false>(
      (value) => value === false || hasMethods(value, 'info', 'warn', 'error'),
      'must have info, warn and error methods, or be false',
    )
    .optional(),
}

/** A folder's options, checked and with their defaults. */
export type ConfigOf<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>

export function settleKernelOptions(given: ConfigOf<typeof kernelOptions>) {
  return {
    requireTls: given.requireTls ?? given.cookie.secure !== false,
    logger: defaultLogger(given.logger),
  }
}

export type KernelConfig = ConfigOf<typeof kernelOptions> & ReturnType<typeof settleKernelOptions>
