import ts from 'typescript'
import { kindsOf, type Part, partsOf, required, type Shape, shapeOf, union } from './shape.ts'

const { TypeFlags, SymbolFlags } = ts

const isForeign = (declaration: ts.Declaration) =>
  declaration.getSourceFile().fileName.includes('/node_modules/')
const allForeign = (symbol?: ts.Symbol) =>
  Boolean(symbol?.declarations?.length && symbol.declarations.every(isForeign))

function isPublic(member: ts.Symbol): boolean {
  const hidden = ts.ModifierFlags.NonPublicAccessibilityModifier
  if (/^(__@|#|prototype$)/.test(member.name)) return false
  return !member.declarations?.some((declaration) => ts.getCombinedModifierFlags(declaration) & hidden)
}

/** Spells our types out, so that no internal name or file shows. Those of other packages keep their names. */
function describer(checker: ts.TypeChecker) {
  const open = new Set<ts.Type>()

  function part(type: ts.Type, optional: boolean): Part {
    const shape = describe(type)
    const kinds = kindsOf(shape).filter((kind) => !optional || kind !== 'undefined')
    return { optional, shape: shapeOf(kinds, partsOf(shape)) }
  }

  function signature(call: ts.Signature, kind: string): Shape {
    const parameters = call.parameters.map((parameter, index): [string, Part] => {
      const node = parameter.valueDeclaration
      const optional =
        node && ts.isParameter(node) && (checker.isOptionalParameter(node) || node.dotDotDotToken)
      return [`(${index})`, part(checker.getTypeOfSymbol(parameter), Boolean(optional))]
    })
    return shapeOf([kind], [...parameters, ['=>', required(describe(call.getReturnType()))]])
  }

  function object(type: ts.Type): Shape {
    const typeArguments = () => checker.getTypeArguments(type as ts.TypeReference)
    if (checker.isArrayType(type) || checker.isTupleType(type)) {
      const kind = type.symbol?.name === 'ReadonlyArray' ? 'readonly array' : 'array'
      return shapeOf([kind], [['[]', required(union(typeArguments().map(describe)))]])
    }
    const name = type.symbol?.name ?? '__type'
    if (!name.startsWith('__') && allForeign(type.symbol)) {
      const holdsOurs = /^(Promise|Async(Iterable|Generator)|(Readonly)?(Map|Set))$/.test(name)
      const held = holdsOurs ? typeArguments().map(describe) : []
      return shapeOf(
        [name],
        held.map((shape, index) => [`<${index}>`, required(shape)]),
      )
    }

    const members = checker
      .getPropertiesOfType(type)
      .filter((member) => isPublic(member) && !allForeign(member))
      .map((member): [string, Part] => [
        `.${member.name}`,
        part(checker.getTypeOfSymbol(member), Boolean(member.flags & SymbolFlags.Optional)),
      ])
    const indexed = checker
      .getIndexInfosOfType(type)
      .map((info): [string, Part] => ['[]', required(describe(info.type))])
    const calls = [
      ...type.getCallSignatures().map((call) => signature(call, 'function')),
      ...type.getConstructSignatures().map((call) => signature(call, 'class')),
    ]
    const bases = (type.getBaseTypes() ?? []).filter(
      (base) => allForeign(base.symbol) && base.isClassOrInterface(),
    )
    const callable = calls.length > 0 ? union(calls) : 'object'
    const kinds = [...kindsOf(callable), ...bases.map((base) => base.symbol.name)]
    return shapeOf(kinds, [...members, ...indexed, ...partsOf(callable)])
  }

  function describe(type: ts.Type): Shape {
    if (type.flags & (TypeFlags.Any | TypeFlags.Unknown)) return 'unknown'
    if (type.flags & TypeFlags.Void) return 'undefined'
    if (type.flags & TypeFlags.NonPrimitive) return 'object'
    if (type.isUnion()) return union(type.types.map(describe))
    if (type.flags & TypeFlags.Substitution) return describe((type as ts.SubstitutionType).baseType)
    if (type.flags & TypeFlags.TypeParameter) {
      const usual = type.getDefault() ?? type.getConstraint()
      return usual ? describe(usual) : 'unknown'
    }
    // What depends on a type argument, as a route's answer does. The OpenAPI document covers those.
    if (type.flags & TypeFlags.InstantiableNonPrimitive) return 'generic'
    if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return checker.typeToString(type)
    if (type.isIntersection()) {
      const primitive = type.types.find((each) => each.flags & (TypeFlags.String | TypeFlags.Number))
      if (primitive) return describe(primitive)
    }
    if (open.has(type)) return 'recursive'
    open.add(type)
    const shape = object(type)
    open.delete(type)
    return shape
  }

  return describe
}

/** The exports of each entry point, given its declaration file, and what they add to Express's `Request`. */
export function shapeOfTypes(entries: Record<string, string>): Shape {
  const program = ts.createProgram(Object.values(entries), {
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
  })
  const checker = program.getTypeChecker()
  const describe = describer(checker)

  function exportsOf(path: string): Shape {
    const file = program.getSourceFile(path)
    if (!file) throw new Error(`${path} is missing`)
    const module = checker.getSymbolAtLocation(file)
    const parts = new Map<string, Part>()
    for (const exported of module ? checker.getExportsOfModule(module) : []) {
      const symbol = exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      if (symbol.flags & SymbolFlags.Value)
        parts.set(exported.name, required(describe(checker.getTypeOfSymbol(symbol))))
      if (symbol.flags & SymbolFlags.Type) {
        parts.set(`type ${exported.name}`, required(describe(checker.getDeclaredTypeOfSymbol(symbol))))
      }
    }
    return shapeOf(['module'], parts)
  }

  const modules = Object.entries(entries).map(([name, path]) => [name, exportsOf(path)])
  const namespace = checker.resolveName('Express', undefined, SymbolFlags.Namespace, false)
  const request = namespace?.exports?.get(ts.escapeLeadingUnderscores('Request'))
  if (request) modules.push(['Express.Request', describe(checker.getDeclaredTypeOfSymbol(request))])
  return Object.fromEntries(modules)
}
