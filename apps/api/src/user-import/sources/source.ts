import type { FileRow } from '../columns.ts'
import { nameOf } from '../headings.ts'
import type { LeftBehind } from '../left-behind.ts'
import type { FirebaseParameters } from '../stored-hashes.ts'
import { isEmpty } from '../values.ts'

/** A system whose export needs more than other headings. It rewrites each row into the usual columns. */
export interface Source {
  name: string
  /** `has` says whether any row of the file has that column. */
  recognises(has: (heading: string) => boolean, rows: ExportRow[]): boolean
  /** For what takes the whole file, as where one user is spread over several rows. */
  gather?(rows: ExportRow[]): ExportRow[]
  rewrite?(row: ExportRow, options: { firebase?: FirebaseParameters }): void
  /** What the export is known to leave out. */
  lacks?: string
  /** Its usual export does not say who is blocked. */
  hidesBlocks?: boolean
}

/** A row on its way from another system's shape to ours. Headings match in any letter case or punctuation. */
export class ExportRow implements FileRow {
  readonly line: number
  fields: FileRow['fields']
  readonly leftBehind = new Set<LeftBehind>()
  readonly problems: string[] = []
  /** Why the row is no user to import. */
  skipped?: LeftBehind

  constructor({ line, fields }: FileRow) {
    this.line = line
    this.fields = fields
  }

  get(heading: string): unknown {
    const name = nameOf(heading)
    return this.fields.find(([other, value]) => nameOf(other) === name && !isEmpty(value))?.[1]
  }

  /** Removes a column, and gives its value. */
  take(heading: string): unknown {
    const value = this.get(heading)
    this.fields = this.fields.filter(([other]) => nameOf(other) !== nameOf(heading))
    return value
  }

  /** Fills a column that is missing or empty. */
  offer(heading: string, value: unknown): void {
    if (this.get(heading) === undefined && value !== undefined) this.fields.push([heading, value])
  }

  setHash(hash: string | { problem: string }): void {
    if (typeof hash === 'string') this.fields.push(['password_hash', hash])
    else this.problems.push(hash.problem)
  }

  /** For systems that have users with neither a username nor an email. */
  skipIfNameless(): void {
    if (this.get('email') === undefined && this.get('username') === undefined) this.skipped = 'nameless_users'
  }
}
