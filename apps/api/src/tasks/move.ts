import { existsSync } from 'node:fs'
import { join } from 'node:path'
import {
  DirectoryInUseError,
  defaultLogger,
  embeddedDatabase,
  moveDatabase,
  postgresDatabase,
} from '@hallpass/core'
import type { OnProgress, Result } from '../commands/output.ts'
import { OperatorError } from '../operator-error.ts'
import { dataDirectory, type Settings } from '../settings/load.ts'
import { postgresUrl } from '../settings/value-types.ts'
import { counted } from '../text/terminal.ts'
import { explained } from './explain.ts'

/** Never runs inside a server: what that wrote after the copy, such as a revocation, would be lost. */
export async function move(settings: Settings, to: string, onProgress: OnProgress): Promise<Result> {
  const url = postgresUrl.read(to)
  if (!url) throw new OperatorError(`--to must be ${postgresUrl.allowed}.`)
  const directory = dataDirectory(settings)
  if (!existsSync(join(directory, 'pgdata'))) {
    throw new OperatorError(`There is no embedded database in ${directory}. Set DATA_DIR to where it is.`)
  }

  const source = embeddedDatabase({ directory })
  const target = postgresDatabase(url, defaultLogger(false))
  try {
    await source.open()
    const moved = await moveDatabase(source, target, onProgress)
    const text = [
      `Copied ${counted(moved.rows, 'row')} to Postgres.`,
      'Now set DATABASE_URL to that URL, keep JWT_SECRET and ENCRYPTION_KEY as they are, and start the server.',
      `Once it works, delete ${directory}: sessions that are revoked from now on stay active in that copy.`,
    ]
    return { json: moved, text: text.join('\n') }
  } catch (error) {
    if (!(error instanceof DirectoryInUseError)) throw explained(error)
    throw new OperatorError(`A running process is using ${directory}. Stop it, then run this again.`)
  } finally {
    await Promise.all([source.close(), target.close()])
  }
}
