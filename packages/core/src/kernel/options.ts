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

// Not `URL.origin`, which is "null" for `file://` and custom schemes. Any site can send that from a sandboxed frame.
const origin = z
  .string()
  .regex(/^[a-z][a-z\d+.-]*:\/\/[^/?#*\s]*\/?$/i, 'must be an origin such as https://app.example.com')
  .refine(URL.canParse, 'must be an origin such as https://app.example.com')
  .transform((value) => `${new URL(value).protocol}//${new URL(value).host}`)

const hostname = z
  .string()
  .regex(/^\.?[a-z\d]([a-z\d-]*[a-z\d])?(\.[a-z\d]([a-z\d-]*[a-z\d])?)*$/i, 'must be a hostname')

const cookie = z
  .strictObject({
    /** The session cookie's name. A Secure cookie gets the prefix `__Host-`, or `__Secure-` with a domain. */
    name: z
      .string()
      .regex(
        /^(?!__(host|secure)-)[\w.-]{1,64}$/i,
        'must be letters, digits, _ . or -, with no __Host- prefix',
      )
      .default('hallpass'),
    /** Marks the cookie Secure. @default on for HTTPS */
    secure: z.boolean().optional(),
    /** `strict`, `lax` or `none`. */
    sameSite: z
      .enum(['strict', 'lax', 'none', 'Strict', 'Lax', 'None'])
      .default('strict')
      .transform((value) => value.toLowerCase() as 'strict' | 'lax' | 'none'),
    /** Shares the cookie with this domain's subdomains. */
    domain: hostname.optional(),
    /**
     * The `domain` that you removed or replaced, whose cookies are still accepted.
     *
     * Its subdomains can plant a cookie for as long as this is set, so remove it once those sessions have expired.
     * @see docs/http.md#change-the-cookies-domain
     */
    previousDomain: hostname.optional(),
    /** Keeps cookies working in another site's iframe, with `sameSite: 'none'`. */
    partitioned: z.boolean().default(false),
  })
  .refine((given) => !given.partitioned || given.secure !== false, {
    path: ['partitioned'],
    error: 'needs a Secure cookie',
  })
  .refine((given) => given.sameSite !== 'none' || given.secure !== false, {
    path: ['sameSite'],
    error: "'none' needs a Secure cookie",
  })

export const kernelOptions = {
  ...brandingOptions,
  /** A Postgres URL, or your `pg.Pool`, whose settings and type parsers are left alone. @default embedded */
  database: z.custom<string | PostgresPool>(isDatabase, 'must be a postgres:// URL or a pg.Pool').optional(),
  /**
   * The embedded database's directory. With `NODE_ENV=production`, you must set this or `database`.
   * @default `.hallpass`
   */
  dataDir: z.string().min(1).optional(),
  /**
   * Signs cookies. It needs 32 characters or more.
   *
   * `[new, old]` rotates it without signing anyone out.
   * @default generated
   * @see docs/operations.md#secrets
   */
  secret: secrets,
  /**
   * Encrypts stored TOTP seeds, signing keys and provider secrets. It needs 32 characters or more.
   *
   * `[new, old]` rotates it.
   * @default generated
   * @see docs/operations.md#secrets
   */
  encryptionKey: secrets,
  /** The URL that browsers use. An `https` URL makes the cookie Secure. */
  publicUrl: webUrl.transform((url) => new URL(url).href.replace(/\/+$/, '')).optional(),
  /**
   * The router's path, such as `/api/auth`, for links and redirects.
   *
   * Set it unless the router is mounted directly on the app, at a fixed path.
   * @default detected
   * @see docs/library.md
   */
  basePath: z
    .string()
    .regex(/^(?=\/)(\/(?!\.\.?(\/|$))[\w.~@%-]+)*\/?$/, 'must be a path such as /auth')
    .transform((path) => path.replace(/\/$/, ''))
    .optional(),
  cookie: cookie.prefault({}),
  /**
   * Refuses credentials over plain HTTP, except on loopback. It defaults to off if `cookie.secure` is false.
   * @default `true`
   */
  requireTls: z.boolean().optional(),
  /** Other origins that may send requests with the cookie, and that `next` may redirect to. */
  trustedOrigins: z.array(origin).default([]),
  /** Where a protected route sends a browser to sign in. @default built-in page */
  loginUrl: pageUrl.optional(),
  /** Where a protected route sends a browser to reauthenticate. @default sign-in page */
  reauthUrl: pageUrl.optional(),
  retention: z
    .strictObject({
      /** How long ended sessions are kept. */
      sessions: duration.default(90 * day),
      /** How long audit events are kept. */
      audit: duration.default(365 * day),
    })
    .prefault({}),
  /**
   * How many milliseconds a node trusts its cache. A revocation takes about this long to return.
   * @see docs/promise.md
   */
  leaseMs: z.int().min(0).max(10_000).default(100),
  /**
   * Speeds up Express on Node.js 20 and 22.
   *
   * It has V8 keep each request and response as a dictionary. Other versions ignore it.
   * @see docs/performance.md
   */
  dictionaryMode: z.boolean().default(true),
  /**
   * Any object with `info`, `warn` and `error`, such as pino. `false` is silent.
   *
   * By default, warnings and errors go to the console.
   * @default console
   */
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
