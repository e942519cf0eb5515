import { expect, test } from 'vitest'
import { proofMark, shownIn } from '../../src/proofs/shown.ts'

test.each([
  'a.proof.1-x=v',
  'a=b; app.proof.proof.1-x=v; c=d',
  'my.proof.app.proof.1-x=v',
  'other=a.proof.b; a.proof.1-x=v; last=.proof.',
  '.proof.; a.proof.1-x=v;',
])('the proof is found in %s', (header) => {
  expect(shownIn(header, proofMark)).toEqual([{ id: '1-x', value: 'v' }])
})
