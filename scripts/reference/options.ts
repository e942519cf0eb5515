import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import * as z from 'zod'
import { defaultPolicy } from '../../packages/contract/src/policy.ts'
import { optionsSchema } from '../../packages/core/src/options.ts'
import { commentsIn, type Description } from './comments.ts'
import { code, linked, required, sections } from './markdown.ts'

export interface Option extends Description {
  path: string
  /** The default that the schema applies. */
  value: unknown
}

const core = join(import.meta.dirname, '../../packages/core/src')
const commentsOf = commentsIn(
  readdirSync(core, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('options.ts'))
    .map((file) => join(core, file)),
)

function shapeOf(schema: z.core.$ZodType): z.ZodRawShape | undefined {
  if (schema instanceof z.ZodObject) return schema.shape
  if (schema instanceof z.ZodPipe) return shapeOf(schema.in) ?? shapeOf(schema.out)
  const { def } = schema._zod
  return 'innerType' in def && def.innerType instanceof z.ZodType ? shapeOf(def.innerType) : undefined
}

function defaultOf(path: string, schema: z.core.$ZodType): unknown {
  // The policy's defaults are applied later, below each tenant's own values.
  const [, rule] = /^policy\.(\w+)$/.exec(path) ?? []
  if (!rule) return z.safeParse(schema, undefined).data
  return Reflect.get(defaultPolicy, rule.replace(/[A-Z]/g, '_$&').toLowerCase())
}

/** A group such as `cookie` is listed as its members. */
export function listOptions(shape: z.ZodRawShape = optionsSchema.shape, prefix = ''): Option[] {
  return Object.entries(shape).flatMap(([name, schema]) => {
    const path = prefix + name
    const members = shapeOf(schema)
    if (members) return listOptions(members, `${path}.`)
    const description = required(commentsOf(shape, name).description, `The option ${path}`)
    return [{ path, value: defaultOf(path, schema), ...description }]
  })
}

/** Nothing for no default, or for an empty list or map. */
export function showDefault(value: unknown): string {
  if (typeof value !== 'object' || value === null) return value === undefined ? '' : code(String(value))
  return Object.keys(value).length > 0 ? code(JSON.stringify(value)) : ''
}

/** An option that is not named here is listed under "General". */
const groups = {
  General: [],
  Users: ['users', 'loadUser', 'roles', 'admin', 'personalKeys'],
  'Signing in': [
    'loginUrl',
    'reauthUrl',
    'reauth',
    'findTenant',
    'signUp',
    'loginLimits',
    'passwords',
    'totpWindow',
  ],
  Cookie: ['cookie'],
  'Session policy': ['policy'],
  'Access tokens': ['tokens'],
  'Single sign-on and S3': ['providers', 's3'],
  'Webhooks and mail': ['webhooks', 'mail'],
  'Brand and language': ['brand', 'locales', 'messages'],
}

function groupOf(path: string): string {
  const [name = ''] = path.split('.')
  return Object.entries<string[]>(groups).find(([, names]) => names.includes(name))?.[0] ?? 'General'
}

export function optionTables(): string {
  const rows = listOptions().map(({ path, value, text, usual, see }) => ({
    section: groupOf(path),
    cells: [linked(path, see, 'docs/reference'), usual ?? showDefault(value), text],
  }))
  return sections(['Option', 'Default', 'Meaning'], rows, Object.keys(groups))
}
