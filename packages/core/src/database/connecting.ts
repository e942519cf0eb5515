import tls from 'node:tls'
import { HallpassError, hasCode } from '@hallpass/contract'
import pg from 'pg'
import { field, sqlState } from './failures.ts'

/** As in libpq, `sslrootcert=system` means a full check against the system's roots. pg would open a file of that name. */
export function connectionConfig(url: string): pg.PoolConfig {
  const [, base, query] = /^([^?]*)\?(.*)$/s.exec(url) ?? []
  const parameters = new URLSearchParams(query)
  if (parameters.get('sslrootcert') !== 'system') return { connectionString: url }
  for (const name of ['sslrootcert', 'sslmode', 'ssl']) parameters.delete(name)
  // Before Node 22.15 there are only Node's own roots.
  const read: ((store: string) => string[]) | undefined = Reflect.get(tls, 'getCACertificates')
  const secureContext = tls.createSecureContext({ ca: read && [...read('default'), ...read('system')] })
  return { connectionString: `${base}?${parameters}`, ssl: { secureContext } }
}

/** pg leaves the socket open when it gives up on a login itself, which holds the process for the server's timeout. */
export class TidyClient extends pg.Client {
  constructor(config?: string | pg.ClientConfig) {
    super(config)
    const connect = this.connect.bind(this)
    Reflect.set(this, 'connect', (done: (error: Error) => void) =>
      connect((error: Error) => {
        if (error) this.connection.stream.destroy()
        done(error)
      }),
    )
  }
}

/** A failure to connect that will not pass by itself. */
class WrongSetting extends Error {}

/** Each is tried on the error's code and message. A pooler has no SQLSTATE of its own for a refused login. */
const cures: [RegExp, string][] = [
  [/^ERR_TLS_CERT_ALTNAME/, "In the database URL, use the hostname that is in the server's certificate."],
  [/^CERT_(HAS_EXPIRED|NOT_YET_VALID)/, "Renew the server's certificate, or correct this machine's clock."],
  [
    /^(\w*SELF_SIGNED|UNABLE_TO_|CERT_|INVALID_(CA|PURPOSE))|sslmode=verify-ca requires/,
    "Download your provider's CA certificate, and add sslmode=verify-full&sslrootcert=FILE to the database URL.",
  ],
  [
    /^(ENOENT|EACCES|ENOTDIR|EISDIR) .*, (open|read)\b|^ERR_OSSL_/,
    'sslrootcert, sslcert and sslkey in the database URL must name PEM files that this process can read.',
  ],
  [
    /does not support SSL|^ERR_SSL_.*(PROTOCOL|VERSION|HANDSHAKE|CERTIFICATE|UNKNOWN_CA)/,
    'Make sslmode, sslcert and sslkey in the database URL agree with what the server offers and asks for.',
  ],
  [/SSL (connection is )?required|connection is insecure/i, 'Add sslmode=verify-full to the database URL.'],
  [
    /SASL|password must be|authentication failed|wrong password/i,
    'Put the correct password in the database URL, or in PGPASSWORD.',
  ],
  [/no such (user|database)|user not found/i, 'Check the user and the database in the database URL.'],
  [
    /^(ERR_INVALID_URL|ERR_SOCKET_BAD_PORT)|URI malformed/,
    'Correct the database URL, and percent-encode its password.',
  ],
]

/** Resources, a database that is closed, starting or stopping, and a pooler that cannot reach it. */
const passing = /^(08|53|55|57|58|XX)/

function cureFor(error: Error): string | undefined {
  const text = `${field(error, 'code')} ${error.message}`
  const state = sqlState(error)
  const known = cures.find(([pattern]) => pattern.test(text))?.[1]
  if (known || state === undefined || passing.test(state)) return known
  return "Check the database URL, and its user's permission to connect."
}

/** Whatever the reason, a request gets 503. The cause is for the operator. */
export function failureToConnect(error: unknown): HallpassError {
  if (error instanceof HallpassError) return error
  const unavailable = (cause: unknown) => new HallpassError('store_unavailable', undefined, { cause })
  if (!(error instanceof Error)) return unavailable(error)
  const cure = cureFor(error)
  if (cure === undefined) return unavailable(error)
  const cause = new WrongSetting(`${error.message.replace(/\.?\s*$/, '.')} ${cure}`, { cause: error })
  return unavailable(Object.assign(cause, { code: field(error, 'code') }))
}

/** Whether a start should wait. A wrong setting or a read-only server needs someone to act. */
export function isOutage(error: unknown): boolean {
  if (!hasCode(error, 'store_unavailable') || error.cause instanceof WrongSetting) return false
  return !/^(28|3D|25006)/.test(sqlState(error.cause) ?? '')
}
