import { readFileSync } from 'node:fs'
import { eventTable } from './events.ts'
import { optionTables } from './options.ts'
import { routeTables } from './routes.ts'
import { settingTables } from './settings.ts'

const marker = '<!-- `npm run docs` generates the rest. -->'

export const pages = {
  'docs/reference/options.md': optionTables,
  'docs/settings.md': settingTables,
  'docs/reference/routes.md': routeTables,
  'docs/reference/events.md': eventTable,
}

/** A page as it is on disk, and as it should be. What stands above the marker is written by hand. */
export function render(page: string, tables: () => string) {
  const file = new URL(`../../${page}`, import.meta.url)
  const current = readFileSync(file, 'utf8')
  if (!current.includes(marker)) throw new Error(`${page} lacks the line ${marker}`)
  return { file, current, fresh: `${current.split(marker)[0]}${marker}\n\n${tables()}\n` }
}
