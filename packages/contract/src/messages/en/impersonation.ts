export default {
  'impersonation.label': 'Viewing as another user',
  'impersonation.viewing': 'You are viewing as {user}. Your own account is {admin}.',
  'impersonation.return': 'Return to my account',
  'impersonation.failed': 'That did not work. Try again.',
  'signedOut.reason.impersonation_ended': 'You are no longer viewing as another user.',
  'error.forbidden.impersonation': 'You cannot do this while you are viewing as another user.',
  'activity.session.impersonate': 'An admin viewed your account',
  'activity.whileViewed': 'While an admin viewed your account',
} as const
