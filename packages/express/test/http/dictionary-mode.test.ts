import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { setFlagsFromString } from 'node:v8'
import { startApp } from '@hallpass/test-support/app'
import { expect, onTestFinished, test } from 'vitest'
import { toDictionaryMode } from '../../src/http/dictionary-mode.ts'

setFlagsFromString('--allow-natives-syntax')
const hasFastProperties = new Function('object', 'return %HasFastProperties(object)')
hasFastProperties({})
setFlagsFromString('--no-allow-natives-syntax')

function exchange() {
  const req = new IncomingMessage(new Socket())
  const res = new ServerResponse(req)
  return [Object.assign(req, { res, next() {} }), Object.assign(res, { locals: {} })]
}

test('a request and its response become dictionaries, with the same properties', () => {
  const both = exchange()
  const properties = () => both.map((each) => Object.getOwnPropertyDescriptors(each))
  const before = properties()
  expect(both.map(hasFastProperties)).toEqual([true, true])
  toDictionaryMode(...both)
  expect(both.map(hasFastProperties)).toEqual([false, false])
  expect(properties()).toEqual(before)
})

test('a frozen request is left as it is', () => {
  const [req, res] = exchange().map(Object.freeze)
  toDictionaryMode(req, res)
  expect([req.res, res.req]).toEqual([res, req])
})

test.each([
  [{}, /^(20|22)\./.test(process.versions.node)],
  [{ dictionaryMode: false }, false],
])('with the options %o on this Node, the middleware makes dictionaries: %s', async (options, expected) => {
  const app = await startApp({ users: 'host', ...options })
  onTestFinished(() => app.close())
  const both = exchange()
  await new Promise((next) => app.auth.middleware()(...both, next))
  expect(both.map((each) => !hasFastProperties(each))).toEqual([expected, expected])
})
