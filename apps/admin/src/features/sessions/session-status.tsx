import type { SessionJson } from '@hallpass/contract'
import { Badge } from '../../ui/badge.tsx'
import { Hint } from '../../ui/hint.tsx'
import { ExactTime } from '../../ui/time.tsx'
import { describeEnding } from './session-wording.ts'

const voluntary = new Set(['logout', 'replaced', 'provider_logout'])

function Ending({ session }: { session: SessionJson }) {
  if (session.status === 'expired') return <Badge>Expired</Badge>
  return voluntary.has(session.end_reason ?? '') ? (
    <Badge>Signed out</Badge>
  ) : (
    <Badge tone="danger">Revoked</Badge>
  )
}

export function SessionStatus({ session }: { session: SessionJson }) {
  if (session.status === 'active') {
    return session.current ? <Badge tone="accent">Current</Badge> : <Badge tone="success">Active</Badge>
  }
  const badge = <Ending session={session} />
  const { why, who } = describeEnding(session)
  return (
    <>
      <Hint detail={<ExactTime value={session.ended_at ?? session.expires_at} />}>{badge}</Hint>
      <div className="small session-ending">
        {why && <div>{why}</div>}
        {who && <div>{who}</div>}
      </div>
    </>
  )
}
