import * as z from 'zod'
import { type ErrorBody, type ErrorCode, errorCodes } from './errors.ts'
import { flag } from './fields.ts'
import { session, sessionWithUser } from './sessions.ts'
import { signedIn } from './signed-in.ts'
import { provider } from './sso.ts'
import { user } from './user.ts'
import { managedUser } from './users.ts'

export type JsonSchema = z.core.JSONSchema.JSONSchema

export const errorBody = z.object({
  code: z.enum(Object.keys(errorCodes) as ErrorCode[]),
  message: z.string(),
  fields: z.array(z.object({ path: z.string(), message: z.string() })).optional(),
  reason: z.string().optional(),
  challenge: z.string().optional(),
  methods: z.array(z.string()).optional(),
  tenants: z.array(z.object({ id: z.string(), name: z.string() })).optional(),
}) satisfies z.ZodType<ErrorBody>

/** What many answers share. Each becomes one type in a generated client. */
const names = new Map<z.core.$ZodType, string>([
  [errorBody, 'Error'],
  [user, 'User'],
  [managedUser, 'ManagedUser'],
  [session, 'Session'],
  [sessionWithUser, 'SessionWithUser'],
  [signedIn, 'SignedIn'],
  [provider, 'Provider'],
])

function convert(
  schema: z.core.$ZodType,
  io: 'input' | 'output',
  adjust: (json: JsonSchema, source: z.core.$ZodType) => void,
): JsonSchema {
  const { $schema: _dialect, ...converted } = z.toJSONSchema(schema, {
    io,
    override({ jsonSchema, zodSchema }) {
      // The format says it already, in far fewer characters.
      if (jsonSchema.format === 'date-time') delete jsonSchema.pattern
      adjust(jsonSchema, zodSchema)
    },
  })
  return converted
}

export function requestSchema(schema: z.core.$ZodType): JsonSchema {
  return convert(schema, 'input', (json, source) => {
    if (source === flag) json.type = 'boolean'
  })
}

/** `defined` is the one named schema to spell out rather than refer to. */
export function answerSchema(schema: z.core.$ZodType, defined?: z.core.$ZodType): JsonSchema {
  return convert(schema, 'output', (json, source) => {
    // A later release may add fields to an answer.
    if (json.additionalProperties === false) delete json.additionalProperties
    const name = names.get(source)
    if (!name || source === defined) return
    for (const keyword of Object.keys(json)) delete json[keyword]
    json.$ref = `#/components/schemas/${name}`
  })
}

export function namedSchemas(): Record<string, JsonSchema> {
  return Object.fromEntries([...names].map(([schema, name]) => [name, answerSchema(schema, schema)]))
}
