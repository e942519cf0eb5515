import { join } from 'node:path'
import { runChild } from '@hallpass/test-support/child'
import { postgresDirectory } from '@hallpass/test-support/prerequisites'

/** Plain SQL that any supported Postgres reads, and the embedded database too. */
export async function dump(url: string, ...flags: string[]): Promise<string> {
  const args = ['--schema=hallpass', '--inserts', '--no-owner', '--no-privileges', ...flags, url]
  const { code, stdout, stderr } = await runChild(join(postgresDirectory, 'pg_dump'), args)
  if (code !== 0) throw new Error(stderr)
  return stdout.replace(
    /^(--( .*)?|SET (?!check_function_bodies)\w+ = .*;|SELECT pg_catalog.set_config.*|\\(un)?restrict .*|)\n/gm,
    '',
  )
}
