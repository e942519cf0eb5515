import { existsSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { Policy, PolicySource } from '@hallpass/contract'
import type { HallpassOptions } from '@hallpass/core'
import { problemList } from '../operator-error.ts'
import { readTextFile } from '../text/decode.ts'
import { quoted } from '../text/terminal.ts'
import { parseEnvFile } from './env-file.ts'
import { fromVariables, type Variable } from './from-variables.ts'
import { fromYaml } from './from-yaml.ts'
import { defaults, type SettingName, schema, type Values } from './schema.ts'
import type { Entry, Source } from './source.ts'
import { snakeCase, toOptions } from './to-options.ts'

export interface Settings {
  values: Values
  /** The same, as the library takes them. */
  options: HallpassOptions
  /** Where each key of the policy that is set was read. */
  policySources: Partial<Record<keyof Policy, PolicySource>>
  warnings: string[]
}

interface Places {
  /** What `--config` named. */
  config?: string
  env?: NodeJS.ProcessEnv
  directory?: string
}

const needs: [SettingName, SettingName][] = [
  ['JWT_SECRET_PREVIOUS', 'JWT_SECRET'],
  ['ENCRYPTION_KEY_PREVIOUS', 'ENCRYPTION_KEY'],
  ['TOKEN_PRIVATE_KEY_PREVIOUS', 'TOKEN_PRIVATE_KEY'],
  ['TLS_CERT_FILE', 'TLS_KEY_FILE'],
  ['TLS_KEY_FILE', 'TLS_CERT_FILE'],
]

/** The environment wins over `.env`, and that over the file. Throws with everything that is wrong. */
export function loadSettings({ config, env = process.env, directory = '.' }: Places = {}): Settings {
  const envFile = readEnvFile(join(directory, '.env'))
  const environment = Object.entries(env).map(([name, value = '']) => ({ name, value, place: 'environment' }))
  const variables = new Map(
    [...envFile.variables, ...environment]
      .filter(({ value }) => value)
      .map(({ name, value }) => [name, value]),
  )
  const fromEnv = [fromVariables(envFile.variables), fromVariables(environment)]
  const sources = [...readYamlFile(config, directory, variables), ...fromEnv]
  const entries = new Map(sources.flatMap((source) => [...source.entries]))
  const problems = [...envFile.problems, ...sources.flatMap((source) => source.problems)]
  const warnings = sources.flatMap((source) => source.warnings)
  const labelOf = (name: SettingName) => entries.get(name)?.label ?? `${name} (or ${schema[name].key})`

  const values: Values = { ...defaults }
  for (const [name, entry] of entries) {
    const value = schema[name].type.read(entry.written)
    if (value === undefined) problems.push(notAllowed(name, entry))
    else Reflect.set(values, name, value)
  }
  for (const [name, needed] of needs) {
    if (entries.has(name) && !entries.has(needed))
      problems.push(`${labelOf(name)} needs ${labelOf(needed)} too.`)
  }
  if (entries.has('S3_ENDPOINT') && values.AUTH_MODE !== 's3' && !entries.has('S3_LOGIN')) {
    warnings.push(`${labelOf('S3_ENDPOINT')} does nothing without AUTH_MODE=s3 or S3_LOGIN=true.`)
  }

  // A value that was refused above is not reported again as missing.
  const refused = [...entries].filter(([name]) => values[name] === undefined).map(([, { label }]) => label)
  const built = toOptions(values, labelOf)
  problems.push(...built.problems.filter((problem) => !refused.some((label) => problem.startsWith(label))))
  if (problems.length > 0) throw problemList('The settings are not valid:', [...problems, ...warnings])
  // The library and Express look for it in the environment.
  if (variables.has('NODE_ENV')) env.NODE_ENV = variables.get('NODE_ENV')
  return {
    values,
    options: built.options,
    policySources: policySources([...entries.keys()], fromEnv),
    warnings,
  }
}

function policySources(names: SettingName[], fromEnv: Source[]): Settings['policySources'] {
  const sources = names.flatMap((name) => {
    const [section, key = ''] = schema[name].option?.split('.') ?? []
    const source = fromEnv.some(({ entries }) => entries.has(name)) ? 'env' : 'file'
    return section === 'policy' ? [[snakeCase(key), source]] : []
  })
  return Object.fromEntries(sources)
}

/** Where the embedded database is, or would be. */
export function dataDirectory({ values }: Pick<Settings, 'values'>): string {
  return resolve(values.DATA_DIR ?? '.hallpass')
}

function notAllowed(name: SettingName, { written, label }: Entry): string {
  const { allowed, secret } = schema[name].type
  // A URL may hold a password, and a value that ran on may have taken in the next setting.
  const isShown = typeof written === 'string' && !secret && !/[@?=\n]|\s\S*:/.test(written)
  return `${label}: ${isShown ? `${quoted(written)} is not allowed. It` : 'it'} must be ${allowed}.`
}

function readEnvFile(path: string): { variables: Variable[]; problems: string[] } {
  // Python's virtual environments are often a directory of this name.
  if (!existsSync(path) || statSync(path).isDirectory()) return { variables: [], problems: [] }
  const { entries, problems } = parseEnvFile(readTextFile(path), '.env')
  return { variables: entries.map((entry) => ({ ...entry, place: `.env, line ${entry.line}` })), problems }
}

function readYamlFile(
  config: string | undefined,
  directory: string,
  variables: Map<string, string>,
): Source[] {
  const usual = ['config/settings.yaml', 'config/settings.yml']
  const files = config === undefined ? usual.filter((file) => existsSync(join(directory, file))) : [config]
  return files.map((file) => fromYaml(readTextFile(resolve(directory, file)), file, variables))
}
