import { accessSync, constants, existsSync, readdirSync, statSync } from 'node:fs'
import { delimiter, dirname, join, resolve } from 'node:path'

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

function locate(names: string[], directories: string[] = []): string | undefined {
  const searched = [...directories, ...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
  return searched.flatMap((directory) => names.map((name) => join(directory, name))).find(isProgram)
}

function reportMissing(name: string, howToGet: string): undefined {
  if (process.env.CI) throw new Error(`${name} is missing, and CI skips no test. To get it: ${howToGet}`)
  // Workers inherit the environment, so what the global setup has said is not said again.
  const said = `HALLPASS_TEST_MISSING_${name.replace(/\W/g, '_')}`
  if (!process.env[said]) console.warn(`Skipping the tests that need ${name}. To get it: ${howToGet}`)
  process.env[said] = '1'
}

/**
 * A program's path, for `describe.skipIf(!path)`. A missing one is reported in one line, or thrown under CI.
 * `.ci/run` must install whatever is asked for here.
 */
export function findProgram(name: string, howToGet: string): string | undefined {
  return locate([name]) ?? reportMissing(name, howToGet)
}

function locatePostgres(): string | undefined {
  const chosen = process.env.POSTGRES_BIN
  if (chosen && !isProgram(join(chosen, 'initdb')))
    throw new Error(`POSTGRES_BIN is ${chosen}, which has no initdb.`)
  if (chosen) return resolve(chosen)
  // Debian keeps the server's programs off the PATH.
  const debian = '/usr/lib/postgresql'
  const versions = existsSync(debian) ? readdirSync(debian).sort((a, b) => Number(b) - Number(a)) : []
  const initdb = locate(
    ['initdb'],
    versions.map((version) => join(debian, version, 'bin')),
  )
  return initdb && dirname(initdb)
}

/** Where `initdb`, `postgres` and `pg_dump` are. Tests that call `startCluster` need it. */
export const postgresDirectory =
  locatePostgres() ?? reportMissing('Postgres', 'apt install postgresql, or brew install postgresql')

/** Whether `createDatabase` can work. */
export const hasPostgres = Boolean(process.env.TEST_DATABASE_URL || postgresDirectory)

export const chromiumPath =
  process.env.CHROMIUM_PATH ||
  (locate(
    ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'Google Chrome'],
    ['/Applications/Google Chrome.app/Contents/MacOS'],
  ) ??
    reportMissing('Chromium', 'apt install chromium-headless-shell, or set CHROMIUM_PATH'))

export const redisPath = findProgram('redis-server', 'apt install redis-server, or brew install redis')
