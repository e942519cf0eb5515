import { OperatorError } from '../operator-error.ts'
import { columnNamed, type FileRow } from './columns.ts'
import { type Fields, isObject, objectsIn, written } from './values.ts'

// A string, which may hold braces, or one of the marks that give JSON its shape.
const tokens = /"(?:[^"\\\n]|\\.)*"|[{}[\]\n]/g

const listKeys = ['users', 'user', 'data']

/** Reads `[{…}, …]`, `{ "users": [{…}, …] }`, or one object after another, as in JSON Lines. */
export function readJsonRows(text: string, file: string): { rows: FileRow[]; problems: string[] } {
  const rows: FileRow[] = []
  for (const document of documents(withoutAsides(text))) {
    const value = parseDocument(document.text, document.line, file)
    const wrapper = isObject(value) ? value : {}
    const key = listKeys.find(
      (name) => Array.isArray(wrapper[name]) && (name === 'users' || !isUser(wrapper)),
    )
    if (key && wrapper.enabled === false) {
      throw new OperatorError(
        `${file} has "enabled": false above its users, which may mean that none has access. If they do, take it out.`,
      )
    }
    const items = key ? wrapper[key] : value
    const list = Array.isArray(items) ? items : [items]
    const starts = Array.isArray(items) ? itemLines(document.text, key) : []
    const accounts = accountsByUser(key ? wrapper : {})
    for (const [index, item] of list.entries()) {
      if (!isObject(item)) {
        throw new OperatorError(
          `${file}: item ${index + 1} of the list on line ${document.line} is not an object.`,
        )
      }
      const fields = Object.entries(item)
      if (accounts.has(written(item.id))) fields.push(['accounts', accounts.get(written(item.id))])
      rows.push({ line: document.line + (starts[index] ?? 0), fields })
    }
  }
  return { rows, problems: [] }
}

function isUser(object: Fields): boolean {
  return Object.keys(object).some((key) => ['username', 'email'].includes(columnNamed(key) ?? ''))
}

/** Better Auth and Auth.js have a table of accounts beside that of users. */
function accountsByUser(tables: Fields): Map<string, Fields[]> {
  const byUser = new Map<string, Fields[]>()
  for (const account of objectsIn(tables.accounts ?? tables.account)) {
    const id = written(account.userId ?? account.user_id)
    if (id) byUser.set(id, [...(byUser.get(id) ?? []), account])
  }
  return byUser
}

/** Drops the comments and last commas that people add by hand, and keeps every line where it was. */
function withoutAsides(text: string): string {
  const blank = (match: string) => (match.startsWith('"') ? match : match.replace(/[^\n]/g, ''))
  return text
    .replace(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[\s\S]*?\*\//g, blank)
    .replace(/"(?:[^"\\\n]|\\.)*"|,(?=\s*[\]}])/g, blank)
}

/** Each token with the line it is on, counted from 0, and the brackets that are open after it. */
function* scan(text: string) {
  let line = 0
  let depth = 0
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (token === '\n') line += 1
    if (token === '{' || token === '[') depth += 1
    if (token === '}' || token === ']') depth -= 1
    yield { token, index, line, depth }
  }
}

function* documents(text: string) {
  let start = 0
  let line = 1
  for (const at of scan(text)) {
    if (at.token !== '\n' || at.depth > 0) continue
    if (text.slice(start, at.index).trim()) yield { text: text.slice(start, at.index), line }
    start = at.index + 1
    line = at.line + 1
  }
  if (text.slice(start).trim()) yield { text: text.slice(start), line }
}

function itemLines(text: string, key: string | undefined): number[] {
  const wrapped = key !== undefined
  const lines: number[] = []
  let inList = !wrapped
  for (const { token, line, depth } of scan(text)) {
    if (wrapped && depth === 1 && token.startsWith('"')) inList = token === `"${key}"`
    if (inList && token === '{' && depth === (wrapped ? 3 : 2)) lines.push(line)
  }
  return lines
}

function parseDocument(text: string, firstLine: number, file: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    // The parser's own message quotes the file, hashes included, so only its position is passed on.
    const position = /position (\d+)/.exec(String(error))?.[1]
    const line = firstLine + text.slice(0, Number(position ?? 0)).split('\n').length - 1
    throw new OperatorError(
      `${file} is not valid JSON, at or after line ${line}. Look for a missing comma or quote.`,
    )
  }
}
