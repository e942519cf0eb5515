import { readdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { errorCodes } from '../../src/index.ts'
import { translations } from '../../src/messages/catalogue.ts'
import english from '../../src/messages/en/index.ts'
import { createTranslator, placeholdersOf } from '../../src/messages/translator.ts'

const shapeOf = (messages) =>
  Object.fromEntries(
    Object.entries(messages).map(([key, text]) => [key, [typeof text, ...[...placeholdersOf(text)].sort()]]),
  )

test.each([...translations])(
  '%s has the keys and placeholders of English, and no others',
  async (_, load) => {
    expect(shapeOf((await load()).default)).toEqual(shapeOf(english))
  },
)

test('every area is in the catalogue, and no two share a key', async () => {
  const areas = readdirSync(new URL('../../src/messages/en', import.meta.url)).filter(
    (file) => file !== 'index.ts',
  )
  const loaded = await Promise.all(
    areas.map((file) => import(`../../src/messages/en/${file.slice(0, -3)}.ts`)),
  )
  expect(loaded.flatMap((area) => Object.keys(area.default)).sort()).toEqual(Object.keys(english).sort())
})

test('every error code has a text', () => {
  const errors = Object.keys(errorCodes).map((code) => `error.${code}`)
  expect(errors.filter((key) => !(key in english))).toEqual([])
})

test("a plural follows its language's rules, and English rules where English stands in", () => {
  const texts = { files: { one: '{count} file', other: '{count} files' } }
  const files = { one: '{count} plik', few: '{count} pliki', other: '{count} plików' }
  const polish = createTranslator(texts, 'pl', { files })
  expect([1, 3, 5].map((count) => polish('files', { count }))).toEqual(['1 plik', '3 pliki', '5 plików'])
  expect(createTranslator(texts, 'zh')('files', { count: 1 })).toBe('1 file')
})

test('a value is never read as a text', () => {
  const t = createTranslator({ greeting: '{a} and {b}' })
  expect(t('greeting', { a: '{b} $&', b: 1000 })).toBe('{b} $& and 1,000')
})
