import { HallpassError, type Route } from '@hallpass/contract'
import bodyParser from 'body-parser'
import type { Request, Response } from 'express'

const defaultLimit = 64 * 1024
const formType = 'application/x-www-form-urlencoded'
const deepest = 10

function isTooDeep(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null) return false
  return depth === deepest || Object.values(value).some((part) => isTooDeep(part, depth + 1))
}

function parse(text: string, isForm: boolean): unknown {
  if (isForm) return Object.fromEntries(new URLSearchParams(text))
  try {
    return JSON.parse(text.replace(/^\uFEFF/, '') || '{}')
  } catch {
    throw new HallpassError('invalid_request', 'The body is not valid JSON')
  }
}

/** Reads the body of one of our routes, whether or not a parser of the host's has been there first. */
export function bodyReader(route: Route): (req: Request, res: Response) => Promise<unknown> {
  const limit = route.maxBodyBytes ?? defaultLimit
  const tooLarge = () => new HallpassError('too_large', `The body may have at most ${limit} bytes`)
  const readBytes = bodyParser.raw({ type: () => true, limit })

  return async (req, res) => {
    const length = Number(req.headers['content-length'] ?? 0)
    if (length > limit) throw tooLarge()
    if (length === 0 && req.headers['transfer-encoding'] === undefined) return {}
    const isForm = route.form === true && Boolean(req.is(formType))
    if (!isForm && !req.is(['json', '+json'])) {
      throw new HallpassError('invalid_request', 'Send the body as JSON, with Content-Type: application/json')
    }

    const failure = req.readableEnded ? undefined : await new Promise((done) => readBytes(req, res, done))
    if (failure instanceof Error) {
      throw Reflect.get(failure, 'status') === 413
        ? tooLarge()
        : new HallpassError('invalid_request', 'The body could not be read')
    }
    const read: unknown = req.body
    const body = typeof read === 'string' || Buffer.isBuffer(read) ? parse(read.toString(), isForm) : read
    if (isTooDeep(body))
      throw new HallpassError('invalid_request', `The body may nest ${deepest} levels deep`)
    return body
  }
}
