import { buffer } from 'node:stream/consumers'
import { asWorkbook } from '@hallpass/core/audit/xlsx'
import { startApp } from '@hallpass/test-support/app'
import { member } from '@hallpass/test-support/members'
import readWorkbook from 'read-excel-file/node'
import { expect, onTestFinished, test } from 'vitest'

test('a spreadsheet reads names as they were written', async () => {
  const app = await startApp()
  onTestFinished(() => app.close())
  const names = ['007123', '2024-03-01', '1e5']
  for (const username of names) await member(app, { username })
  const file = await buffer(await app.auth.audit.export({ format: 'xlsx', action: 'user.create' }))
  const [{ data }] = await readWorkbook(file)
  expect(data.map((row) => row[7])).toEqual(['target_name', ...names.reverse()])
})

test('no text, long cell or full sheet loses anything, and batches are read as pieces are taken', async () => {
  const long = '😀x'.repeat(20_000)
  let read = 0
  async function* batches() {
    for (const text of ['=1+1', '<b>&amp;]]>', long]) yield [[String(++read), text]]
  }
  const pieces = asWorkbook(['n', 'text'], batches(), 3)
  const first = await pieces.next()
  expect(read).toBe(1)
  const [one, two] = await readWorkbook(Buffer.concat([first.value, await buffer(pieces)]))
  expect(one.data).toEqual([
    ['n', 'text'],
    ['1', '=1+1'],
    ['2', '<b>&amp;]]>'],
  ])
  const [, ...cells] = two.data[1]
  expect(cells.join('')).toBe(long)
  expect(Math.max(...cells.map((cell) => cell.length))).toBeLessThan(32_768)
})
