import { cp, mkdir, mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { delimiter, dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { repositoryRoot } from '@hallpass/test-support/bundle'
import { runChild, startChild } from '@hallpass/test-support/child'
import { freePort } from '@hallpass/test-support/free-port'
import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { otherNodes } from './nodes.ts'

const slow = 600_000
const revoked = { before: '42', after: 'session_revoked', script: 200 }

// A user's shell, without what npm and vitest have added. The builds share the repository's cache.
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_(registry|cache)$)|VITEST|NODE_ENV)/.test(name),
    ),
  ),
  TURBO_CACHE_DIR: join(repositoryRoot, '.cache/turbo'),
}

let scratch: string
let clone: string

async function run(cwd: string, command: string, args: string[], more = {}) {
  const { code, stdout, stderr } = await runChild(command, args, {
    cwd,
    env: { ...env, ...more },
    timeout: slow,
  })
  expect(code, `${command} ${args.join(' ')}\n${stdout}\n${stderr}`).toBe(0)
  return stdout
}

async function appWith(name: string, packages: string[]) {
  const directory = join(scratch, name)
  await cp(join(import.meta.dirname, 'consumer'), directory, { recursive: true })
  await writeFile(join(directory, 'package.json'), '{ "private": true }')
  await run(directory, 'npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages])
  return directory
}

async function outputOf(directory: string, script: string, embedded = !hasPostgres, node = 'node') {
  const database = embedded ? undefined : await createDatabase()
  onTestFinished(async () => database?.drop())
  return JSON.parse(await run(directory, node, [script], { DATABASE_URL: database?.url }))
}

const everyNode = [process.execPath, ...otherNodes]

async function expectAnswersHeld(directory: string, node: string) {
  expect(await outputOf(directory, 'held-answer.cjs', false, node), node).toEqual({
    small: { held: true, length: 5, stored: 'small' },
    large: { held: true, length: 1_000_000, stored: 'big' },
    failed: { status: 500, cookie: null, code: 'internal_error' },
  })
}

/** The working tree as a fresh clone of it would be, uncommitted changes included. */
beforeAll(async () => {
  scratch = await mkdtemp(join(tmpdir(), 'hallpass-package-'))
  clone = join(scratch, 'clone')
  const list = async (...flags: string[]) =>
    (await run(repositoryRoot, 'git', ['ls-files', '-z', ...flags])).split('\0')
  const deleted = await list('--deleted')
  for (const file of await list('--cached', '--others', '--exclude-standard')) {
    if (deleted.includes(file)) continue
    await mkdir(dirname(join(clone, file)), { recursive: true })
    await cp(join(repositoryRoot, file), join(clone, file))
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false']
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'All']])
    await run(clone, 'git', args)
})
afterAll(() => rm(scratch, { recursive: true, force: true }))

