type Log = (fields: object, message: string) => void

export interface Logger {
  info: Log
  warn: Log
  error: Log
}

const silent: Logger = { info() {}, warn() {}, error() {} }

const toStderr: Log = (fields, message) => {
  const cause = 'err' in fields && fields.err instanceof Error ? ` (${fields.err.message})` : ''
  console.error(`hallpass: ${message}${cause}`)
}

/** A library prints nothing in normal running, so without a logger only warnings and errors show. */
export function defaultLogger(given: Logger | false | undefined): Logger {
  if (given === false) return silent
  return given ?? { info() {}, warn: toStderr, error: toStderr }
}
