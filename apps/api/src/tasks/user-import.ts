import { importUsers as importRows } from '@hallpass/core'
import { counted, printable } from '../text/terminal.ts'
import { type LeftBehind, leftBehindLabels } from '../user-import/left-behind.ts'
import { refusedImport, type UserFile } from '../user-import/read.ts'
import { cli, type Task, tenantIdFor } from './task.ts'

interface Import
  extends Pick<UserFile, 'users' | 'lines'>,
    Partial<Pick<UserFile, 'source' | 'leftBehind' | 'warnings'>> {
  file: string
  tenant?: string
  dryRun?: boolean
}

export const importUsers: Task<Import> = async (core, input, onProgress) => {
  const { file, users, lines, tenant, dryRun, source, leftBehind = {}, warnings = [] } = input
  const tenantId = await tenantIdFor(core, tenant)
  const rows = users.map((user) => ({ ...user, tenant: user.tenant ?? tenantId }))
  const { count, problems } = await importRows(core, cli(), rows, {
    dryRun,
    onProgress: (done) => onProgress(done, rows.length),
  })
  if (problems.length > 0) {
    const byLine = problems.map(({ index, message, duplicateOf }) => {
      const earlier = duplicateOf === undefined ? '' : `, on line ${lines[duplicateOf]}`
      return `line ${lines[index]}: ${printable(message)}${earlier}`
    })
    throw refusedImport(file, byLine)
  }

  const passwordless = users.filter((user) => user.passwordHash === undefined).length
  const blocked = users.filter((user) => user.active === false).length
  const left = (Object.keys(leftBehindLabels) as LeftBehind[])
    .filter((kind) => leftBehind[kind])
    .map((kind) => `  ${leftBehindLabels[kind]}: ${leftBehind[kind]}.`)
  const text = [
    `${dryRun ? 'Would import' : 'Imported'} ${counted(count, 'user')}${source ? ` from ${source}` : ''}.`,
    blocked > 0 && `Blocked: ${blocked}.`,
    passwordless > 0 && `With no password, so in need of an invitation or single sign-on: ${passwordless}.`,
    left.length > 0 && 'Left behind:',
    ...left,
    ...warnings,
  ]
  return {
    json: {
      count,
      blocked,
      without_password: passwordless,
      dry_run: dryRun ?? false,
      source: source ?? null,
      left_behind: leftBehind,
      warnings,
    },
    text: text.filter(Boolean).join('\n'),
  }
}
