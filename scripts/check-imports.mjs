// Checks that imports run one way: apps → express → core → contract, admin → client → contract, and down core's folders.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { posix } from 'node:path'
import ts from 'typescript'

const databaseLibraries = ['pg', '@electric-sql/pglite', 'sql-template-tag']

/** `uses`: the workspace packages that it may import. `never`: libraries that belong to another layer. */
const layers = {
  'packages/contract': { uses: [], never: ['node', 'express', ...databaseLibraries] },
  'packages/core': { uses: ['contract'], never: ['express', 'express-session', 'helmet'] },
  'packages/express': { uses: ['core', 'contract'], never: databaseLibraries },
  'packages/client': { uses: ['contract'], never: ['node', 'express', ...databaseLibraries] },
  'apps/admin': { uses: ['client', 'contract'], never: ['node', 'express', ...databaseLibraries] },
  'apps/api': { uses: ['express', 'core', 'contract'], never: databaseLibraries },
  'apps/example': { uses: ['express', 'client'], never: [] },
}

/** A folder of core imports only from those before it. The files at its root, which assemble it, come last. */
const coreFolders = Object.values({
  kernel: ['base', 'database', 'secrets', 'events', 'revocation', 'delivery', 'branding', 'kernel'],
  model: ['access', 'tenants', 'users', 'roles'],
  sessions: ['credentials', 'sessions'],
  features: [
    'accounts',
    'tokens',
    'keys',
    'proofs',
    'store',
    'factors',
    'sso',
    'impersonation',
    'sign-up',
    'live',
    'audit',
    'overview',
    'webhooks',
    'mail',
  ],
  flows: ['sign-in', 'operations', 'testing'],
  assembly: ['the root'],
}).flat()

const coreFolderOf = (file) => /^packages\/core\/src\/([^/]+)\//.exec(file)?.[1] ?? 'the root'

function problemInCore(file, target) {
  const [from, to] = [file, target].map(coreFolderOf)
  if (coreFolders.indexOf(to) <= coreFolders.indexOf(from)) return undefined
  return `${from} comes before ${to} in core's order`
}

function libraryOf(specifier) {
  if (isBuiltin(specifier)) return 'node'
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')
}

function problemWith(directory, file, specifier) {
  const { uses, never } = layers[directory]
  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(file), specifier)
    if (target === 'package.json') return undefined
    if (!target.startsWith(`${directory}/`)) return 'a relative import must stay in its package'
    return directory === 'packages/core' ? problemInCore(file, target) : undefined
  }
  if (specifier.startsWith('@hallpass/core/')) return "core's interface is '@hallpass/core'"
  const library = libraryOf(specifier)
  const [scope, name] = library.split('/')
  const allowed = scope === '@hallpass' ? uses.includes(name) : !never.includes(library)
  return allowed ? undefined : `${directory} must not depend on ${library}`
}

function filesIn(directory) {
  return readdirSync(directory, { withFileTypes: true }).flatMap((entry) => {
    const path = posix.join(directory, entry.name)
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : filesIn(path)
    return /\.[cm]?[jt]sx?$/.test(path) ? [path] : []
  })
}

function problemsIn(file) {
  const directory = file.split('/', 2).join('/')
  if (!layers[directory]) return [`${file}: give ${directory} a layer in scripts/check-imports.mjs`]
  if (!coreFolders.includes(coreFolderOf(file)))
    return [`${file}: give its folder a place in scripts/check-imports.mjs`]
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'), true, true)
  return importedFiles.flatMap(({ fileName: specifier }) => {
    const problem = problemWith(directory, file, specifier)
    return problem ? [`${file} imports '${specifier}': ${problem}`] : []
  })
}

function misplaced(test) {
  const source = posix.dirname(test).replace('/test', '/src')
  return existsSync(source)
    ? []
    : [`${test}: a test sits in the folder of its source, and there is no ${source}`]
}

const all = ['packages', 'apps'].flatMap(filesIn)
const files = all.filter((file) => file.includes('/src/'))
const tests = all.filter((file) => file.split('/')[2] === 'test')
const problems = [...files.flatMap(problemsIn), ...tests.flatMap(misplaced)]
console.log(problems.join('\n') || `Imports run one way in ${files.length} files.`)
process.exitCode = problems.length > 0 ? 1 : 0
