import { expect, test } from 'vitest'
import { changesOf } from '../../src/ui/changes.ts'

test("an edit keeps another admin's change to the same list or object", () => {
  const before = { name: 'a', order: ['x', 'y'], roles: ['x', 'y'], claims: { email: 'e' }, scope: ['t'] }
  const after = {
    name: 'a',
    order: ['y', 'x'],
    roles: ['y', 'mine'],
    claims: { email: undefined },
    scope: 'all',
  }
  const latest = { ...before, name: 'b', roles: ['x', 'theirs'], claims: { email: 'e', groups: 'g' } }
  expect(changesOf(before, after, latest)).toEqual({
    roles: ['theirs', 'mine'],
    claims: { groups: 'g' },
    scope: 'all',
  })
})
