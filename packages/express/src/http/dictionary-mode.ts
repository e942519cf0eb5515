import type { IncomingMessage, ServerResponse } from 'node:http'

/** Measured: on Node 20 and 22 it saves over a third of a request's time, and on 24 and 26 it adds as much. */
export const dictionaryModeHelps = /^(11\.3|12\.4)\./.test(process.versions.v8)

/**
 * Express swaps the prototypes of each request and response, after which an older V8 gives them a new hidden class
 * for every property that is added, such as `req.auth`, and every read that follows misses its inline cache. Deleting
 * a property makes an object a dictionary, which has neither cost. Only the order of its keys changes.
 */
export function toDictionaryMode(req: IncomingMessage, res: ServerResponse | undefined): void {
  defineAgain(req, 'res')
  if (res) defineAgain(res, 'req')
}

function defineAgain(object: object, key: string): void {
  const property = Object.getOwnPropertyDescriptor(object, key)
  if (property && Reflect.deleteProperty(object, key)) Object.defineProperty(object, key, property)
}
