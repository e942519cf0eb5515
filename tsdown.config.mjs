import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { defineConfig } from 'tsdown'

const server = {
  index: 'packages/express/src/index.ts',
  testing: 'packages/express/src/testing.ts',
  global: 'packages/express/src/global.ts',
}

const browser = {
  client: 'packages/client/src/index.ts',
  react: 'packages/client/src/react.ts',
  next: 'packages/client/src/next.ts',
}

// zod is a hundred files, most of which we do not use, and loading them took a fifth of the package's start.
const inlined = { zod: 'node_modules/zod/LICENSE' }

// Small, and ESM only. Inlined, they also load under Jest, whose `require` cannot load an ES module.
const inlinedInCommonJs = {
  ...inlined,
  'p-limit': 'node_modules/p-limit/license',
  'yocto-queue': 'node_modules/.pnpm/node_modules/yocto-queue/license',
  'sql-template-tag': 'node_modules/sql-template-tag/LICENSE',
}

const inlining = (libraries) => ({ alwaysBundle: Object.keys(libraries), onlyBundle: Object.keys(libraries) })

// The two scripts run side by side, so each clears only what it writes.
const code = {
  name: 'code',
  dts: false,
  clean: ['dist/*.{mjs,cjs}', 'dist/{admin,licenses}'],
  // Bundling any other library is an error: it belongs in the root package.json's dependencies.
  deps: { onlyBundle: [] },
}

/** Both builds have the same types, and a second run of the compiler would double the time. */
function copyTypesForCommonJs() {
  for (const file of readdirSync('dist/types').filter((name) => name.endsWith('.d.mts'))) {
    const types = readFileSync(`dist/types/${file}`, 'utf8').replace(/("\.\/[^"]+)\.mjs"/g, '$1.cjs"')
    writeFileSync(`dist/types/${file.replace(/mts$/, 'cts')}`, types)
  }
}

export default defineConfig([
  {
    ...code,
    entry: { ...server, cli: 'apps/api/src/cli.ts' },
    format: 'esm',
    deps: inlining(inlined),
    outputOptions: {
      banner: ({ isEntry, name }) =>
        isEntry && ['index', 'testing'].includes(name) ? "import './bundle-check.mjs';" : '',
    },
    copy: [{ from: 'apps/admin/dist', rename: 'admin' }, 'packages/express/src/bundle-check.mjs'],
  },
  {
    ...code,
    entry: server,
    format: 'cjs',
    shims: true,
    deps: inlining(inlinedInCommonJs),
    copy: Object.entries(inlinedInCommonJs).map(([name, from]) => ({
      from,
      to: 'dist/licenses',
      rename: name,
    })),
  },
  // Built apart, so that no chunk of theirs imports a module of Node's.
  { ...code, entry: browser, format: ['esm', 'cjs'], platform: 'neutral', fixedExtension: true },
  {
    name: 'types',
    entry: { ...server, ...browser },
    outDir: 'dist/types',
    tsconfig: 'tsconfig.types.json',
    dts: { eager: true, emitDtsOnly: true },
    deps: { onlyBundle: [] },
    onSuccess: copyTypesForCommonJs,
  },
])
