import { expect, test } from 'vitest'
import { holdRows } from '../../src/ui/held-rows.ts'

/** Each digit is a row, and a higher one is newer. */
const page = (digits, next = null) => ({
  rows: [...digits].map((id) => ({ id, created_at: id, status: 'active' })),
  next,
})

test.each([
  ['a newer row waits', page('32'), page('432'), '', 1],
  ['a missing row is gone', page('321'), page('32'), '1', 0],
  ['a row that is pushed to the next page is not gone', page('543', 'a'), page('765', 'b'), '', 2],
  ['a row that moves up from the next page is not new', page('543', 'a'), page('532', 'b'), '4', 0],
  ['a whole page can go', page('654', 'a'), page('321', 'b'), '654', 0],
])('%s', (_, shown, latest, gone, waiting) => {
  const held = holdRows(shown, latest)
  expect(held.rows.map(({ id }) => id)).toEqual(shown.rows.map(({ id }) => id))
  expect(held.rows.flatMap((row) => (row.gone ? row.id : [])).join('')).toBe(gone)
  expect(held).toMatchObject({ waiting, next: shown.next })
})
