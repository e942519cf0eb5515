import { runChild } from '@hallpass/test-support/child'
import { expect, test } from 'vitest'
import { root } from '../src/harness/lab.ts'

// Before Node 21, pg loads it to find out whether it runs on Cloudflare.
test.skipIf(!globalThis.navigator)("importing the package does not load Node's fetch client", async () => {
  const loadsIt = async (statement) => {
    const program = `${statement}; console.log(process.moduleLoadList.join().includes('undici'))`
    return (
      await runChild(process.execPath, ['--input-type=module', '-e', program], { cwd: root })
    ).stdout.trim()
  }
  expect([await loadsIt("await import('hallpass')"), await loadsIt('new Response()')]).toEqual([
    'false',
    'true',
  ])
})
