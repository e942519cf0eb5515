import { copyFile, mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { repositoryRoot } from '@hallpass/test-support/bundle'

/** The published entry points, as the workspace has them. */
function inWorkspace(code: string): string {
  return code
    .replaceAll("'hallpass/client'", "'@hallpass/client'")
    .replace(/(from|import) 'hallpass/g, "$1 '@hallpass/express")
}

/**
 * Writes a page's TypeScript to a directory of `caller`'s own, beside the `users.ts` that the guides take for the reader's own.
 * A block's first line names its file, and blocks that name the same one are joined, also across the pages in `sequels`.
 */
export async function extract(page: string, caller: string, sequels: string[] = []) {
  const files = new Map<string, string>()
  const read = (name: string) => readFile(join(repositoryRoot, 'docs', name), 'utf8')
  const markdown = (await Promise.all([page, ...sequels].map(read))).join('\n')
  for (const [, code] of markdown.matchAll(/^ *```ts\n(.*?)^ *```$/gms)) {
    const [, name] = /^\/\/ ([\w.-]+\.ts)\n/.exec(code) ?? []
    if (!name) throw new Error(`A block in ${page} does not begin by naming its file:\n${code}`)
    files.set(name, (files.get(name) ?? '') + inWorkspace(code))
  }
  if (files.size === 0) throw new Error(`${page} has no code`)

  const directory = join(repositoryRoot, 'e2e/.cache/guides', caller, page.replace('.md', ''))
  await rm(directory, { recursive: true, force: true })
  await mkdir(directory, { recursive: true })
  await copyFile(join(repositoryRoot, 'e2e/guides/users.ts'), join(directory, 'users.ts'))
  for (const [name, code] of files) await writeFile(join(directory, name), code)
  const path = (name: string) => join(directory, name)
  return { path, paths: [...files.keys()].map(path) }
}
