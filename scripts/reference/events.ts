import { join } from 'node:path'
import { auditActions } from '../../packages/contract/src/audit-actions.ts'
import { commentsIn } from './comments.ts'
import { linked, required, table } from './markdown.ts'

const commentsOf = commentsIn([join(import.meta.dirname, '../../packages/contract/src/audit-actions.ts')])

export function eventTable(actions: object = auditActions): string {
  const rows = Object.keys(actions).map((action) => {
    const { text, see } = required(commentsOf(actions, action).description, `The audit action ${action}`)
    return [linked(action, see, 'docs/reference'), text]
  })
  return table(['Action', 'Written when'], rows)
}
