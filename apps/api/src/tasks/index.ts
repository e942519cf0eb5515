import type { Core } from '@hallpass/core'
import type { OnProgress } from '../commands/output.ts'
import * as databaseTasks from './database.ts'
import * as keyTasks from './keys.ts'
import * as sessionTasks from './sessions.ts'
import * as signingKeyTasks from './signing-keys.ts'
import * as userImportTasks from './user-import.ts'
import * as userTasks from './users.ts'

const tasks = {
  ...userTasks,
  ...userImportTasks,
  ...databaseTasks,
  ...sessionTasks,
  ...signingKeyTasks,
  ...keyTasks,
}

export type TaskName = keyof typeof tasks
export type TaskInput<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[1]
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>

/** One that needs only `core.db`, and so neither the secrets nor a schema. */
export function isDatabaseTask(name: TaskName): boolean {
  return name in databaseTasks
}

const byName: {
  [Name in TaskName]: (
    core: Core,
    input: TaskInput<Name>,
    onProgress: OnProgress,
  ) => Promise<TaskResult<Name>>
} = tasks

export function dispatch<Name extends TaskName>(
  core: Core,
  name: Name,
  input: TaskInput<Name>,
  onProgress: OnProgress,
): Promise<TaskResult<Name>> {
  return byName[name](core, input, onProgress)
}
