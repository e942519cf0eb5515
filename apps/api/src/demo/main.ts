// The server on a throwaway database, filled with made-up people. It reads no settings but PORT.
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { generatePassword } from '@hallpass/core'
import { printFailure, printNote } from '../commands/output.ts'
import { serve } from '../server/serve.ts'
import { loadSettings } from '../settings/load.ts'
import { fillDemo } from './fill.ts'

const directory = await mkdtemp(join(tmpdir(), 'hallpass-demo-'))
const password = generatePassword()
const env = { PORT: process.env.PORT, DATA_DIR: directory, ADMIN_PASS: password, LOG_LEVEL: 'warn' }

try {
  printNote('Filling a throwaway database…')
  await serve(loadSettings({ env, directory }), async (core, url) => {
    await fillDemo(core, url, password)
    printNote(
      `\nThe demo is at ${url}\n\n` +
        '  Username  admin, or owl (an auditor), or badger (a user)\n' +
        `  Password  ${password}\n\n` +
        'Ctrl-C stops it and deletes its data.',
    )
  })
} catch (error) {
  printFailure(error, false)
  process.exitCode = 1
} finally {
  await rm(directory, { recursive: true, force: true })
}
