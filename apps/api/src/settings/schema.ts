import {
  boolean,
  hours,
  integer,
  list,
  nested,
  oneOf,
  postgresUrl,
  proxies,
  seconds,
  secret,
  text,
  type ValueType,
  webUrl,
} from './value-types.ts'

export interface Setting<Value = unknown> {
  /** Its place in settings.yaml. */
  key: string
  type: ValueType<Value>
  /** The library option that it sets. Without one, it belongs to the server. */
  option: string | undefined
}

function setting<Value>(key: string, type: ValueType<Value>, option?: string): Setting<Value> {
  return { key, type, option }
}

const port = integer(0, 65_535)
const attempts = integer(1, 1_000_000)
const longSecret = secret(32)

/**
 * Every setting, by the name of its environment variable. `npm run docs` makes docs/settings.md from the
 * comments: a line comment is a heading, and a setting without a doc comment takes its option's.
 */
export const schema = {
  // Server
  /** The IP address to listen on. `0.0.0.0` listens on all. */
  HOST: setting('server.host', text),
  /** `0` picks a free port and logs it. */
  PORT: setting('server.port', port),
  PUBLIC_URL: setting('server.public_url', webUrl, 'publicUrl'),
  /**
   * Proxies whose `X-Forwarded-*` headers are trusted: their number, or a list of IP addresses, CIDR ranges,
   * `loopback`, `linklocal` and `uniquelocal`. `true` trusts anyone.
   */
  TRUST_PROXY: setting('server.trust_proxy', proxies),
  TRUSTED_ORIGINS: setting('server.trusted_origins', list, 'trustedOrigins'),
  REQUIRE_TLS: setting('server.require_tls', boolean, 'requireTls'),
  /** A PEM certificate and its chain. It turns on HTTPS. */
  TLS_CERT_FILE: setting('server.tls_cert_file', text),
  /** The certificate's PEM private key, without a passphrase. */
  TLS_KEY_FILE: setting('server.tls_key_file', text),
  /** An MMDB file that gives each session's location. @see docs/console.md */
  GEOIP_FILE: setting('server.geoip_file', text, 'locate'),
  /** How long requests have to finish after SIGTERM. */
  SHUTDOWN_TIMEOUT: setting('server.shutdown_timeout', seconds(0, 3600)),

  // Database
  /** `postgres://user:password@host/database` */
  DATABASE_URL: setting('database.url', postgresUrl, 'database'),
  DATA_DIR: setting('database.data_dir', text, 'dataDir'),
  LEASE_MS: setting('database.lease_ms', integer(0, 10_000), 'leaseMs'),

  // Secrets
  JWT_SECRET: setting('auth.secret_key', longSecret, 'secret.0'),
  /** The old secret, still accepted during a rotation. */
  JWT_SECRET_PREVIOUS: setting('auth.secret_key_previous', longSecret, 'secret.1'),
  ENCRYPTION_KEY: setting('auth.encryption_key', longSecret, 'encryptionKey.0'),
  /** The old encryption key, still accepted during a rotation. */
  ENCRYPTION_KEY_PREVIOUS: setting('auth.encryption_key_previous', longSecret, 'encryptionKey.1'),

  // The first admin
  ADMIN_USER: setting('admin.username', text, 'admin.username'),
  ADMIN_PASS: setting('admin.password', secret(), 'admin.password'),
  ADMIN_RESET: setting('admin.reset', secret(), 'admin.reset'),

  // Session policy
  /** The lifetime of a cookie session. A number without a unit is hours. */
  SESSION_HOURS: setting('auth.session_ttl_hours', hours, 'policy.sessionTtl'),
  ACCESS_TOKEN_TTL: setting('auth.access_token_ttl', seconds(1), 'policy.accessTokenTtl'),
  REFRESH_TOKEN_TTL: setting('auth.refresh_token_ttl', seconds(1), 'policy.refreshTokenTtl'),
  REFRESH_GRACE: setting('auth.refresh_grace', seconds(0, 300), 'policy.refreshGrace'),
  SLIDING_TOKENS: setting('auth.sliding_tokens', boolean, 'policy.slidingTokens'),
  IDLE_TIMEOUT: setting('auth.idle_timeout', seconds(0), 'policy.idleTimeout'),
  ABSOLUTE_TIMEOUT: setting('auth.absolute_timeout', seconds(0), 'policy.absoluteTimeout'),
  MAX_SESSIONS: setting('auth.max_sessions', integer(0, 1_000_000), 'policy.maxSessions'),
  SESSION_BIND_IP: setting('auth.session_bind_ip', boolean, 'policy.sessionBindIp'),
  SESSION_BIND_USER_AGENT: setting('auth.session_bind_user_agent', boolean, 'policy.sessionBindUserAgent'),
  SESSION_BIND_DEVICE: setting(
    'auth.session_bind_device',
    oneOf('off', 'when_available', 'required'),
    'policy.sessionBindDevice',
  ),
  DEVICE_PROOF_TTL: setting('auth.device_proof_ttl', seconds(1, 86_400), 'policy.deviceProofTtl'),
  COOKIE_ROTATION: setting('auth.cookie_rotation', seconds(0), 'policy.cookieRotation'),
  COOKIE_ROTATION_GRACE: setting(
    'auth.cookie_rotation_grace',
    seconds(0, 3600),
    'policy.cookieRotationGrace',
  ),
  REQUIRE_MFA: setting('auth.require_mfa', boolean, 'policy.requireMfa'),
  REAUTH_TO_REVOKE: setting('auth.reauth_to_revoke', boolean, 'policy.reauthToRevoke'),

  // Signing in
  /** `s3` shows S3 sign-in first, and turns off the setup wizard. */
  AUTH_MODE: setting('auth.mode', oneOf('local', 's3')),
  FIND_TENANT: setting('auth.find_tenant', boolean, 'findTenant'),
  LOGIN_MAX_ATTEMPTS: setting('auth.login_max_attempts', attempts, 'loginLimits.maxAttempts'),
  LOGIN_WINDOW_SECONDS: setting('auth.login_window_seconds', seconds(1), 'loginLimits.windowSeconds'),
  LOGIN_ADDRESS_MAX_ATTEMPTS: setting(
    'auth.login_address_max_attempts',
    attempts,
    'loginLimits.addressMaxAttempts',
  ),
  LOGIN_ADDRESS_PER_MINUTE: setting(
    'auth.login_address_per_minute',
    attempts,
    'loginLimits.addressPerMinute',
  ),
  PASSWORD_CONTEXT_WORDS: setting('auth.password_context_words', list, 'passwords.contextWords'),
  TEMPORARY_PASSWORD_TTL: setting('auth.temporary_password_ttl', seconds(1), 'passwords.temporaryTtl'),
  REAUTH_ROTATE: setting('auth.reauth_rotate', boolean, 'reauth.rotate'),
  REAUTH_FULL: setting('auth.reauth_full', boolean, 'reauth.full'),
  TOTP_WINDOW: setting('auth.totp_window', integer(0, 1), 'totpWindow'),
  LOGIN_URL: setting('auth.login_url', text, 'loginUrl'),
  REAUTH_URL: setting('auth.reauth_url', text, 'reauthUrl'),
  PERSONAL_KEYS: setting('auth.personal_keys', boolean, 'personalKeys'),
  IMPERSONATION: setting('auth.impersonation', boolean, 'impersonation'),
  AUTH_ROLES: setting('auth.roles', nested('a map from role names to lists of permissions'), 'roles'),

  // Cookie
  SECURE_COOKIE: setting('cookie.secure', boolean, 'cookie.secure'),
  COOKIE_NAME: setting('cookie.name', text, 'cookie.name'),
  COOKIE_SAME_SITE: setting('cookie.same_site', oneOf('strict', 'lax', 'none'), 'cookie.sameSite'),
  COOKIE_DOMAIN: setting('cookie.domain', text, 'cookie.domain'),
  COOKIE_PREVIOUS_DOMAIN: setting('cookie.previous_domain', text, 'cookie.previousDomain'),
  COOKIE_PARTITIONED: setting('cookie.partitioned', boolean, 'cookie.partitioned'),

  // Access tokens
  TOKEN_ALGORITHM: setting('tokens.algorithm', oneOf('EdDSA', 'RS256', 'HS256'), 'tokens.algorithm'),
  TOKEN_ISSUER: setting('tokens.issuer', text, 'tokens.issuer'),
  TOKEN_AUDIENCE: setting('tokens.audience', text, 'tokens.audience'),
  TOKEN_PRIVATE_KEY: setting('tokens.private_key', longSecret, 'tokens.privateKey.0'),
  /** The old signing key, which only verifies, during a rotation. */
  TOKEN_PRIVATE_KEY_PREVIOUS: setting('tokens.private_key_previous', longSecret, 'tokens.privateKey.1'),

  // Single sign-on and S3
  /** A list of OpenID Connect and SAML providers, with properties in snake_case. @see docs/sso.md */
  SSO_PROVIDERS: setting('providers', { ...nested('a list of providers'), secret: true }, 'providers'),
  /** Adds S3 sign-in to `AUTH_MODE=local`. */
  S3_LOGIN: setting('s3.login', boolean),
  S3_ENDPOINT: setting('s3.endpoint', webUrl, 's3.endpoint'),
  S3_REGION: setting('s3.region', text, 's3.region'),
  S3_ALLOWED_KEYS: setting('s3.allowed_keys', list, 's3.allowedKeys'),

  // Webhooks and mail
  WEBHOOKS: setting('webhooks', { ...nested('a list of webhooks'), secret: true }, 'webhooks'),
  SMTP_URL: setting('mail.url', secret(), 'mail.url'),
  MAIL_FROM: setting('mail.from', text, 'mail.from'),
  MAIL_DISABLE: setting('mail.disable', list, 'mail.disable'),
  /** Lets visitors create their own accounts. The other sign-up settings need it. @default `false` */
  SIGN_UP: setting('sign_up.enabled', boolean, 'signUp.enabled'),
  SIGN_UP_DOMAINS: setting('sign_up.domains', list, 'signUp.domains'),
  SIGN_UP_TENANT: setting('sign_up.tenant', text, 'signUp.tenant'),
  SIGN_UP_ROLES: setting('sign_up.roles', list, 'signUp.roles'),

  // Brand and language
  BRAND_NAME: setting('brand.name', text, 'brand.name'),
  BRAND_LOGO: setting('brand.logo', text, 'brand.logo'),
  BRAND_COLOR: setting('brand.color', text, 'brand.color'),
  BRAND_HOME_URL: setting('brand.home_url', text, 'brand.homeUrl'),
  LOCALES: setting('locales', list, 'locales'),
  MESSAGES: setting('messages', nested('a map from languages to their texts, by message key'), 'messages'),

  // Retention
  SESSION_RETENTION: setting('retention.sessions', seconds(1), 'retention.sessions'),
  AUDIT_RETENTION: setting('retention.audit', seconds(1), 'retention.audit'),

  // Logs and metrics
  /** `trace`, `debug`, `info`, `warn`, `error`, `fatal` or `silent`. */
  LOG_LEVEL: setting('log.level', oneOf('trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent')),
  /** `json` or `text`. @default text in a terminal, otherwise JSON */
  LOG_FORMAT: setting('log.format', oneOf('json', 'text')),
  /** Logs each request, without its query, headers or body. */
  LOG_REQUESTS: setting('log.requests', boolean),
  /** Serves `/metrics` to callers with this bearer token, of 16 characters or more. */
  METRICS_TOKEN: setting('metrics.token', secret(16)),
  /** Serves `/metrics` on this port instead, where the token is optional. */
  METRICS_PORT: setting('metrics.port', port),
  /** The IP address for that port. */
  METRICS_HOST: setting('metrics.host', text),
}

export type SettingName = keyof typeof schema

export const settingNames = Object.keys(schema) as SettingName[]

/** What was set, by any source. */
export type GivenValues = {
  [Name in SettingName]?: (typeof schema)[Name] extends Setting<infer Value> ? Value : never
}

/** The server's own defaults. The library has those of its options. */
export const defaults = {
  HOST: '127.0.0.1',
  PORT: 3000,
  TRUST_PROXY: false,
  SHUTDOWN_TIMEOUT: 8,
  AUTH_MODE: 'local',
  S3_LOGIN: false,
  LOG_LEVEL: 'info',
  LOG_REQUESTS: false,
  METRICS_HOST: '127.0.0.1',
} satisfies GivenValues

export type Values = GivenValues & Required<Pick<GivenValues, keyof typeof defaults>>
