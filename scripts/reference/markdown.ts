import { posix } from 'node:path'

export const code = (text: string) => `\`${text}\``

export function table(headings: string[], rows: string[][]): string {
  return [headings, headings.map(() => '---'), ...rows]
    .map((cells) => `|${cells.map((cell) => cell.replaceAll('|', '\\|')).join('|')}|`)
    .join('\n')
}

/** One table under each title. By default, titles are in the order in which they first appear. */
export function sections(
  headings: string[],
  rows: { section: string; cells: string[] }[],
  titles = [...new Set(rows.map(({ section }) => section))],
): string {
  return titles
    .map((title) => {
      const own = rows.filter(({ section }) => section === title).map(({ cells }) => cells)
      return `## ${title}\n\n${table(headings, own)}`
    })
    .join('\n\n')
}

/** A name, linked from a page in `directory` to the page that explains it. */
export function linked(name: string, see: string | undefined, directory: string): string {
  return see ? `[${code(name)}](${posix.relative(directory, see)})` : code(name)
}

export function required<Value>(description: Value | undefined, what: string): Value {
  if (!description) throw new Error(`${what} has no description. Write a doc comment above it.`)
  return description
}
