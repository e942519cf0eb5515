import { expect, test, vi } from 'vitest'
import { createLogger } from '../../src/server/logger.ts'

function logged(LOG_FORMAT, work) {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  work(createLogger({ LOG_LEVEL: 'info', LOG_FORMAT }))
  const text = write.mock.calls.map(([line]) => line).join('')
  write.mockRestore()
  return text
}

test("an error is logged with its cause, and without a driver's rows and connection", () => {
  const cause = Object.assign(new Error('refused'), {
    code: '23502',
    detail: 'hunter2',
    client: { password: 'hunter2' },
  })
  const line = logged('json', (logger) => logger.error({ err: new Error('outer', { cause }) }, 'Failed'))
  expect(JSON.parse(line)).toMatchObject({ level: 'error', msg: 'Failed', err: { cause: { code: '23502' } } })
  expect(line).not.toContain('hunter2')
})

test.each(['json', 'text'])("a user's text stays on one harmless line in the %s log", (format) => {
  const name = 'a\n\u001b[2J\u009b\u202e'
  const line = logged(format, (logger) => logger.warn({ name }, `About ${name}`))
  expect(line).toMatch(/^[ -~]+\n$/)
})
