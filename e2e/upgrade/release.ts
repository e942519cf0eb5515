import { spawnSync } from 'node:child_process'
import { mkdir, rm, symlink } from 'node:fs/promises'
import { join } from 'node:path'
import { repositoryRoot } from '@hallpass/test-support/bundle'

/** The commit of the oldest release whose nodes must run beside today's. */
const commit = '3de6133'

const git = (...args: string[]) => spawnSync('git', args, { cwd: repositoryRoot, maxBuffer: 2 ** 26 })

/** A shallow clone or a source archive lacks it. */
export const hasRelease = git('cat-file', '-e', `${commit}^{commit}`).status === 0

/** Unpacks the release's source, and gives the entry of its server and CLI. */
export async function releasedEntry(): Promise<string> {
  const root = join(repositoryRoot, 'e2e/node_modules/.cache/release')
  await rm(root, { recursive: true, force: true })
  await mkdir(join(root, 'node_modules/@hallpass'), { recursive: true })
  const { stdout } = git('archive', commit, 'package.json', 'packages', 'apps/api/src')
  spawnSync('tar', ['-x', '-C', root], { input: stdout })
  for (const name of ['contract', 'core', 'express']) {
    await symlink(join(root, 'packages', name), join(root, 'node_modules/@hallpass', name), 'junction')
  }
  return join(root, 'apps/api/src/cli.ts')
}
