import { readFileSync } from 'node:fs'
import { defaultPolicy } from '@hallpass/contract'
import { optionsSchema, parseOptions } from '@hallpass/core/options'
import { expect, test } from 'vitest'
import { loadSettings } from '../../src/settings/load.ts'
import { defaults, schema, settingNames } from '../../src/settings/schema.ts'
import { useScratch } from '../scratch.ts'

const scratch = useScratch()
const read = (path) => readFileSync(new URL(`../../../../${path}`, import.meta.url), 'utf8')

test('setting every default that the docs give changes nothing', () => {
  const rows = read('docs/settings.md').matchAll(/^\|\[?`(\w+)`[^|]*\|[^|]+\|`([^`]+)`\|/gm)
  // The defaults of these are applied where they are used, so the parsed options do not show them.
  const appliedLater = /^(DATA_DIR|TOKEN_\w+|S3_REGION)$/
  const env = Object.fromEntries(
    [...rows].filter(([, name]) => !appliedLater.test(name)).map(([, name, usual]) => [name, usual]),
  )
  const { values, options } = loadSettings({ env, directory: scratch() })
  expect(values).toMatchObject(defaults)
  expect(parseOptions({ ...options, logger: false })).toEqual({
    ...parseOptions({ logger: false }),
    policy: defaultPolicy,
  })
})

test('every library option that a server can use has a setting', () => {
  const covered = new Set(settingNames.map((name) => schema[name].option?.split('.')[0]))
  expect(
    Object.keys(optionsSchema.shape)
      .filter((option) => !covered.has(option))
      .sort(),
  ).toEqual(['basePath', 'dictionaryMode', 'loadUser', 'logger', 'users'])
})

test('the example files set nothing', () => {
  const directory = scratch({
    '.env': read('.env.example'),
    'config/settings.yaml': read('config/settings.yaml'),
  })
  expect(loadSettings({ env: {}, directory })).toEqual({
    values: defaults,
    options: {},
    policySources: {},
    warnings: [],
  })
})

test('config/settings.yaml, with its comment marks taken out, is valid and sets every setting', () => {
  const yaml = read('config/settings.yaml')
    .replace(/^ {2}# /gm, '  ')
    .replace(/\$\{\w+\}/g, 'x'.repeat(32))
  const { values } = loadSettings({ env: {}, directory: scratch({ 'config/settings.yaml': yaml }) })
  expect(Object.keys(values).sort()).toEqual(settingNames.toSorted())
})

test("the strict policy's settings give the options that its code passes", () => {
  const [code, yaml] = [...read('docs/asvs.md').matchAll(/```(?:js|yaml)\n(.*?)```/gs)].map(
    ([, text]) => text,
  )
  const passed = new Function('createHallpass', 'process', `${code}return auth`)((given) => given, {
    env: {},
  })
  const directory = scratch({ 'config/settings.yaml': yaml })
  expect(loadSettings({ env: {}, directory }).options).toEqual(passed)
})
