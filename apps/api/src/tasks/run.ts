import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { Core, chooseDatabase, DirectoryInUseError, parseOptions } from '@hallpass/core'
import type { OnProgress } from '../commands/output.ts'
import { OperatorError } from '../operator-error.ts'
import { dataDirectory, type Settings } from '../settings/load.ts'
import { askServer } from './control.ts'
import { explained } from './explain.ts'
import { dispatch, isDatabaseTask, type TaskInput, type TaskName, type TaskResult } from './index.ts'

/** These make sense as a first step. Any other, with no database there, was run in the wrong directory. */
const mayCreateDatabase: TaskName[] = ['migrate', 'importUsers']

/** Runs a task here or, where a server holds the embedded database, in that server. */
export async function runTask<Name extends TaskName>(
  settings: Settings,
  name: Name,
  input: TaskInput<Name>,
  onProgress: OnProgress = () => {},
): Promise<TaskResult<Name>> {
  const { DATABASE_URL, DATA_DIR } = settings.values
  const directory = dataDirectory(settings)
  if (
    !DATABASE_URL &&
    !DATA_DIR &&
    !mayCreateDatabase.includes(name) &&
    !existsSync(join(directory, 'pgdata'))
  ) {
    throw new OperatorError(
      `There is no database in ${directory}. Run this where the server runs, or set DATABASE_URL or DATA_DIR.`,
    )
  }
  try {
    return await runHere(settings, name, input, onProgress)
  } catch (error) {
    if (!(error instanceof DirectoryInUseError)) throw explained(error)
    return askServer(directory, name, input, onProgress)
  }
}

async function runHere<Name extends TaskName>(
  settings: Settings,
  name: Name,
  input: TaskInput<Name>,
  onProgress: OnProgress,
): Promise<TaskResult<Name>> {
  const options = { ...settings.options, logger: false as const }
  if (isDatabaseTask(name)) {
    const db = chooseDatabase(parseOptions(options))
    try {
      await db.open()
      return await dispatch({ db } as Core, name, input, onProgress)
    } finally {
      await db.close()
    }
  }
  const core = new Core(options, { passive: true })
  try {
    await core.ready
    return await dispatch(core, name, input, onProgress)
  } finally {
    await core.close()
  }
}
