import { counted } from '../text/terminal.ts'
import { type Check, needsSchema, ok, warning } from './check.ts'

const longestWaitMs = 5 * 60_000
const mostPending = 100_000

export const deliveryCheck: Check = {
  number: 17,
  name: 'Delivery',
  run({ backlogs }) {
    if (!backlogs) return needsSchema
    const problems = backlogs.flatMap(({ id, pending, failed, overdueMs }) => [
      ...(overdueMs > longestWaitMs || pending > mostPending
        ? [
            `${id} has ${counted(pending, 'event')} waiting, and is ${Math.round(overdueMs / 60_000)} min behind.`,
          ]
        : []),
      ...(failed > 0 ? [`${id} failed every attempt at ${counted(failed, 'event')}.`] : []),
    ])
    const waiting = backlogs.reduce((sum, { pending }) => sum + pending, 0)
    if (problems.length === 0) return ok(`The backlog has ${counted(waiting, 'event')}.`)
    return warning(
      problems.join('\n'),
      "Keep a node running that has this listener, webhook or mail, and read its log or the console's Webhooks page. " +
        `If you have removed it, run "delete from hallpass.subscriptions where id = 'ID'".`,
    )
  },
}
