import { HallpassError } from '@hallpass/contract'

export function field(error: unknown, name: string): string | undefined {
  const value = error instanceof Error ? Reflect.get(error, name) : undefined
  return typeof value === 'string' ? value : undefined
}

/** The SQLSTATE, where the server itself answered with an error. */
export function sqlState(error: unknown): string | undefined {
  return field(error, 'severity') === undefined ? undefined : field(error, 'code')
}

/** The name of the unique constraint that a statement broke, if that is why it failed. */
export function violatedUnique(error: unknown): string | undefined {
  return sqlState(error) === '23505' ? field(error, 'constraint') : undefined
}

export function isDeadlock(error: unknown): boolean {
  return sqlState(error) === '40P01'
}

// Connection, login, missing database, resources, shutdown, I/O, a read-only server, an idle or lock timeout.
const unavailable = /^(08|28|3D|53|57|58|25006|25P03|55P03|0A000)/
const unstorableText = /^(22021|22P05)$/

/** These can have any code: a pooler that ends the connection, and a table's file that cannot be written. */
function isServerTrouble(error: unknown): boolean {
  return field(error, 'severity') === 'FATAL' || field(error, 'file') === 'md.c'
}

/** Turns what a driver threw into our error, where it is not a fault of the statement. */
export function translate(error: unknown): unknown {
  if (error instanceof HallpassError) return error
  const state = sqlState(error)
  if (state === undefined || unavailable.test(state) || isServerTrouble(error)) {
    return new HallpassError('store_unavailable', undefined, { cause: error })
  }
  if (state === '23503') {
    return new HallpassError('conflict', 'Something that this refers to has just been deleted', {
      cause: error,
    })
  }
  if (unstorableText.test(state)) {
    return new HallpassError('invalid_request', 'The text has a character that cannot be stored, such as NUL')
  }
  return error
}
