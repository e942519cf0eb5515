import { isMap, isNode, isScalar, LineCounter, type Node, parseDocument, visit, type YAMLMap } from 'yaml'
import { letters, nearest } from '../text/suggest.ts'
import { quoted } from '../text/terminal.ts'
import { schema, settingNames } from './schema.ts'
import { emptySource, type Source } from './source.ts'
import type { Written } from './value-types.ts'

const byKey = new Map(settingNames.map((name) => [schema[name].key, name]))
const sections = new Set([...byKey.keys()].filter((key) => key.includes('.')).map((key) => key.split('.')[0]))

// The parser's own messages can quote a value, which may be a secret.
const syntaxAdvice: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces, not tabs.',
  DUPLICATE_KEY: 'This property is given twice. Keep one.',
  MULTIPLE_DOCS: 'Keep all the settings in one document, with no second "---".',
  BAD_DQ_ESCAPE: 'Put a value that contains a backslash in single quotes.',
}
const usualAdvice =
  'Check the indentation and the space after each colon, and put a value that contains ": " or starts with a symbol in quotes.'

/** Reads settings.yaml. A value that is exactly `${NAME}` is taken from `variables`. */
export function fromYaml(text: string, file: string, variables: Map<string, string>): Source {
  const source = emptySource()
  const lineCounter = new LineCounter()
  const document = parseDocument(text, {
    schema: 'failsafe',
    lineCounter,
    prettyErrors: false,
    logLevel: 'error',
  })
  const placeAt = (offset = 0) => `${file}, line ${lineCounter.linePos(offset).line}`
  const placeOf = (node: unknown) => placeAt(isNode(node) ? node.range?.[0] : 0)

  const [fault] = [...document.errors, ...document.warnings]
  if (fault) {
    source.problems.push(
      `${placeAt(fault.pos[0])} is not valid YAML. ${syntaxAdvice[fault.code] ?? usualAdvice}`,
    )
    return source
  }

  visit(document, {
    Alias(_, alias) {
      if (!alias.resolve(document))
        source.problems.push(`${placeOf(alias)}: put a value that starts with * in quotes.`)
    },
    Scalar(role, scalar) {
      if (role === 'key') return
      const value = String(scalar.value)
      const reference = /^\$\{(\w+)\}$/.exec(value)?.[1]
      if (scalar.anchor && value === '') {
        source.problems.push(`${placeOf(scalar)}: put a value that starts with & in quotes.`)
      } else if (reference) {
        scalar.value = variables.get(reference) ?? ''
        if (!scalar.value) source.problems.push(`${placeOf(scalar)}: the variable ${reference} is not set.`)
      } else if (scalar.type === 'PLAIN' && /^(~|null|Null|NULL)$/.test(value)) {
        scalar.value = ''
      }
    },
  })

  function readValue(key: string, node: Node, place: string): void {
    const name = byKey.get(key)
    if (!name) return
    const earlier = source.entries.get(name)
    if (earlier)
      source.problems.push(`${key} (${place}): it is also set by ${earlier.label}. Keep one of the two.`)
    try {
      const written: Written = node.toJS(document)
      // A list or map that holds itself, through an alias, throws here.
      JSON.stringify(written)
      source.entries.set(name, { written, label: `${key} (${place})` })
    } catch {
      source.problems.push(`${key} (${place}): write the value out, without aliases.`)
    }
  }

  function readSection(map: YAMLMap, prefix: string): void {
    for (const { key: keyNode, value } of map.items) {
      const key = prefix + String(keyNode)
      const place = placeOf(keyNode)
      if (!byKey.has(key) && !sections.has(key)) source.problems.push(unknownKey(key, place))
      else if (!isNode(value) || isBlank(value)) continue
      else if (byKey.has(key)) readValue(key, value, place)
      else if (isMap(value)) readSection(value, `${key}.`)
      else
        source.problems.push(
          `${key} (${place}) is a section. Put its settings under it, indented, as "name: value".`,
        )
    }
  }

  const root = document.contents
  if (source.problems.length > 0 || root === null || isBlank(root)) return source
  if (isMap(root)) readSection(root, '')
  else source.problems.push(`${placeOf(root)}: write each setting as "name: value", under its section.`)
  return source
}

function isBlank(node: Node): boolean {
  return isScalar(node) && String(node.value).trim() === ''
}

function unknownKey(key: string, place: string): string {
  // A key that ran into its value, as in `{ password:hunter2 }`, is cut where the value starts.
  const [shown = ''] = key.split(/[:=\s]/)
  const meant = keyMeantBy(shown)
  const advice = meant ? `Did you mean ${meant}?` : 'docs/settings.md lists them all.'
  return `${quoted(shown)} (${place}) is not a setting. ${advice}`
}

/** By spelling, or else the same key in another section, or the key of that environment variable. */
function keyMeantBy(key: string): string | undefined {
  const last = (path: string) => path.slice(path.lastIndexOf('.') + 1)
  const keys = [...byKey.keys()]
  const variable = settingNames.find((name) => letters(name) === letters(last(key)))
  const ending = nearest(last(key), keys.map(last), key.length > 8 ? 2 : 1)
  return (
    nearest(key, [...keys, ...[...sections].map(String)]) ??
    (variable && schema[variable].key) ??
    keys.find((known) => last(known) === ending) ??
    keys.find((known) => known.startsWith(`${key}_`))
  )
}
