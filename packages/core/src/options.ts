import { type Policy, policy } from '@hallpass/contract'
import * as z from 'zod'
import type { PostgresPool } from './database/pool.ts'
import { defaultLogger, type Logger } from './logger.ts'
import { ssoOptions } from './sso/options.ts'
import type { HostUser } from './users/host-user.ts'

const day = 86_400
const count = z.int().min(1).max(1_000_000)
const seconds = z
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

const rules = policy.shape

/** Only what the operator set, under the policy's own keys. */
const operatorPolicy = z
  .strictObject({
    sessionTtl: rules.session_ttl,
    accessTokenTtl: rules.access_token_ttl,
    refreshTokenTtl: rules.refresh_token_ttl,
    refreshGrace: rules.refresh_grace,
    slidingTokens: rules.sliding_tokens,
    idleTimeout: rules.idle_timeout,
    absoluteTimeout: rules.absolute_timeout,
    maxSessions: rules.max_sessions,
    sessionBindIp: rules.session_bind_ip,
    sessionBindUserAgent: rules.session_bind_user_agent,
    requireMfa: rules.require_mfa,
    reauthToRevoke: rules.reauth_to_revoke,
  })
  .partial()
  .transform(
    (given): Partial<Policy> =>
      Object.fromEntries(
        Object.entries(given)
          .filter(([, value]) => value !== undefined)
          .map(([key, value]) => [key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`), value]),
      ),
  )

type LoadUser = (id: string) => HostUser | null | undefined | Promise<HostUser | null | undefined>

type IsBreached = (password: string) => boolean | Promise<boolean>

export const optionsSchema = z.strictObject({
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
  users: z.enum(['builtin', 'host']).default('builtin'),
  loadUser: z.custom<LoadUser>((value) => typeof value === 'function', 'must be a function').optional(),
  /** Permissions by role name. */
  roles: z.record(z.string().min(1), z.array(z.string().min(1)).readonly()).default({}),
  loginUrl: pageUrl.optional(),
  reauthUrl: pageUrl.optional(),
  admin: z
    .strictObject({
      username: z.string().trim().min(1).optional(),
      /** Used on the first start only. */
      password: z.string().min(1).optional(),
      /** Break-glass: the admin's new password, applied once for each value. */
      reset: z.string().min(1).optional(),
    })
    .optional(),
  personalKeys: z.boolean().optional(),
  tokens: z
    .strictObject({
      algorithm: z.enum(['EdDSA', 'RS256', 'HS256']).optional(),
      issuer: z.string().min(1).optional(),
      audience: z.string().min(1).optional(),
      /** A PEM private key, or for HS256 the shared secret. In a list the first signs, and all verify. */
      privateKey: z.union([z.string(), z.array(z.string()).min(1)]).optional(),
    })
    .prefault({}),
  loginLimits: z
    .strictObject({
      /** Failures for one address and username in `windowSeconds`. */
      maxAttempts: count.default(10),
      windowSeconds: seconds.default(300),
      /** Failures for one address in `windowSeconds`. */
      addressMaxAttempts: count.default(30),
      /** Failures for one address in a minute. */
      addressPerMinute: count.default(10),
    })
    .prefault({}),
  passwords: z
    .strictObject({
      /** Turns on the rule that these words, and the product's, site's and user's names, add no length. */
      contextWords: z.array(z.string().trim().min(3)).max(1000).optional(),
      /** Asked about each new password that the other rules accept. */
      isBreached: z
        .custom<IsBreached>((value) => typeof value === 'function', 'must be a function')
        .optional(),
      /** Seconds for which a password that must be changed can sign in. */
      temporaryTtl: seconds.optional(),
    })
    .prefault({}),
  reauth: z
    .strictObject({
      /** Reauthenticating replaces the session's cookie or tokens. */
      rotate: z.boolean().default(false),
      /** It takes both factors from a user who has two, and every change to a way of signing in needs it. */
      full: z.boolean().default(false),
    })
    .prefault({}),
  /** How many 30-second steps an authenticator app's code may be early or late. */
  totpWindow: z.int().min(0).max(1).default(1),
  policy: operatorPolicy.prefault({}),
  /** Seconds for which ended sessions and audit events are kept. */
  retention: z
    .strictObject({ sessions: seconds.default(90 * day), audit: seconds.default(365 * day) })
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
  ...ssoOptions,
})

export type HallpassOptions = z.input<typeof optionsSchema>

function describe(issue: z.core.$ZodIssue): string {
  if (issue.code !== 'unrecognized_keys') return `${issue.path.join('.') || 'options'}: ${issue.message}`
  return issue.keys.map((key) => `${[...issue.path, key].join('.')}: no such option`).join('; ')
}

export function describeIssues(error: z.ZodError): string {
  return error.issues.map(describe).join('; ')
}

export function parseOptions(options: HallpassOptions) {
  const result = optionsSchema.safeParse(options)
  if (!result.success) {
    throw new TypeError(`Invalid Hallpass option ${describeIssues(result.error)}`)
  }
  const given = result.data
  if (given.users === 'host' && Object.values(given.admin ?? {}).some(Boolean)) {
    throw new TypeError("Invalid Hallpass option admin: there are no built-in accounts with users: 'host'")
  }
  if (given.users === 'host' && (given.s3 || given.providers?.length)) {
    const name = given.s3 ? 's3' : 'providers'
    throw new TypeError(`Invalid Hallpass option ${name}: with users: 'host', the app signs its users in`)
  }
  if (!given.publicUrl && given.providers?.some((provider) => provider.type === 'saml')) {
    throw new TypeError('Invalid Hallpass option providers: a SAML provider needs publicUrl (PUBLIC_URL)')
  }
  return {
    ...given,
    requireTls: given.requireTls ?? given.cookie.secure !== false,
    personalKeys: given.personalKeys ?? given.users === 'builtin',
    logger: defaultLogger(given.logger),
  }
}

/** The options, checked and with their defaults. */
export type Config = ReturnType<typeof parseOptions>
