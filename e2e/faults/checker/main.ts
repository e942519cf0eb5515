import { mkdtemp, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { Command, InvalidArgumentError } from 'commander'
import { checkDeliveries } from './deliveries.ts'
import { isLateAcceptance, runChecker } from './run.ts'
import { traps } from './traps.ts'

function count(text: string): number {
  if (!/^[1-9]\d{0,6}$/.test(text)) throw new InvalidArgumentError('It must be a whole number above zero.')
  return Number(text)
}

const options = new Command('npm run faults --')
  .description('Checks the promise on three local nodes under faults')
  .option('--seed <text>', 'chooses the faults and what the clients do', '1')
  .option('--operations <count>', 'ends the run', count, 100_000)
  .option('--minutes <count>', 'ends the run in any case', count, 30)
  .option('--traps [number]', 'puts each trap, or one, back in, and expects to catch it within two minutes')
  .option('--deliveries [count]', 'checks webhooks instead, over this many revocations (5000)', count)
  .parse()
  .opts()

let reported = 0

function onProgress(operations: number): void {
  if (operations - reported < 10_000) return
  reported += 10_000
  console.log(`${reported} operations`)
}

async function longRun(): Promise<boolean> {
  const { seed, operations, minutes } = options
  const plan = { seed, operations, mostSeconds: minutes * 60, longestFaultMs: 6000, calmMs: 4000 }
  const { violations, history, log, ...figures } = await runChecker({ ...plan, onProgress })
  console.log({ seed, ...figures, violations: violations.length })
  if (figures.operations < operations) console.log(`The run ended short of ${operations} operations.`)
  if (violations.length === 0) return figures.operations >= operations

  for (const { kind, detail } of violations.slice(0, 20)) console.log(`${kind}: ${detail}`)
  const directory = await mkdtemp(join(tmpdir(), 'hallpass-faults-'))
  await writeFile(join(directory, 'history.jsonl'), history.map((each) => JSON.stringify(each)).join('\n'))
  await writeFile(join(directory, 'nodes.log'), log)
  console.log(`The history and the nodes' log are in ${directory}`)
  return false
}

async function catchTraps(): Promise<boolean> {
  const chosen = Object.entries(traps).filter(
    ([name]) => options.traps === true || name.startsWith(`${options.traps}.`),
  )
  const limits = {
    operations: 200_000,
    mostSeconds: 120,
    longestFaultMs: 1500,
    calmMs: 1000,
    untilCaught: true,
  }
  let caught = 0
  for (const [name, trap] of chosen) {
    const { violations, operations } = await runChecker({ seed: options.seed, ...limits, ...trap })
    const first = violations.find(isLateAcceptance)
    if (first) caught++
    console.log(`${name}: ${first ? 'caught' : 'NOT CAUGHT'} in ${operations} operations`)
    if (first) console.log(`    ${first.detail}`)
  }
  console.log(`Caught ${caught} of ${chosen.length}`)
  return caught > 0 && caught === chosen.length
}

async function deliveryRun(): Promise<boolean> {
  const { seed, deliveries, minutes } = options
  const revocations = deliveries === true ? 5000 : deliveries
  const { violations, ...figures } = await checkDeliveries({ seed, revocations, mostSeconds: minutes * 60 })
  console.log({ seed, ...figures, violations: violations.length })
  for (const violation of violations.slice(0, 20)) console.log(violation)
  return violations.length === 0 && figures.revocations >= revocations
}

// Exiting ends the child processes, which a signal's default would leave running.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))
process.exit((await (options.traps ? catchTraps() : options.deliveries ? deliveryRun() : longRun())) ? 0 : 1)
