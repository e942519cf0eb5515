import { parseArgs } from 'node:util'
import { runBrowsers } from './run.ts'

const text = (usual: string) => ({ type: 'string', default: usual }) as const
const { values } = parseArgs({
  options: { seed: text('1'), operations: text('110000'), minutes: text('45') },
})
const [operations, minutes] = [Number(values.operations), Number(values.minutes)]
if (!(operations > 0 && minutes > 0))
  throw new TypeError('--operations and --minutes take a number above zero')

// Exiting ends the child processes, which a signal's default would leave running.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1))

const plan = { seed: values.seed, operations, mostSeconds: minutes * 60, longestFaultMs: 6000, calmMs: 3000 }
const { counts, violations } = await runBrowsers(plan)
console.log({ seed: values.seed, ...counts, violations })
if (counts.operations < operations) console.log(`The run ended short of ${operations} operations.`)
process.exit(violations.length === 0 && counts.operations >= operations ? 0 : 1)
