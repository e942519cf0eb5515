import { readFileSync } from 'node:fs'
import { auditActions, auditDetails, defaultPolicy, permissions } from '@hallpass/contract'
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

test('the docs list every audit action and permission, and no other', () => {
  expect(namesIn(tableIn('audit.md', 'Actions'))).toEqual(Object.keys(auditActions).sort())
  expect(namesIn(tableIn('tenants.md', 'Permissions'))).toEqual(['*', ...permissions].sort())
})

test("the docs give each of the policy's keys with its default", () => {
  const defaults = tableIn('policy.md', 'Keys').map(([key, value]) => [key, JSON.parse(value)])
  expect(Object.fromEntries(defaults)).toEqual(defaultPolicy)
})

test('the docs give the details of each action as its schema has them', () => {
  for (const [actions, , details] of tableIn('audit.md', 'Actions')) {
    const fields = actions.split(', ').flatMap((action) => Object.keys(auditDetails[action].shape))
    const listed = ['reason', 'actor_key_id', ...details.split(', ').filter(Boolean)]
    expect(new Set(listed), actions).toEqual(new Set(fields))
  }
})
