import { OperatorError, problemList } from '../operator-error.ts'
import { nearest } from '../text/suggest.ts'
import { quoted } from '../text/terminal.ts'
import { accessKind, doubtfulColumns } from './access.ts'
import { columnNamed, columnNames, type FileRow, type ImportedUser, readUser } from './columns.ts'
import { readCsvRows } from './csv.ts'
import { nameOf } from './headings.ts'
import { readJsonRows } from './json.ts'
import { type LeftBehind, leftWith } from './left-behind.ts'
import { sourceOf } from './sources/index.ts'
import { ExportRow } from './sources/source.ts'
import type { FirebaseParameters } from './stored-hashes.ts'

export interface UserFile {
  users: ImportedUser[]
  /** The line on which each user starts. */
  lines: number[]
  ignoredColumns: string[]
  /** The system that the file came from, where its shape shows that. */
  source?: string
  leftBehind: Partial<Record<LeftBehind, number>>
  /** What the file cannot tell us. */
  warnings: string[]
}

export interface ReadOptions {
  /** Columns, or fields inside them as `a.b`, that the operator says do not matter. */
  ignore?: string[]
  firebase?: FirebaseParameters
}

/** Reads CSV or JSON, told apart by content. Throws with every bad row, named by its line. */
export function readUserFile(saved: string, file: string, options: ReadOptions = {}): UserFile {
  // Text copied from a wiki or a chat brings its code fence along.
  const text = saved.replace(/^```\w*$/gm, '')
  const isJson = /\.(json|jsonl|ndjson)$/i.test(file) || /^\s*(\{|\[\s*[{\]])/.test(text)
  const { rows: given, problems } = isJson ? readJsonRows(text, file) : readCsvRows(text, file)
  const ignored = new Set(options.ignore?.map(nameOf))
  const isIgnored = (path: string) => ignored.has(nameOf(path))

  const exported = given.map((row) => new ExportRow(row))
  const source = sourceOf(exported, headingsOf(exported))
  const all = source?.gather?.(exported) ?? exported
  for (const row of all) {
    row.fields = row.fields.filter(([heading]) => !isIgnored(heading))
    source?.rewrite?.(row, options)
  }
  const rows = all.filter((row) => !row.skipped)
  const headings = headingsOf(rows)
  const ignoredColumns = unknownColumns(headings, file)

  const unknown = new Set(['', ...ignoredColumns])
  const doubts = new Map<string, number>()
  const users = rows.map((row) => {
    const unread = row.fields.filter(([heading]) => unknown.has(heading))
    for (const kind of unread.flatMap(leftWith)) row.leftBehind.add(kind)
    const read = readUser(row)
    const doubtful = read.user.active === false ? [] : doubtfulColumns(unread, isIgnored)
    for (const path of doubtful) doubts.set(path, doubts.get(path) ?? row.line)
    problems.push(...[...row.problems, ...read.problems].map((problem) => `line ${row.line}: ${problem}`))
    return read.user
  })
  for (const [path, line] of doubts) {
    problems.push(
      `line ${line}: the column ${quoted(path)} may mean that a user has no access. ` +
        'If so, mark those users in a column "blocked". If not, pass its name to --ignore-column',
    )
  }
  if (problems.length > 0) throw refusedImport(file, problems)
  if (users.length === 0) throw new OperatorError(`${file} contains no users.`)

  const mayHideBlocks = source?.hidesBlocks && ![...headings].some(accessKind)
  const warnings = [
    source?.lacks,
    mayHideBlocks &&
      `This file does not say who is blocked in ${source.name}. Check there, and block those users here.`,
  ]
  return {
    users,
    lines: rows.map((row) => row.line),
    ignoredColumns,
    source: source?.name,
    leftBehind: countLeftBehind(all),
    warnings: warnings.filter((warning) => typeof warning === 'string'),
  }
}

function headingsOf(rows: FileRow[]): Set<string> {
  return new Set(rows.flatMap((row) => row.fields.map(([heading]) => heading)))
}

function countLeftBehind(rows: ExportRow[]): UserFile['leftBehind'] {
  const counts: UserFile['leftBehind'] = {}
  for (const row of rows) {
    for (const kind of row.skipped ? [row.skipped] : row.leftBehind) counts[kind] = (counts[kind] ?? 0) + 1
  }
  return counts
}

export function refusedImport(file: string, problems: string[]): OperatorError {
  const byLine = problems.toSorted(new Intl.Collator('en', { numeric: true }).compare)
  return problemList(`Nothing was imported. Fix these in ${file}:`, byLine)
}

/** Exports carry columns that we have no use for. But to ignore a misspelt `active` would unblock people. */
function unknownColumns(headings: Set<string>, file: string): string[] {
  const unknown = [...headings].filter((heading) => heading !== '' && !columnNamed(heading))
  const present = new Set([...headings].map(columnNamed))
  const absent = columnNames.filter((column) => !present.has(column))
  for (const heading of unknown) {
    const meant = nearest(heading, absent, heading.length > 5 ? 2 : 1)
    if (!meant) continue
    throw new OperatorError(
      `${file} has a column ${quoted(heading)}. If that means ${meant}, name it so; if not, take it out.`,
    )
  }
  return unknown
}
