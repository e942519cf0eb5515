import { type HallpassOptions, optionsSchema, parseOptions } from '@hallpass/core'
import type * as z from 'zod'
import { readBoolean } from '../text/boolean.ts'
import { nearest } from '../text/suggest.ts'
import { quoted } from '../text/terminal.ts'
import { type SettingName, schema, settingNames, type Values } from './schema.ts'
import { readList } from './value-types.ts'

type Path = PropertyKey[]

export const snakeCase = (name: string) =>
  name.replace(/(?<=[a-z])[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)
const camelCase = (name: string) => name.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())

const providerKeys = optionsSchema.shape.providers
  .unwrap()
  .element.options.flatMap((provider) => Object.keys(provider.shape).map(snakeCase))

/** Builds the library's options and has the library check them, but reports each fault as a setting's. */
export function toOptions(values: Values, labelOf: (name: SettingName) => string) {
  const usesS3 = values.AUTH_MODE === 's3' || values.S3_LOGIN
  const options = usesS3 ? { s3: { primary: values.AUTH_MODE === 's3' } } : {}
  for (const name of settingNames) {
    const path = schema[name].option?.split('.')
    if (!path || values[name] === undefined || (path[0] === 's3' && !usesS3)) continue
    if (path[0] === 'signUp' && !values.SIGN_UP) continue
    put(options, path, name === 'SSO_PROVIDERS' ? withCamelKeys(values[name]) : values[name])
  }
  for (const issue of issuesOf(options)) readAsExpected(options, issue)
  const problems = issuesOf(options).flatMap((issue) => describe(issue, options, labelOf))
  if (problems.length === 0) problems.push(...conflictsIn(options, values, labelOf))
  return { options: options as HallpassOptions, problems }
}

/** The library checks how options go together only once each is valid, and names the first one at fault. */
function conflictsIn(options: object, values: Values, labelOf: (name: SettingName) => string): string[] {
  try {
    parseOptions(options)
    return []
  } catch (error) {
    const [, option, rest] = /Invalid Hallpass option (\w+)(.*)/s.exec(String(error)) ?? []
    const name = settingNames.find(
      (each) => values[each] !== undefined && schema[each].option?.split('.')[0] === option,
    )
    if (option === undefined || name === undefined) throw error
    return [`${labelOf(name)}${rest}.`]
  }
}

function issuesOf(options: object): z.core.$ZodIssue[] {
  return optionsSchema.safeParse(options).error?.issues ?? []
}

/** Inside a provider or a role all is text so far. The library says where it wants a boolean or a list. */
function readAsExpected(options: object, issue: z.core.$ZodIssue): void {
  const written = valueAt(options, issue.path)
  if (issue.code !== 'invalid_type' || typeof written !== 'string') return
  if (issue.expected === 'boolean') put(options, issue.path, readBoolean(written) ?? written)
  if (issue.expected === 'array') put(options, issue.path, readList(written))
}

function describe(
  issue: z.core.$ZodIssue,
  options: object,
  labelOf: (name: SettingName) => string,
): string[] {
  const path = `${issue.path.map(String).join('.')}.`
  const name = settingNames.find((each) => path.startsWith(`${schema[each].option}.`))
  if (!name) return [`${path} ${issue.message}`]

  const inside = issue.path.slice(schema[name].option?.split('.').length)
  const steps = inside.map((step) =>
    typeof step === 'number' ? `item ${step + 1}` : snakeCase(String(step)),
  )
  const label = [labelOf(name), ...steps].join(', ')
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map(snakeCase).map((key) => {
      const meant = nearest(key, providerKeys)
      const advice = meant && meant !== key ? ` Did you mean ${meant}?` : ''
      return `${label}: ${quoted(key.replace(/[:=\s].*/s, ''))} is not one of its properties.${advice}`
    })
  }
  const isMissing = issue.code === 'invalid_type' && valueAt(options, issue.path) === undefined
  const message = issue.message.replace(/\b[a-z]+[A-Z]\w+/g, snakeCase)
  return [`${label}: ${isMissing ? 'it must be set' : message}.`]
}

/** Also leaves out what is empty, which in YAML is how a key is left unset. */
function withCamelKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withCamelKeys)
  if (typeof value !== 'object' || value === null) return value
  const given = Object.entries(value).filter(([, each]) => each !== '')
  return Object.fromEntries(given.map(([key, each]) => [camelCase(key), withCamelKeys(each)]))
}

function valueAt(root: object, path: Path): unknown {
  return path.reduce<unknown>((value, step) => Reflect.get(Object(value), step), root)
}

function put(root: object, [step = '', ...rest]: Path, value: unknown): void {
  if (rest.length === 0) {
    Reflect.set(root, step, value)
    return
  }
  if (!Object.hasOwn(root, step)) Reflect.set(root, step, /^\d+$/.test(String(rest[0])) ? [] : {})
  put(Reflect.get(root, step), rest, value)
}
