import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtemp, readdir, realpath, rm, symlink } from 'node:fs/promises'
import { connect, createServer, type Server } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { hashSecret } from '../base/ids.ts'

export class DirectoryInUseError extends Error {
  override readonly name = 'DirectoryInUseError'

  constructor(readonly directory: string) {
    super(
      `The data directory ${directory} is in use by another Hallpass process. The embedded database ` +
        'serves one process: stop the other one, name another directory, or use Postgres.',
    )
  }
}

type Unlock = () => Promise<void>

async function listen(path: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref()
  await once(server.listen({ path, exclusive: true }), 'listening')
  return server
}

function isHeld(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => {
      socket.destroy()
      resolve(true)
    })
    socket.on('error', ({ code }: NodeJS.ErrnoException) =>
      resolve(code !== 'ECONNREFUSED' && code !== 'ENOENT'),
    )
  })
}

/** Listens first and looks for others second, so of two racing processes at least one sees the other. */
async function claim(directory: string, shortPath: string): Promise<Unlock | undefined> {
  const mine = `lock-${randomBytes(6).toString('hex')}`
  const server = await listen(join(shortPath, mine))
  const unlock = async () => {
    server.close()
    await rm(join(directory, mine), { force: true })
  }
  let contested = false
  for (const name of await readdir(directory)) {
    if (!name.startsWith('lock-') || name === mine) continue
    if (await isHeld(join(shortPath, name))) contested = true
    else await rm(join(directory, name), { force: true })
  }
  if (!contested && (await isHeld(join(shortPath, mine)))) return unlock
  await unlock()
  return undefined
}

async function lockWithPipe(directory: string): Promise<Unlock> {
  const server = await listen(`\\\\.\\pipe\\hallpass-${hashSecret(directory)}`).catch(() => {
    throw new DirectoryInUseError(directory)
  })
  return async () => void server.close()
}

/**
 * Locks a directory with a listening socket. Unlike a pid file it dies with its process, and it
 * means the same in every container that shares the volume.
 */
export async function lockDirectory(path: string): Promise<Unlock> {
  const directory = await realpath(path)
  if (process.platform === 'win32') return lockWithPipe(directory)

  // A socket's path holds about 100 bytes, so a deep directory is reached through a link.
  const scratch = Buffer.byteLength(directory) > 80 ? await mkdtemp(join(tmpdir(), 'hallpass-')) : undefined
  const shortPath = scratch ? join(scratch, 'd') : directory
  try {
    if (scratch) await symlink(directory, shortPath)
    for (let attempt = 0; attempt < 4; attempt++) {
      const unlock = await claim(directory, shortPath)
      if (unlock) return unlock
      await sleep(10 + Math.random() * 90)
    }
    throw new DirectoryInUseError(directory)
  } finally {
    if (scratch) await rm(scratch, { recursive: true })
  }
}
