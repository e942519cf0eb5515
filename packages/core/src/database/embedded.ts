import { setImmediate as yieldToIo } from 'node:timers/promises'
import { HallpassError } from '@hallpass/contract'
import { type AfterCommit, type Connection, type Database, type Queryable, queryOne } from './database.ts'
import { type EmbeddedStorage, type Opened, openStorage, type Place, placeOf } from './embedded-storage.ts'
import { translate } from './failures.ts'
import { raw, sql } from './sql.ts'

type Session = Omit<Connection, 'afterCommit'>

/** A restart holds up the whole process, so one that fails is not tried again at once. */
const restartPauseMs = 5000
const turnsBetweenLooks = 20
const bytesBetweenVacuums = 8 * 2 ** 20

function rethrow(error: unknown): never {
  throw translate(error)
}

async function recover(crashed: Opened): Promise<void> {
  if (!crashed.restart || performance.now() < crashed.restartAt) return
  try {
    await crashed.engine.close()
    crashed.engine = await crashed.restart()
  } finally {
    crashed.restartAt = performance.now() + restartPauseMs
  }
}

/** PGlite has no autovacuum and no checkpointer. The position of its log tells how much has been written. */
function vacuumer(): (connection: Session) => Promise<void> {
  let last: number | undefined
  return async (connection) => {
    const { stretch } = await queryOne<{ stretch: number }>(
      connection,
      sql`select floor((pg_current_wal_insert_lsn() - '0/0') / ${bytesBetweenVacuums}::int)::int as stretch`,
    )
    const isDue = last !== undefined && stretch !== last
    last = stretch
    if (!isDue) return
    await connection.script('vacuum')
    await connection.script('checkpoint')
  }
}

function enqueue<T>(place: Place, work: () => Promise<T>): Promise<T> {
  const result = place.queue.then(work)
  place.queue = result.catch(() => {})
  return result
}

export function embeddedDatabase(storage: EmbeddedStorage): Database {
  /** Set while this instance is open. */
  let joined: { place: Place; opened: Opened } | undefined
  let uses = 0
  const vacuumIfDue = vacuumer()

  /** There is one connection, on the main thread: callers take turns, and I/O runs between them. */
  async function inTurn<T>(work: (connection: Session) => Promise<T>): Promise<T> {
    if (!joined) throw new HallpassError('store_unavailable')
    const { place, opened } = joined
    const looks = uses++ % turnsBetweenLooks === 0
    return enqueue(place, async () => {
      await yieldToIo()
      if (opened.engine.crashed) await recover(opened).catch(rethrow)
      const { pglite } = opened.engine
      const connection: Session = {
        query: async <Row>(...[statement]: Parameters<Queryable['query']>) =>
          (await pglite.query<Row>(statement.text, statement.values).catch(rethrow)).rows,
        script: async (text) => void (await pglite.exec(text).catch(rethrow)),
      }
      // A failure here, as on a full disk, is the work's to meet and report.
      if (looks) await vacuumIfDue(connection).catch(() => {})
      return work(connection)
    })
  }

  const queries: Queryable = { query: (statement) => inTurn((connection) => connection.query(statement)) }

  return {
    embedded: true,
    ...queries,
    syncConnection: queries,
    apart: () => Promise.reject(new Error('The embedded database has one connection')),
    uses: () => uses,
    hasOneNode: () => joined?.opened.shared === false,

    transaction: (work) =>
      inTurn(async (connection) => {
        const reads: AfterCommit<never>[] = []
        try {
          await connection.script('begin')
          const result = await work({ ...connection, afterCommit: (read) => void reads.push(read) })
          // The select fails where a statement has failed, which a bare commit would hide.
          await connection.script('select 1; commit')
          for (const read of reads) read.receive(await connection.query(raw(read.text)))
          return result
        } catch (error) {
          await connection.script('rollback').catch(() => {})
          throw error
        }
      }),

    async open() {
      if (joined) return
      const place = await placeOf(storage)
      await enqueue(place, async () => {
        if (joined) return
        place.opened ??= await openStorage(storage)
        if (++place.opened.users > 1) place.opened.shared = true
        joined = { place, opened: place.opened }
      })
    },

    async close() {
      if (!joined) return
      const { place, opened } = joined
      joined = undefined
      await enqueue(place, async () => {
        if (--opened.users > 0) return
        place.opened = undefined
        try {
          await opened.engine.close()
        } finally {
          await opened.unlock?.()
        }
      })
    },
  }
}
