import type { Answer } from '@hallpass/client'
import type { SessionWithUserJson } from '@hallpass/contract'
import { Button } from '../../ui/button.tsx'
import { describeClient } from '../../ui/client.tsx'

/** Where a session has this text. Its user agent is quoted, since the row does not show it. */
export function Match({ session, text }: { session: SessionWithUserJson; text: string }) {
  const fields = {
    username: session.user.username,
    email: session.user.email,
    address: session.ip_address,
    'latest address': session.last_ip_address,
    client: describeClient(session),
    'device name': session.device_name,
    'client id': session.client_id,
    'user agent': session.user_agent,
  }
  for (const [label, value] of Object.entries(fields)) {
    const at = value?.toLowerCase().indexOf(text.toLowerCase()) ?? -1
    if (!value || at < 0) continue
    const end = at + text.length
    return (
      <div className="small session-match">
        Matches {label}: {value.slice(0, at).match(/\S{0,20}$/)}
        <mark>{value.slice(at, end)}</mark>
        {value.slice(end).match(/^\S{0,20}/)}
      </div>
    )
  }
  // The server also reads a client's name without its version, and folds names in more ways.
  return <div className="small session-match">Matches its user or client</div>
}

interface FoundProps extends Pick<Answer<'GET /v2/admin/sessions'>, 'total' | 'searched'> {
  /** The text, where the admin has asked for all that contains it. */
  partial: string | undefined
  onPartial(): void
}

/** How many sessions there are, and how the search was read. */
export function Found({ total, searched = {}, partial, onPartial }: FoundProps) {
  if (!total) return null
  const { id, user, ip, q = partial } = searched
  const reading =
    (id && 'with this id') ||
    (user && `of the user ${user}`) ||
    (ip && `from ${ip}`) ||
    (q && `containing “${q}”`)
  return (
    <div className="row muted small session-total">
      <span>
        {!total.exact && 'More than '}
        {total.count.toLocaleString('en')} {total.count === 1 ? 'session' : 'sessions'} {reading}
      </span>
      {(user || (ip && !ip.includes('/'))) && (
        <Button size="small" variant="ghost" onClick={onPartial}>
          Show partial matches
        </Button>
      )}
    </div>
  )
}
