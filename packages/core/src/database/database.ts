import { type Sql, sql } from './sql.ts'

export interface QueryOptions {
  /** Replaces the usual deadline, for work that is known to be long. */
  timeoutMs?: number
}

export interface Queryable {
  /** Times come back as `Date`, every integer as a number, and JSON parsed. */
  query<Row = never>(statement: Sql, options?: QueryOptions): Promise<Row[]>
}

export interface AfterCommit<Row> {
  /** One statement, with no parameters. */
  text: string
  receive(rows: Row[]): void
}

export interface Connection extends Queryable {
  /** Runs several statements that have no parameters. */
  script(text: string): Promise<void>
  /** Reads just after the commit, on this same connection, before the transaction returns. */
  afterCommit<Row>(read: AfterCommit<Row>): void
}

export interface Database extends Queryable {
  readonly embedded: boolean
  /**
   * A bare transaction. Features use `core.write` or `core.revoke`, which keep the promise.
   * Inside one, use only its own handle: the embedded database has no second connection.
   * `work` may be rolled back and run again if it has to wait for a lock.
   */
  transaction<T>(work: (connection: Connection) => Promise<T>, options?: QueryOptions): Promise<T>
  /** A connection for syncs alone, so that they never queue behind the host's queries. */
  readonly syncConnection: Queryable
  /** Lends connections outside the pool, for long work that needs several at once. */
  apart<T>(work: (db: Database) => Promise<T>): Promise<T>
  /** How many statements and transactions this instance has asked for. */
  uses(): number
  /** Whether no other instance can have anything from this database in its cache. */
  hasOneNode(): boolean
  open(): Promise<void>
  close(): Promise<void>
}

/** The row of a statement that always returns one. */
export async function queryOne<Row>(db: Queryable, statement: Sql, options?: QueryOptions): Promise<Row> {
  const [row] = await db.query<Row>(statement, options)
  if (row === undefined) throw new Error('A statement that must return a row returned none')
  return row
}

/** Whether there is a row in `source`, which is a table and its conditions. */
export async function anyRow(db: Queryable, source: Sql): Promise<boolean> {
  return (await db.query(sql`select from ${source} limit 1`)).length > 0
}
