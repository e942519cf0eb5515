import { CsvError, parse } from 'csv-parse/sync'
import { OperatorError } from '../operator-error.ts'
import { columnNamed, columnNames, type FileRow } from './columns.ts'
import { firebaseFields, withClaimsQuoted } from './sources/firebase.ts'

const delimiters = [',', ';', '\t', '|']
const mostTitleLines = 30

interface Header {
  line: number
  delimiter: string
  headings: string[]
}

export function readCsvRows(text: string, file: string): { rows: FileRow[]; problems: string[] } {
  const lines = text.split('\n')
  const header = findHeader(lines)
  if (!header) return readHeaderless(lines.map(withClaimsQuoted), file)
  const rows: FileRow[] = []
  const problems: string[] = []
  const width = header.headings.findLastIndex((heading) => heading !== '') + 1

  for (const { line, cells } of records(lines, header, file)) {
    const repeatsHeader = cells.every((cell, index) => cell === header.headings[index])
    if (repeatsHeader || cells.every((cell) => cell === '')) continue
    // A row that lost cells may have lost its `active`, and one that gained some has them out of place.
    if (cells.length < width || cells.slice(width).some((cell) => cell !== '')) {
      problems.push(`line ${line}: the header has ${width} columns, and this row has ${cells.length}`)
      continue
    }
    rows.push({ line, fields: header.headings.map((heading, index) => [heading, cells[index] ?? '']) })
  }
  return { rows, problems }
}

/** The line, among any titles and `sep=` above the data, that names the most columns that we know. */
function findHeader(lines: string[]): Header | undefined {
  let best: Header | undefined
  let mostKnown = 0
  for (const [index, text] of lines.slice(0, mostTitleLines).entries()) {
    const declared = /^"?sep=(.)/i.exec(lines[0] ?? '')?.[1]
    for (const delimiter of declared ? [declared] : delimiters) {
      const headings = cellsOf(text, delimiter)
      // A display name such as "Mail" makes no header.
      if (firebaseFields(cellsOf(withClaimsQuoted(text), delimiter))) return undefined
      const known = new Set(headings.map(columnNamed).filter(Boolean))
      // Clerk's name for it.
      if (headings.includes('primary_email_address')) known.add('email')
      if (known.size <= mostKnown || !(known.has('username') || known.has('email'))) continue
      best = { line: index + 1, delimiter, headings }
      mostKnown = known.size
    }
  }
  return best
}

/** Only Firebase's export has no header. */
function readHeaderless(lines: string[], file: string): { rows: FileRow[]; problems: string[] } {
  const top = lines.slice(0, mostTitleLines)
  const delimiter = delimiters.find((mark) => top.some((text) => firebaseFields(cellsOf(text, mark))))
  if (delimiter) {
    const rows: FileRow[] = []
    const problems: string[] = []
    for (const { line, cells } of records(lines, { line: 0, delimiter, headings: [] }, file)) {
      const fields = firebaseFields(cells)
      const isTitle = rows.length === 0 && cells.slice(2).every((cell) => cell === '')
      if (fields) rows.push({ line, fields })
      else if (!isTitle && cells.some((cell) => cell !== '')) {
        problems.push(`line ${line}: the columns are not where Firebase puts them. Export as JSON`)
      }
    }
    return { rows, problems }
  }
  throw new OperatorError(
    `${file} has no header with a username or an email column. The columns are ${columnNames.join(', ')}.`,
  )
}

function cellsOf(line: string, delimiter: string): string[] {
  const [cells = []] = parse(line, { ...dialect(delimiter), skip_records_with_error: true })
  return cells.map((cell) => cell.trim())
}

function dialect(delimiter: string) {
  return { delimiter, record_delimiter: '\n', relax_column_count: true, relax_quotes: true, trim: true }
}

function records(lines: string[], header: Header, file: string) {
  const found: { line: number; cells: string[] }[] = []
  let line = header.line + 1
  try {
    parse(lines.slice(header.line).join('\n'), {
      ...dialect(header.delimiter),
      on_record(cells, context) {
        found.push({ line, cells: cells.map((cell) => cell.trim()) })
        line = header.line + context.lines + 1
        return null
      },
    })
  } catch (error) {
    if (!(error instanceof CsvError)) throw error
    throw new OperatorError(`${file}, line ${line}: a quote is opened and not closed at the end of its cell.`)
  }
  return found
}
