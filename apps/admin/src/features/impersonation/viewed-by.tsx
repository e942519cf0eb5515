import type { SessionJson } from '@hallpass/contract'
import { Badge } from '../../ui/badge.tsx'
import { nameOf } from '../../ui/wording.ts'
import './impersonation.css'

/** Marks a session in which an admin views as its user. */
export function ViewedBy({ session: { impersonator } }: { session: SessionJson }) {
  if (!impersonator) return null
  const text = `Viewed by ${nameOf(impersonator)}`
  return (
    <div className="viewed-by" title={text}>
      <Badge tone="warning">
        <span className="truncate">{text}</span>
      </Badge>
    </div>
  )
}
