import type { Inspection } from '@hallpass/core'
import type { Settings } from '../settings/load.ts'

/** The settings and, where the database answered, what it said. Otherwise, why it did not. */
export type Deployment = Settings & Partial<Inspection> & { unreachable?: string }

export interface Finding {
  status: 'ok' | 'warning' | 'failed' | 'skipped'
  message: string
  fix?: string
}

export interface Check {
  /** Stays the same from release to release. */
  number: number
  name: string
  /** It judges only what the standalone server reads, which says nothing about an app that uses the library. */
  serverOnly?: boolean
  run(deployment: Deployment): Finding
}

export const ok = (message: string): Finding => ({ status: 'ok', message })
export const warning = (message: string, fix: string): Finding => ({ status: 'warning', message, fix })
export const failed = (message: string, fix: string): Finding => ({ status: 'failed', message, fix })
export const skipped = (message: string): Finding => ({ status: 'skipped', message })

export const cannotSee = skipped("It depends on your app's options, which doctor cannot see.")
export const needsDatabase = skipped('It needs the database.')
export const needsSchema = skipped('It needs a database whose schema is up to date.')
