import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { runChild } from '@hallpass/test-support/child'
import { expect, onTestFinished, test } from 'vitest'

async function check(files: Record<string, string>) {
  const cwd = await mkdtemp(join(tmpdir(), 'hallpass-imports-'))
  onTestFinished(() => rm(cwd, { recursive: true }))
  for (const [path, source] of Object.entries(files)) {
    await mkdir(dirname(join(cwd, path)), { recursive: true })
    await writeFile(join(cwd, path), source)
  }
  return runChild(process.execPath, [fileURLToPath(new URL('check-imports.mjs', import.meta.url))], { cwd })
}

test('imports that run down the layers pass, and tests may import anything', async () => {
  const { code } = await check({
    'apps/api/src/a.ts': "import '@hallpass/express'\nimport '../../../package.json'",
    'packages/express/src/a.ts': "import '@hallpass/core'",
    'packages/core/src/keys/deep/a.ts': "import '@hallpass/contract'\nimport '../../users/b.ts'\nimport 'pg'",
    'packages/core/src/a.ts': "import './keys/deep/a.ts'",
    'packages/core/test/a.test.ts': "import '@hallpass/express'",
  })
  expect(code).toBe(0)
})

test('every way of importing against the layers fails, and is named', async () => {
  const offenders = {
    'packages/core/src/upward.ts': "import { a } from '@hallpass/express/router'",
    'packages/core/src/type-only.ts': "import type { Request } from 'express'",
    'packages/core/src/relative.ts': "export * from '../../express/src/index.ts'",
    'packages/core/src/sessions/feature.ts': "import type { Key } from '../keys/key.ts'",
    'packages/core/src/users/sibling.ts': "await import('../roles/list.ts')",
    'packages/core/src/keys/assembly.ts': "import type { Core } from '../core.ts'",
    'packages/core/src/unlisted/a.ts': '',
    'packages/core/test/elsewhere/a.test.ts': '',
    'packages/express/src/deep.ts': "import '@hallpass/core/keys/token'",
    'packages/express/src/sql.ts': "import sql from 'sql-template-tag'",
    'packages/client/src/lazy.ts': "await import('@hallpass/core/core')",
    'packages/contract/src/io.ts': "import 'node:fs'",
    'packages/unlisted/src/index.ts': '',
    'apps/admin/src/page.tsx': "import '@hallpass/core/core'",
  }
  const { code, stdout } = await check(offenders)
  expect(code).toBe(1)
  for (const path of Object.keys(offenders)) expect(stdout).toContain(path)
})
