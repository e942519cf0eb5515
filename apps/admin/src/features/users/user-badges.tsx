import type { ManagedUserJson } from '@hallpass/contract'
import { Badge } from '../../ui/badge.tsx'
import { Time } from '../../ui/time.tsx'

interface Props {
  user: ManagedUserJson
}

export function UserStatus({ user }: Props) {
  if (!user.active) return <Badge tone="danger">Blocked</Badge>
  if (user.invited) return <Badge tone="accent">Invited</Badge>
  if (user.must_change_password) return <Badge tone="warning">Must change password</Badge>
  return <Badge tone="success">Active</Badge>
}

export function UserRoles({ user }: Props) {
  if (user.roles.length === 0) return <span className="muted">None</span>
  return (
    <div className="row">
      {user.roles.map((role) => (
        <Badge key={role} tone={role === 'admin' ? 'accent' : 'neutral'}>
          {role}
        </Badge>
      ))}
    </div>
  )
}

export function LastSignIn({ user }: Props) {
  return user.last_sign_in_at ? <Time value={user.last_sign_in_at} /> : <span className="muted">Never</span>
}
