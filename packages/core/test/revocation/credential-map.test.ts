import { getHeapStatistics, setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { CredentialMap } from '@hallpass/core/revocation/credential-map'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.useRealTimers())

/** With one credential that has been used, and so is in the index. */
function inUse(credential = 'secret') {
  const map = new CredentialMap((entry) => entry.bytes)
  const entry = { bytes: 1 }
  map.set(credential, entry)
  expect([map.get(credential), map.get(credential)]).toEqual([entry, entry])
  return map
}

test.each([
  ['deleted', (map) => map.delete('secret')],
  ['cleared', (map) => map.clear()],
  ['pushed out', (map) => ['a', 'b', 'c', 'd'].map((other) => map.set(other, { bytes: 30_000_000 }))],
])('an entry that is %s leaves the index too', (_, remove) => {
  const map = inUse()
  remove(map)
  expect(map.get('secret')).toBeUndefined()
})

test('an entry that is replaced is not found again', () => {
  const map = inUse()
  map.set('secret', { bytes: 2 })
  expect(map.get('secret')).toEqual({ bytes: 2 })
})

test('only the whole credential finds an entry', () => {
  const map = inUse('head.body.signature')
  const guesses = ['head.bodY.signature', 'signature', 'head.body.signatur', 'head.body.signatur\u0165']
  expect(guesses.filter((guess) => map.get(guess))).toEqual([])
})

test('a credential is held in the clear for a minute at most, and its entry stays', () => {
  vi.useFakeTimers()
  const map = inUse()
  for (let minute = 0; minute < 2; minute++) {
    expect([...map.recent.keys()]).toEqual(['secret'])
    vi.advanceTimersByTime(60_000)
    expect([map.recent.size, map.recentKeys.size]).toEqual([0, 0])
    expect(map.get('secret')).toBeDefined()
  }
})

test('the index is bounded, and holds on to no header that a credential was cut from', () => {
  setFlagsFromString('--expose-gc')
  const collect = runInNewContext('gc')
  function heapBytes() {
    collect()
    return getHeapStatistics().used_heap_size
  }
  const map = new CredentialMap(() => 1)
  const before = heapBytes()
  for (let n = 0; n < 5000; n++) {
    const credential = Buffer.from(String(n).padStart(32_000, 'x')).toString().slice(-4000)
    map.set(credential, {})
    map.get(credential)
  }
  expect(heapBytes() - before).toBeLessThan(10_000_000)
  expect(map.size).toBe(5000)
})
