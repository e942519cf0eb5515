/**
 * Every action that is recorded, with the words that the pages show for it. Each comment says when it is
 * written, and `npm run docs` copies it to docs/reference/events.md.
 */
export const auditActions = {
  /** A user signs in, by any method. */
  'session.create': 'Signed in',
  /** A sign-in comes from a browser and operating system that are new to the user. */
  'session.new_device': 'New device',
  /** A session is extended. */
  'session.extend': 'Session extended',
  /** A signed-in user gives a password or second factor again. */
  'session.reauthenticate': 'Identity confirmed',
  /** An admin starts to view as a user. */
  'session.impersonate': 'Viewed as a user',
  /** A session ends early, as by sign-out, revocation or a block. */
  'session.revoke': 'Session ended',
  /** One call ends over 10,000 sessions. Each tenant gets this one event instead. */
  'session.revoke_many': 'Many sessions ended',
  /** A request or background cleanup finds an expired session. */
  'session.expire': 'Session timed out',
  /** Over 10,000 expired sessions are found at once. Each tenant gets this one event instead. */
  'session.expire_many': 'Many sessions timed out',
  /** Sessions are imported from another store. */
  'session.import': 'Sessions imported',
  /** Two clients use one session, which ends it. */
  'session.theft_detected': 'Stolen cookie detected',
  /** A sign-in or reauthentication fails. The typed name is not stored, because it is often a password. */
  'login.failure': 'Sign-in failed',
  /** A sign-in asks for a second factor. If no `session.create` follows, the password may have leaked. */
  'login.challenge': 'Second factor asked for',
  /** A used refresh token is sent again. */
  'refresh_token.reuse': 'Refresh token reused',
  /** An account is created. */
  'user.create': 'User created',
  /** A username, email address, role or tenant scope changes. */
  'user.update': 'User changed',
  /** Your app changes one of its users. */
  'user.sync': 'User changed by the app',
  /** A time zone, theme or palette changes. */
  'user.preferences': 'Preferences changed',
  /** A user is blocked. */
  'user.block': 'User blocked',
  /** A user is unblocked. */
  'user.unblock': 'User unblocked',
  /** A user is deleted. Reading its `email` and `name_keys` needs `users:read`. */
  'user.delete': 'User deleted',
  /** A user's personal data is erased. */
  'user.erase': 'User erased',
  /** A user's data is exported. */
  'user.export': 'User data exported',
  /** A file of users is imported. */
  'user.import': 'Users imported',
  /** A password is changed with the old one. */
  'password.change': 'Password changed',
  /** A password is set without the old one. */
  'password.reset': 'Password reset',
  /** Someone asks for a reset link, for a known or unknown email address. */
  'password.forgot': 'Password reset requested',
  /** Someone asks to sign up. No account exists yet. */
  'sign_up.request': 'Sign-up requested',
  /** An invitation, reset or verification link is created. */
  'link.create': 'Link created',
  /** Such a link is used. */
  'link.redeem': 'Link used',
  /** The first admin is created. */
  'admin.setup': 'First admin set up',
  /** An operator resets an admin's password. */
  'admin.reset': 'Admin reset',
  /** A second factor is added. */
  'factor.add': 'Second factor added',
  /** A second factor is removed. */
  'factor.remove': 'Second factor removed',
  /** An admin removes all of a user's factors. */
  'factor.reset': 'Second factors reset',
  /** Recovery codes are created. */
  'recovery_code.create': 'Recovery codes created',
  /** A recovery code is used. */
  'recovery_code.use': 'Recovery code used',
  /** A personal or collector API key is created or rotated. */
  'api_key.create': 'API key created',
  /** A personal or collector API key is revoked or rotated. */
  'api_key.revoke': 'API key revoked',
  /** An agent API key is created or rotated. */
  'agent_token.create': 'Agent key created',
  /** An agent API key is revoked or rotated. */
  'agent_token.revoke': 'Agent key revoked',
  /** An API key shows a sign of theft. */
  'key.flag': 'API key flagged',
  /** That warning is dismissed. */
  'key.dismiss_flag': 'API key flag dismissed',
  /** A new signing key is published. */
  'signing_key.rotate': 'Signing key rotated',
  /** A signing key is withdrawn. */
  'signing_key.withdraw': 'Signing key withdrawn',
  /** An identity provider is added. */
  'provider.create': 'Provider added',
  /** A provider is changed. */
  'provider.update': 'Provider changed',
  /** An admin raises what a provider may grant. */
  'provider.approve': 'Provider approved',
  /** A provider is deleted. Up to 10,000 users with its roles also get `user.update`. */
  'provider.delete': 'Provider removed',
  /** A provider sends a security event about a user. */
  'provider.signal': 'Signal from a provider',
  /** A provider's user is linked to an account. */
  'identity.link': 'Identity linked',
  /** A role is created. */
  'role.create': 'Role created',
  /** A role is changed. */
  'role.update': 'Role changed',
  /** A role is deleted. Up to 10,000 of its users also get `user.update`. */
  'role.delete': 'Role deleted',
  /** A tenant is created. */
  'tenant.create': 'Tenant created',
  /** A tenant is renamed. */
  'tenant.update': 'Tenant renamed',
  /** A tenant starts or stops requiring single sign-on. */
  'tenant.require_sso': 'Single sign-on rule changed',
  /** A tenant is deleted. */
  'tenant.delete': 'Tenant deleted',
  /** A tenant's session policy changes. */
  'policy.update': 'Policy changed',
  /** An export of the log starts. */
  'audit.export': 'Audit log exported',
  /** A webhook is added. */
  'webhook.create': 'Webhook added',
  /** A webhook is changed. */
  'webhook.update': 'Webhook changed',
  /** A webhook's secret is replaced. */
  'webhook.rotate': 'Webhook secret rotated',
  /** A test event is requested. */
  'webhook.test': 'Webhook tested',
  /** A delivery is replayed. */
  'webhook.replay': 'Webhook delivery replayed',
  /** A webhook is deleted. */
  'webhook.delete': 'Webhook removed',
} as const

export type AuditAction = keyof typeof auditActions

export function isAuditAction(name: string): name is AuditAction {
  return Object.hasOwn(auditActions, name)
}
