import { expect, it } from 'vitest'
import { fromLocalInput, knownTimezone, relativeTime } from '../../src/ui/time-format.ts'

it.each([
  [-59, 'just now'],
  [2, 'just now'],
  [40, 'in under a minute'],
  [-60, '1 min ago'],
  [-3590, '1 hr ago'],
  [86_399, 'in 24 hr'],
  [-48 * 3600, '2 days ago'],
  [60 * 86_400, 'in 2 months'],
  [-3650 * 86_400, '10 years ago'],
])('%i seconds from now reads "%s"', (seconds, words) => {
  expect(relativeTime(seconds * 1000, 0)).toBe(words)
})

it.each([
  ['2025-01-15T12:00', 'UTC', '2025-01-15T12:00:00.000Z'],
  ['2025-01-15T12:00', 'Asia/Kathmandu', '2025-01-15T06:15:00.000Z'],
  ['2025-03-09T01:30', 'America/New_York', '2025-03-09T06:30:00.000Z'],
  ['2025-03-09T03:30', 'America/New_York', '2025-03-09T07:30:00.000Z'],
  ['', 'UTC', undefined],
])('%j typed in %s is %s', (typed, timezone, time) => {
  expect(fromLocalInput(typed, timezone)).toBe(time)
})

it("falls back to the browser's timezone for one that it does not know", () => {
  expect(knownTimezone('Mars/Olympus_Mons')).toBeUndefined()
  expect(knownTimezone('Asia/Tokyo')).toBe('Asia/Tokyo')
})
