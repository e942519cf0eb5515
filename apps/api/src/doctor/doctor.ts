import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { OperatorError } from '../operator-error.ts'
import { dataDirectory, loadSettings, type Settings } from '../settings/load.ts'
import { runTask } from '../tasks/run.ts'
import { counted } from '../text/terminal.ts'
import { type Check, cannotSee, type Deployment, type Finding, failed, ok, warning } from './check.ts'
import { cookieChecks } from './cookie-checks.ts'
import { databaseChecks } from './database-checks.ts'
import { deliveryCheck } from './delivery-check.ts'
import { secretChecks } from './secret-checks.ts'
import { transportChecks } from './transport-checks.ts'

type Outcome = Pick<Check, 'number' | 'name'> & Finding

const settingsCheck: Check = {
  number: 1,
  name: 'Settings',
  run({ warnings, installation }) {
    if (warnings.length > 0) return warning(warnings.join('\n'), 'Correct or remove them.')
    return installation?.library ? cannotSee : ok("The standalone server's are valid.")
  },
}

export const checks = [
  settingsCheck,
  ...databaseChecks,
  ...secretChecks,
  ...transportChecks,
  ...cookieChecks,
  deliveryCheck,
]

export function judge(deployment: Deployment): Outcome[] {
  return checks.map(({ number, name, serverOnly, run }) => ({
    number,
    name,
    ...(serverOnly && deployment.installation?.library ? cannotSee : run(deployment)),
  }))
}

/** Changes nothing: it neither migrates nor creates a database. */
export async function doctor({ config, strict }: { config?: string; strict?: boolean }) {
  const outcomes = await examine(config)
  const count = (status: Finding['status']) => outcomes.filter((outcome) => outcome.status === status).length
  const summary = `${counted(count('failed'), 'failure')}, ${counted(count('warning'), 'warning')}.`
  return {
    json: { ok: count('failed') === 0 && !(strict && count('warning') > 0), checks: outcomes },
    text: [...outcomes.map(describe), '', summary].join('\n'),
  }
}

async function examine(config: string | undefined): Promise<Outcome[]> {
  let settings: Settings
  try {
    settings = loadSettings({ config })
  } catch (error) {
    if (!(error instanceof OperatorError)) throw error
    const { number, name } = settingsCheck
    return [{ number, name, ...failed(error.message, 'Correct them. The other checks need valid settings.') }]
  }
  return judge({ ...settings, ...(await askDatabase(settings)) })
}

async function askDatabase(settings: Settings): Promise<Partial<Deployment>> {
  const { DATABASE_URL, DATA_DIR } = settings.values
  if (!DATABASE_URL && !DATA_DIR && process.env.NODE_ENV === 'production') {
    return { unreachable: 'NODE_ENV is production and no database is named, so the server will not start.' }
  }
  if (!DATABASE_URL && !existsSync(join(dataDirectory(settings), 'pgdata'))) return {}
  try {
    return (await runTask(settings, 'inspect', {})).json
  } catch (error) {
    return { unreachable: error instanceof Error ? error.message : String(error) }
  }
}

function describe({ number, name, status, message, fix }: Outcome): string {
  const lead = `${String(number).padStart(2)}  ${(status === 'failed' ? 'FAILED' : status).padEnd(7)}  `
  const lines = `${name}: ${message}${fix ? `\nFix: ${fix}` : ''}`
  return lead + lines.replaceAll('\n', `\n${' '.repeat(lead.length)}`)
}
