import { expect, test } from 'vitest'
import * as z from 'zod'
import { auditActions } from '../../packages/contract/src/audit-actions.ts'
import { optionsSchema } from '../../packages/core/src/options.ts'
import { parseDescription } from './comments.ts'
import { eventTable } from './events.ts'
import { listOptions } from './options.ts'
import { pages, render } from './pages.ts'
import { routeTables } from './routes.ts'

test.each(Object.entries(pages))('%s is up to date', (page, tables) => {
  const { current, fresh } = render(page, tables)
  expect(current, 'Run "npm run docs"').toBe(fresh)
})

test('an entry without a description is an error that names it', () => {
  const shape = { ...optionsSchema.shape, extra: z.object({ name: z.string() }).optional() }
  expect(() => listOptions(shape)).toThrow('The option extra.name has no description')
  expect(() => eventTable({ ...auditActions, 'a.b': 'A' })).toThrow('a.b has no description')
  expect(() => routeTables({ 'GET /a': { summary: '', access: 'public' } })).toThrow('GET /a has no summary')
})

test('a description is the first paragraph of a comment, with its tags', () => {
  const comment =
    '/**\n * Mail to\n * a@see.example.\n *\n * More.\n * @default no one\n * @see docs/mail.md\n */'
  expect(parseDescription(comment)).toEqual({
    text: 'Mail to a@see.example.',
    usual: 'no one',
    see: 'docs/mail.md',
  })
})
