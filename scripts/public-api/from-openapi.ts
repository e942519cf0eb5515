import { kindsOf, type Part, partsOf, required, type Shape, shapeOf, union } from './shape.ts'

interface Schema {
  $ref?: string
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  anyOf?: Schema[]
  oneOf?: Schema[]
  allOf?: Schema[]
  properties?: Record<string, Schema>
  required?: string[]
  additionalProperties?: Schema | boolean
  items?: Schema
  minimum?: number
  exclusiveMinimum?: number
  minLength?: number
  minItems?: number
  maximum?: number
  exclusiveMaximum?: number
  maxLength?: number
  maxItems?: number
}

interface Message {
  $ref?: string
  required?: boolean
  content?: Record<string, { schema?: Schema }>
}

interface Operation {
  operationId: string
  'x-internal'?: boolean
  security?: Record<string, string[]>[]
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[]
  requestBody?: Message
  responses: Record<string, Message>
}

export interface OpenApiDocument {
  paths: Record<string, Record<string, Operation>>
}

/** Each route as a function from its request to its answers. Those marked internal are not promised. */
export function shapeOfRoutes(document: OpenApiDocument): Shape {
  function resolve<Node extends { $ref?: string }>(node: Node): Node {
    const path = node.$ref?.split('/').slice(1)
    return path
      ? resolve(path.reduce<object>((parent, key) => Reflect.get(parent, key), document) as Node)
      : node
  }

  function describe(given: Schema, open: Schema[] = []): Shape {
    const schema = resolve(given)
    if (open.includes(schema)) return 'recursive'
    const inner = (child: Schema) => describe(child, [...open, schema])
    const alternatives = schema.anyOf ?? schema.oneOf
    if (alternatives) return union(alternatives.map(inner))
    if (schema.allOf) {
      const all = schema.allOf.map(inner)
      return shapeOf(all.flatMap(kindsOf), new Map(all.flatMap((shape) => [...partsOf(shape)])))
    }
    const values = 'const' in schema ? [schema.const] : schema.enum
    if (values) return shapeOf(values.map((value) => JSON.stringify(value)))

    const parts = new Map<string, Part>()
    for (const [name, member] of Object.entries(schema.properties ?? {})) {
      parts.set(`.${name}`, { optional: !schema.required?.includes(name), shape: inner(member) })
    }
    const element = schema.items ?? schema.additionalProperties
    if (typeof element === 'object') parts.set('[]', required(inner(element)))
    const bounds = {
      min: schema.minimum ?? schema.exclusiveMinimum ?? schema.minLength ?? schema.minItems,
      max: schema.maximum ?? schema.exclusiveMaximum ?? schema.maxLength ?? schema.maxItems,
    }
    for (const [key, bound] of Object.entries(bounds))
      if (bound !== undefined) parts.set(key, required(`${bound}`))
    return shapeOf([schema.type ?? 'unknown'].flat(), parts)
  }

  function content(message: Message): Shape {
    const types = Object.entries(resolve(message).content ?? {})
    return shapeOf(
      ['message'],
      types.map(([type, { schema = {} }]) => [type, required(describe(schema))]),
    )
  }

  function route({ operationId, security = [], parameters = [], requestBody, responses }: Operation): Shape {
    const credentials = security
      .flatMap(Object.entries)
      .map(([scheme, scopes]) => [scheme, ...scopes].join(' '))
    const parts = new Map([
      ['operationId', required(JSON.stringify(operationId))],
      ['(credentials)', required(shapeOf(credentials.length > 0 ? credentials : ['unknown']))],
    ])
    for (const { name, in: place, required, schema } of parameters) {
      parts.set(`(${place} ${name})`, { optional: !required, shape: describe(schema) })
    }
    if (requestBody) parts.set('(body)', { optional: !requestBody.required, shape: content(requestBody) })
    for (const [status, response] of Object.entries(responses))
      parts.set(`=> ${status}`, required(content(response)))
    return shapeOf(['function'], parts)
  }

  const routes = Object.entries(document.paths).flatMap(([path, operations]) =>
    Object.entries(operations)
      .filter(([, operation]) => !operation['x-internal'])
      .map(([method, operation]): [string, Part] => [
        `${method.toUpperCase()} ${path}`,
        required(route(operation)),
      ]),
  )
  return shapeOf([], routes)
}
