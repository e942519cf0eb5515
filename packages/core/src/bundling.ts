import type { HallpassOptions } from './options.ts'

export const keepExternal =
  "Hallpass reads files from its own package, so keep it out of your app's bundle. With esbuild, pass --external:hallpass."

/** Never called. Their source shows whether a bundler has put the package's code in place of its name. */
const loaders = {
  bcrypt: () => import('bcrypt'),
  '@electric-sql/pglite': () => import('@electric-sql/pglite'),
}

function isInlined(name: keyof typeof loaders): boolean {
  const source = String(loaders[name])
  return !source.includes(`"${name}"`) && /Promise\.resolve\(\)\.then|\bimport\("\.\.?\//.test(source)
}

/** Inlined, neither package finds its binary, which would show only later and in words that name no cure. */
export function assertLoadable(options: HallpassOptions): void {
  const hashesPasswords = options?.users !== 'host'
  const embedded = options?.database === undefined
  if ((hashesPasswords && isInlined('bcrypt')) || (embedded && isInlined('@electric-sql/pglite'))) {
    throw new Error(keepExternal)
  }
}
