import { readFileSync } from 'node:fs'
import { permissions } from '@hallpass/contract'
import { expect, test } from 'vitest'

/** The rows of the table under a heading, each as its cells. */
function tableIn(page: string, heading: string): string[][] {
  const text = readFileSync(new URL(`../../../../docs/${page}`, import.meta.url), 'utf8')
  const [, section] = text.split(`\n## ${heading}\n`)
  const rows = section.split('\n## ')[0].match(/^\| `.*/gm)
  return rows.map((row) =>
    row
      .split('|')
      .slice(1)
      .map((cell) => cell.trim().replaceAll('`', '')),
  )
}

const namesIn = (rows: string[][]) => rows.flatMap(([names]) => names.split(', ')).sort()

test('the docs list every permission, and no other', () => {
  expect(namesIn(tableIn('tenants.md', 'Permissions'))).toEqual(['*', ...permissions].sort())
})
