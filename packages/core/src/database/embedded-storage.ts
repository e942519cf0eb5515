import { existsSync } from 'node:fs'
import { mkdir, realpath, rename, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { lockDirectory } from './directory-lock.ts'
import { type Engine, startEngine } from './embedded-engine.ts'

/** A directory, or memory that starts empty or from the dump of another instance. */
export type EmbeddedStorage = { directory: string } | { memory: true; dump?: Blob }

export interface Opened {
  engine: Engine
  /** Memory cannot be recovered. */
  restart?: () => Promise<Engine>
  unlock?: () => Promise<void>
  /** How many instances have it open, and whether that was ever more than one. */
  users: number
  shared: boolean
  restartAt: number
}

/** What all instances on one directory have in common. */
export interface Place {
  queue: Promise<unknown>
  opened?: Opened
}

/** On the global object, because a hot reload evaluates this module again and closes nothing. */
function placesInProcess(): Map<string, Place> {
  const key = Symbol.for('hallpass.embedded.1')
  if (!Reflect.has(globalThis, key)) Reflect.defineProperty(globalThis, key, { value: new Map() })
  return Reflect.get(globalThis, key)
}

export async function placeOf(storage: EmbeddedStorage): Promise<Place> {
  const fresh = { queue: Promise.resolve() }
  if ('memory' in storage) return fresh

  const created = await mkdir(storage.directory, { recursive: true, mode: 0o700 })
  if (created) await writeFile(join(storage.directory, '.gitignore'), '*\n')
  const directory = await realpath(storage.directory)
  const places = placesInProcess()
  const known = places.get(directory)
  const wasDeleted = known?.opened && !existsSync(join(directory, 'pgdata'))
  if (known && !wasDeleted) return known
  places.set(directory, fresh)
  return fresh
}

export async function openStorage(storage: EmbeddedStorage): Promise<Opened> {
  const unused = { users: 0, shared: false, restartAt: 0 }
  if ('memory' in storage) return { ...unused, engine: await startEngine({ loadDataDir: storage.dump }) }

  const unlock = await lockDirectory(storage.directory)
  try {
    const data = join(storage.directory, 'pgdata')
    if (!existsSync(data)) {
      // Made aside, so that a process killed on its first start leaves no half-made database.
      const draft = `${data}.new`
      await rm(draft, { recursive: true, force: true })
      await (await startEngine({ dataDir: draft })).close()
      await rename(draft, data)
    }
    const restart = () => startEngine({ dataDir: data })
    return { ...unused, engine: await restart(), restart, unlock }
  } catch (error) {
    await unlock()
    throw error
  }
}