test('on a fresh clone npm start installs, builds and serves, and the second time only serves', {
  timeout: slow,
}, async () => {
  const PATH = [dirname(otherNodes[0] ?? process.execPath), process.env.PATH].join(delimiter)
  async function startAndStop() {
    const port = await freePort()
    const server = startChild('npm', ['start'], { cwd: clone, env: { ...env, PATH, PORT: String(port) } })
    onTestFinished(() => void server.end('SIGTERM'))
    const statusOf = (path: string) =>
      fetch(`http://127.0.0.1:${port}${path}`).then(
        ({ status }) => status,
        () => 0,
      )
    await expect
      .poll(() => server.process.exitCode ?? statusOf('/readyz'), { timeout: slow, interval: 200 })
      .toBeTruthy()
    await server.waitUntil(async () => (await statusOf('/readyz')) === 200)
    expect(await statusOf('/setup')).toBe(200)
    await server.end('SIGTERM')
    expect(await statusOf('/healthz')).toBe(0)
    return { log: server.log(), installedAt: (await stat(join(clone, 'node_modules/.modules.yaml'))).mtimeMs }
  }
  const first = await startAndStop()
  expect(first.log).toMatch(/http:\/\/localhost:\d+\/setup#token=/)
  const second = await startAndStop()
  expect(second.installedAt).toBe(first.installedAt)
  expect(second.log).toMatch(/Cached: +(\d+) cached, \1 total/)
  expect(await run(clone, 'git', ['status', '--porcelain'])).toBe('')
})

describe("from npm pack's tarball, with Express 5", () => {
  let tarball: string
  let app: string
  beforeAll(async () => {
    const [{ filename }] = JSON.parse(
      await run(clone, 'npm', ['pack', '--json', '--pack-destination', scratch]),
    )
    tarball = join(scratch, filename)
    const { devDependencies } = JSON.parse(await readFile(join(clone, 'package.json'), 'utf8'))
    const peers = ['express', 'express-session', 'react', '@types/express', '@types/react', '@types/node']
    app = await appWith('tarball', [
      tarball,
      'jest@30',
      ...peers.map((name) => `${name}@${devDependencies[name]}`),
    ])
  }, slow)

  test('an ES module revokes a session, on the embedded database', async () => {
    expect(await outputOf(app, 'import.mjs', true)).toEqual(revoked)
  })

  test('a CommonJS module revokes a session', async () => {
    expect(await outputOf(app, 'require.cjs')).toEqual(revoked)
  })

  test.for(otherNodes)('both revoke a session on %s', async (node) => {
    expect(await outputOf(app, 'import.mjs', true, node)).toEqual(revoked)
    expect(await outputOf(app, 'require.cjs', !hasPostgres, node)).toEqual(revoked)
  })

  test.skipIf(!hasPostgres).for(everyNode)('the store holds an answer until it is saved, on %s', (node) =>
    expectAnswersHeld(app, node),
  )

  describe('bundled by esbuild', () => {
    const withRequire =
      "import { createRequire as __from } from 'node:module'; const require = __from(import.meta.url);"

    async function bundled(format: string, ...flags: string[]) {
      const file = join(app, 'out', format === 'esm' ? 'app.mjs' : 'app.cjs')
      const esbuild = join(repositoryRoot, 'test-support/node_modules/.bin/esbuild')
      await run(app, esbuild, [
        'bundled.mjs',
        '--bundle',
        '--platform=node',
        `--format=${format}`,
        `--outfile=${file}`,
        ...flags,
      ])
      return file
    }

    async function expectAdvice(file: string, more = {}) {
      const { code, stderr } = await runChild('node', [file], {
        cwd: app,
        env: { ...env, DATABASE_URL: undefined, ...more },
      })
      expect({ code, errors: stderr.match(/^\w*Error: .*/gm) }).toEqual({
        code: 1,
        errors: [expect.stringContaining('--external:hallpass')],
      })
    }

    test.for(['cjs', 'esm'])('as %s, it works when it is kept external', async (format) => {
      const file = await bundled(
        format,
        '--external:hallpass',
        '--external:express',
        ...(format === 'esm' ? [`--banner:js=${withRequire}`] : []),
      )
      expect(await outputOf(app, file)).toEqual(revoked)
    })

    test('as ESM with no require, it stops with the cure', async () => {
      await expectAdvice(await bundled('esm', '--external:express'))
    })

    test.for([['cjs'], ['cjs', '--minify'], ['esm', `--banner:js=${withRequire}`]])(
      'as %s (case %#), passwords and the embedded database stop it with the cure, and the rest works',
      async (flags) => {
        const file = await bundled(...flags)
        await expectAdvice(file, { USERS: 'host' })
        await expectAdvice(file, { USERS: 'builtin', DATABASE_URL: 'postgres://127.0.0.1:1/unused' })
        if (!hasPostgres) return
        expect(await outputOf(app, file)).toEqual({
          ...revoked,
          script: expect.stringContaining('--external:hallpass'),
        })
      },
    )
  })

  test('under Jest, hallpass/testing names the flag that it needs, and works with it', {
    timeout: slow,
  }, async () => {
    const jest = ['node_modules/jest/bin/jest.js', '--testRegex', '/jest\\.cjs$']
    const { code, stderr } = await runChild('node', jest, { cwd: app, env })
    expect({ code, stderr }).toEqual({
      code: 1,
      stderr: expect.stringContaining('needs NODE_OPTIONS=--experimental-vm-modules'),
    })
    await run(app, 'node', ['--liftoff-only', ...jest], { NODE_OPTIONS: '--experimental-vm-modules' })
  })

  test('every entry point gives the same names to import and to require', async () => {
    const script = `
      for (const entry of ['', '/client', '/react', '/next', '/testing'].map((path) => 'hallpass' + path)) {
        import(entry).then((imported) => {
          require('node:assert').deepEqual(Object.keys(require(entry)).sort(), Object.keys(imported))
          console.log(Object.keys(imported).join('\\n'))
        })
      }`
    expect((await run(app, 'node', ['-e', script])).split('\n')).toEqual(
      expect.arrayContaining(['createHallpass', 'createClient', 'useAuth', 'signOut', 'createTestHallpass']),
    )
  })

  test('importing it loads none of the heavy libraries', async () => {
    const loaded = await run(app, 'node', ['loaded.mjs'])
    expect(loaded).toContain('/node_modules/hallpass/')
    const heavy =
      /node_modules\/(@electric-sql|@node-rs|@node-saml|@simplewebauthn|@xmldom|@zxcvbn-ts|openid-client|nodemailer|qrcode|prom-client|commander|yaml|nodemailer|mmdb-lib|fflate)\//g
    expect([...new Set(loaded.match(heavy))]).toEqual([])
  })

  test('the CLI runs', async () => {
    expect(await run(app, 'npx', ['--no', '--', 'hallpass', '--help'])).toContain('serve')
  })

  test('req.auth type-checks in a strict ESM and a strict CommonJS project', async () => {
    for (const name of ['types.mts', 'types.cts']) await cp(join(app, 'types.ts'), join(app, name))
    const tsc = join(repositoryRoot, 'node_modules/.bin/tsc')
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node']
    expect(await run(app, tsc, [...flags, 'types.mts', 'types.cts'])).toBe('')
  })

  test('publint and attw find nothing', async () => {
    const bin = join(repositoryRoot, 'e2e/node_modules/.bin')
    expect(await run(app, join(bin, 'publint'), ['run', tarball, '--strict'])).not.toMatch(/Errors|Warnings/)
    expect(await run(app, join(bin, 'attw'), [tarball, '--no-definitely-typed'])).toContain(
      'No problems found',
    )
  })

  test('it holds the build and nothing else', async () => {
    const files = await readdir(join(app, 'node_modules/hallpass'))
    expect(files.filter((name) => name !== 'node_modules').toSorted()).toEqual([
      'LICENSE',
      'README.md',
      'dist',
      'package.json',
    ])
  })
})

test('from a git URL, with Express 4.16 and express-session 1.15, an app works', {
  timeout: slow,
}, async () => {
  const app = await appWith('git', [
    `git+${pathToFileURL(clone)}`,
    'express@4.16.0',
    'express-session@1.15.0',
  ])
  expect(await outputOf(app, 'import.mjs')).toEqual(revoked)
  expect(await outputOf(app, 'require.cjs')).toEqual(revoked)
  if (hasPostgres) for (const node of everyNode) await expectAnswersHeld(app, node)
})
