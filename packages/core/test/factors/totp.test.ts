import { asAppCode, stepOfCode } from '@hallpass/core/factors/totp'
import { expect, test } from 'vitest'

// "12345678901234567890", the SHA-1 seed of RFC 6238's appendix B.
const seed = 'GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ'
const at = (seconds) => new Date(seconds * 1000)

test.for([
  [59, 0x1, '94287082'],
  [1_111_111_109, 0x23523ec, '07081804'],
  [1_111_111_111, 0x23523ed, '14050471'],
  [1_234_567_890, 0x273ef07, '89005924'],
  [2_000_000_000, 0x3f940aa, '69279037'],
  [20_000_000_000, 0x27bc86aa, '65353130'],
])("the last six digits of RFC 6238's code for %i s are those of step %i", async ([seconds, step, code]) => {
  expect(await stepOfCode(seed, code.slice(-6), at(seconds), 0)).toBe(step)
})

test('a code is good for one step on either side, and no more', async () => {
  const steps = [-60, -30, 30, 59, 60].map((late) => stepOfCode(seed, '005924', at(1_234_567_890 + late), 1))
  expect(await Promise.all(steps)).toEqual([undefined, 0x273ef07, 0x273ef07, 0x273ef07, undefined])
})

test('with no window, a code is good for its own 30 seconds alone', async () => {
  const steps = [-1, 0, 29, 30].map((late) => stepOfCode(seed, '005924', at(1_234_567_890 + late), 0))
  expect(await Promise.all(steps)).toEqual([undefined, 0x273ef07, 0x273ef07, undefined])
})

test.for(['005924', '005 924', ' 005-924\n', '005\u00a0924', '００５９２４', '\u202a005924\u202c'])(
  'a code typed or pasted as %j is read',
  (typed) => expect(asAppCode(typed)).toBe('005924'),
)

test.for(['', '5924', '0059245', '00592a', '005\u0000924'])('%j is no code', (typed) => {
  expect(asAppCode(typed)).toBeUndefined()
})
