import { once } from 'node:events'
import { mkdir, rm } from 'node:fs/promises'
import { connect, createServer, type Socket } from 'node:net'
import { dirname, join, relative } from 'node:path'
import { createInterface } from 'node:readline'
import { HallpassError } from '@hallpass/contract'
import type { Core } from '@hallpass/core'
import { version } from '../../../../package.json'
import type { OnProgress } from '../commands/output.ts'
import { OperatorError } from '../operator-error.ts'
import { printable } from '../text/terminal.ts'
import { explained } from './explain.ts'
import { dispatch, type TaskInput, type TaskName, type TaskResult } from './index.ts'

// Only one process can open the embedded database, so a server that holds it runs the CLI's tasks. They
// arrive as lines of JSON on a Unix socket, in a directory that only the server's own user can enter.

function socketPath(dataDirectory: string): string | undefined {
  if (process.platform === 'win32') return undefined
  const path = join(dataDirectory, 'control', 'socket')
  return [path, `./${relative('.', path)}`].find((spelling) => Buffer.byteLength(spelling) <= 100)
}

function send(socket: Socket, message: object): void {
  socket.write(`${printable(JSON.stringify(message))}\n`)
}

async function* messagesOn(socket: Socket) {
  for await (const line of createInterface({ input: socket })) yield JSON.parse(line)
}

async function answer(core: Core, socket: Socket): Promise<void> {
  try {
    for await (const request of messagesOn(socket)) {
      if (request.version !== version) {
        throw new OperatorError(`The running server is Hallpass ${version}. Use that release, or restart it.`)
      }
      const onProgress: OnProgress = (done, total) => send(socket, { done, total })
      send(socket, { result: await dispatch(core, request.name, request.input, onProgress) })
      break
    }
  } catch (error) {
    const failure = explained(error)
    const code = failure instanceof HallpassError ? failure.code : undefined
    send(socket, { failure: failure instanceof Error ? failure.message : String(failure), code })
  }
  socket.end()
}

/** For the holder of the directory's lock. Gives the function that stops it. */
export async function acceptTasks(core: Core, dataDirectory: string): Promise<() => void> {
  const path = socketPath(dataDirectory)
  if (!path) return () => {}
  await rm(dirname(path), { recursive: true, force: true })
  await mkdir(dirname(path), { mode: 0o700 })
  const server = createServer((socket) => void answer(core, socket.on('error', () => {}).unref()))
  await once(server.listen(path), 'listening')
  return () => void server.close()
}

export async function askServer<Name extends TaskName>(
  dataDirectory: string,
  name: Name,
  input: TaskInput<Name>,
  onProgress: OnProgress,
): Promise<TaskResult<Name>> {
  const path = socketPath(dataDirectory)
  const socket = path && connect(path)
  if (!socket || !(await once(socket, 'connect').catch(() => false))) {
    throw new OperatorError(
      `Another process is using the embedded database in ${dataDirectory}, and is not taking commands. If it is a ` +
        'server that is starting, try again in a moment. Otherwise stop it, run this again and start it again, ' +
        'or use its console. With Postgres, commands always work beside a running app.',
    )
  }
  try {
    send(socket, { version, name, input })
    for await (const message of messagesOn(socket)) {
      if (message.result) return message.result
      if (message.code) throw new HallpassError(message.code, message.failure)
      if (message.failure) throw new OperatorError(message.failure)
      onProgress(message.done, message.total)
    }
    throw new OperatorError('The server stopped before it responded. Check whether the change was made.')
  } finally {
    socket.destroy()
  }
}
