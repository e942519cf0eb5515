import { availableParallelism, cpus, loadavg, totalmem } from 'node:os'
import { type Cluster, startCluster } from '@hallpass/test-support/postgres'
import { postgresDirectory } from '@hallpass/test-support/prerequisites'
import { Argument, Command, InvalidArgumentError } from 'commander'
import { Lab, type Settings, Unavailable } from './harness/lab.ts'
import { isInstalled } from './harness/peers.ts'
import { figure, Report } from './harness/report.ts'
import { timed } from './harness/statistics.ts'
import { type Scenario, scenarios } from './scenarios/index.ts'

const mostMinutesEach = 10

function numberIn(least: number, most: number) {
  return (text: string) => {
    if (Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`It must be from ${least} to ${most}.`)
  }
}

const listing = scenarios.map(
  ({ name, title, flag }) => `  ${name.padEnd(19)}${title}${flag ? ` (--${flag})` : ''}`,
)
const program = new Command('npm run bench --')
  .description('Measures the built package beside its peers, on servers that it starts on loopback.')
  .addArgument(new Argument('[scenarios...]', 'runs only these').choices(scenarios.map(({ name }) => name)))
  .option('--all', "every scenario but Better Auth's")
  .option('--better-auth', 'adds Better Auth, which is installed for it')
  .option('--rounds <count>', 'turns for each contender', numberIn(1, 60), 7)
  .option('--scale <share>', 'fewer sessions and users, to try a scenario out', numberIn(0.001, 1), 1)
  .option('--against <checkout>', 'cpu compares with the package that is built there, and not with the floor')
  .addHelpText('after', `\nScenarios:\n${listing.join('\n')}`)
  .parse()

const settings = program.opts<Settings & { all?: true; betterAuth?: true }>()
const flags = { all: settings.all, 'better-auth': settings.betterAuth }
const chosen = scenarios.filter(({ name, flag }) =>
  program.args.length > 0 ? program.args.includes(name) : flag === undefined || flags[flag],
)
if (!(await isInstalled('wrk'))) program.error('wrk is missing: apt install wrk, or brew install wrk')
if (!postgresDirectory)
  program.error('Postgres is missing: apt install postgresql, or brew install postgresql')

/** Rejects at Ctrl-C, so that a run cleans up on its way out. */
const interrupted = new Promise<never>((_, reject) => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => reject(new Error('Interrupted')))
})
let stopping = false
interrupted.catch(() => {
  stopping = true
})

async function run(scenario: Scenario, cluster: Cluster, report: Report): Promise<void> {
  const lab = new Lab(settings, report, cluster.url)
  const overdue = new Promise<never>((_, reject) => {
    const timer = setTimeout(
      () => reject(new Error(`It took over ${mostMinutesEach} minutes`)),
      mostMinutesEach * 60_000,
    )
    lab.defer(() => clearTimeout(timer))
  })
  report.heading(`${scenario.title} (${scenario.name})`)
  try {
    await Promise.race([scenario.run(lab), overdue, interrupted])
  } catch (error) {
    if (error instanceof Unavailable) return report.note(`Skipped. ${error.message}`)
    report.note(`FAILED: ${error instanceof Error ? error.message : error}`)
    process.exitCode = 1
  } finally {
    await lab.close()
  }
}

const report = new Report()
const busy = loadavg()[0] ?? 0
// Durable, as in production, and with room for the million sessions.
const cluster = await startCluster({ fsync: 'on', shared_buffers: '1GB', max_wal_size: '4GB' })
try {
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GB`
  console.log(`${machine}, Node ${process.versions.node}, load ${figure(busy)} at the start.`)
  console.log(`Figures are medians of ${settings.rounds} rounds at most, with their quartiles in brackets.`)
  const tookMs = await timed(async () => {
    for (const scenario of chosen) if (!stopping) await run(scenario, cluster, report)
  })
  if (settings.scale === 1) report.printTargets()
  report.note(`It took ${Math.round(tookMs / 1000)} s.`)
} finally {
  await cluster.remove()
}
// A scenario that was cut short may still be at work.
process.exit()
