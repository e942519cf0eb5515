/** Every error code, with its HTTP status and the message used when a caller has nothing to add. */
export const errorCodes = {
  invalid_request: [400, 'Invalid request'],
  weak_password: [400, 'Choose a stronger password'],
  unauthenticated: [401, 'Sign in first'],
  invalid_token: [401, 'Invalid credential'],
  token_expired: [401, 'Token expired'],
  session_revoked: [401, 'Session revoked'],
  session_expired: [401, 'Session expired'],
  refresh_token_reused: [401, 'This refresh token was used before, so its session has been ended'],
  invalid_credentials: [401, 'Wrong username or password'],
  mfa_required: [401, 'A second factor is required'],
  reauthentication_required: [401, 'Confirm who you are to continue'],
  device_proof_required: [401, 'This session needs a proof from the browser that it belongs to'],
  forbidden: [403, 'You are not allowed to do this'],
  cross_origin: [403, 'Cross-origin request refused. If the origin is yours, add it to trustedOrigins.'],
  read_only_key: [403, 'This API key can only read'],
  wrong_password: [403, 'Wrong password'],
  password_change_required: [403, 'Change your password to continue'],
  mfa_enrollment_required: [403, 'Set up a second factor to continue'],
  not_found: [404, 'Not found'],
  conflict: [409, 'This conflicts with what exists'],
  too_large: [413, 'The request is too large'],
  tls_required: [426, 'HTTPS is required'],
  rate_limited: [429, 'Too many attempts. Try again later.'],
  internal_error: [500, 'Internal error'],
  store_unavailable: [503, 'The session store is unavailable. Try again shortly.'],
} as const satisfies Record<string, readonly [number, string]>

export type ErrorCode = keyof typeof errorCodes

export interface FieldProblem {
  path: string
  message: string
}

/** What an error's JSON may carry beside its code and message. */
export interface ErrorDetails {
  fields?: FieldProblem[]
  reason?: string
  challenge?: string
  /** The second factors that can answer `challenge`. */
  methods?: string[]
  /** With the reason `tenant_required`: where the accounts are that the password matched. */
  tenants?: { id: string; name: string }[]
}

export interface ErrorBody extends ErrorDetails {
  code: ErrorCode
  message: string
}

interface HallpassErrorOptions extends ErrorDetails {
  /** Seconds, sent as `Retry-After`. */
  retryAfter?: number
  cause?: unknown
}

const brand = Symbol.for('hallpass.error')

export class HallpassError extends Error {
  override readonly name = 'HallpassError'
  readonly code: ErrorCode
  readonly status: number
  readonly details: ErrorDetails
  readonly retryAfter: number | undefined

  constructor(code: ErrorCode, message?: string, options: HallpassErrorOptions = {}) {
    const [status, defaultMessage] = errorCodes[code]
    const { cause, retryAfter, ...details } = options
    super(message ?? defaultMessage, cause === undefined ? undefined : { cause })
    this.code = code
    this.status = status
    // Where no one field is at fault, the empty path stands for the whole request.
    this.details =
      code === 'invalid_request' ? { fields: [{ path: '', message: this.message }], ...details } : details
    this.retryAfter = retryAfter
    Object.defineProperty(this, brand, { value: true })
  }

  // One process can hold both the ESM and the CommonJS build, each with its own class.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && brand in value
  }

  toJSON(): ErrorBody {
    return { code: this.code, message: this.message, ...this.details }
  }
}

export function invalidField(path: string, message: string, reason?: string): HallpassError {
  const details = { fields: [{ path, message }], ...(reason && { reason }) }
  return new HallpassError('invalid_request', `${path}: ${message}`, details)
}

export function hasCode(error: unknown, ...codes: ErrorCode[]): error is HallpassError {
  return error instanceof HallpassError && codes.includes(error.code)
}
