import { importSessions as copy, type ImportedSessions, postgresDatabase } from '@hallpass/core'
import { OperatorError } from '../operator-error.ts'
import { postgresUrl } from '../settings/value-types.ts'
import { counted, quoted } from '../text/terminal.ts'
import { cli, type Task } from './task.ts'

interface Input {
  sourceUrl?: string
  schema?: string
  table: string
  userPath: string
  dryRun?: boolean
}

const otherOutcomes = {
  updated: 'changed in the old table since the last run',
  unchanged: 'copied before',
  ended: 'signed out in the old table, so ended here too',
  alreadyEnded: 'left out: ended here',
  refused: 'left out: the owner is blocked or has no account',
  unreadable: "left out: not session data, or the owner's id is invalid",
}

function summary(counts: ImportedSessions, { userPath, dryRun }: Input): string {
  const { copied, total, signedIn } = counts
  const number = (count: number) => count.toLocaleString('en')
  const lines = [
    `${dryRun ? 'Would copy' : 'Copied'} ${number(copied)} of ${counted(total, 'live session')}, ${number(signedIn)} of them signed in.`,
  ]
  for (const [outcome, meaning] of Object.entries(otherOutcomes)) {
    const count = counts[outcome as keyof typeof otherOutcomes]
    if (count > 0) lines.push(`  ${number(count)} ${meaning}`)
  }
  if (copied === total && total > 0 && signedIn === 0) {
    lines.push(
      `None has an owner at ${quoted(userPath)}. If your app keeps the user's id elsewhere, give --user-path.`,
    )
  }
  return lines.join('\n')
}

export const importSessions: Task<Input> = async (core, input, onProgress) => {
  const { sourceUrl, ...options } = input
  const url = sourceUrl && postgresUrl.read(sourceUrl)
  if (sourceUrl && !url) throw new OperatorError(`--source-url must be ${postgresUrl.allowed}.`)
  const source = url ? postgresDatabase(url, core.logger) : undefined
  try {
    const counts = await copy(core, { ...options, source, actor: cli(), onProgress })
    const { signedIn: signed_in, alreadyEnded: already_ended, ...rest } = counts
    const json = { ...rest, signed_in, already_ended, dry_run: Boolean(input.dryRun) }
    return { json, text: summary(counts, input) }
  } finally {
    await source?.close()
  }
}
