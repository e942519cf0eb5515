import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createDatabase, type TestDatabase } from '@hallpass/test-support/postgres'
import type { Report } from './report.ts'

export const root = fileURLToPath(new URL('../../..', import.meta.url))
export const builtPackage = join(root, 'dist/index.mjs')

export interface Settings {
  rounds: number
  /** The share of the stated numbers of sessions and users that is used. Below 1, no target applies. */
  scale: number
  /** A built checkout of another commit, which `cpu` compares with. */
  against?: string
}

/** What one scenario has started, so that all of it is undone however the scenario ends. */
export class Lab {
  private readonly undo: (() => unknown)[] = []

  constructor(
    readonly settings: Settings,
    readonly report: Report,
    private readonly postgresUrl: string,
  ) {}

  scaled(count: number): number {
    return Math.ceil(count * this.settings.scale)
  }

  defer(step: () => unknown): void {
    this.undo.push(step)
  }

  async database(): Promise<TestDatabase> {
    const database = await createDatabase(this.postgresUrl)
    this.defer(() => database.drop())
    return database
  }

  async directory(): Promise<string> {
    const directory = await mkdtemp(join(tmpdir(), 'hallpass-bench-'))
    this.defer(() => rm(directory, { recursive: true, force: true }))
    return directory
  }

  async close(): Promise<void> {
    for (let step = this.undo.pop(); step; step = this.undo.pop()) {
      try {
        await step()
      } catch (error) {
        console.error('Could not clean up:', error)
      }
    }
  }
}

/** A scenario needs a program or a package that this machine cannot provide. */
export class Unavailable extends Error {}
