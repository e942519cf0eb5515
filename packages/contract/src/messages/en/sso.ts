export default {
  'sso.tab': 'Single sign-on',
  'sso.continueWith': 'Continue with {provider}',
  'sso.confirmWith': 'Confirm with {provider}',
  'sso.confirmDescription': 'Your provider asks you to sign in again, in a new tab.',
  'sso.or': 'or',
  'sso.orRecoverAdmin': 'or, only to recover the admin',
  'sso.signingIn': 'Signing in',
  'sso.onlyIfMeant': 'Go on only if you meant to sign in here.',
  'sso.notSignedOut': 'Not signed out',
  'sso.cancelled': 'Sign-in cancelled',
  'sso.unavailableTitle': 'The provider is not answering',
  's3.tab': 'S3 Keys',
  's3.accessKey': 'Access key',
  's3.secretKey': 'Secret key',
  'error.store_unavailable.provider_unavailable':
    'It is down, slow, or returned something that cannot be read. Try again shortly, or sign in another way.',
  'error.invalid_credentials.invalid_answer': "The provider's answer was not accepted. Start again.",
  'error.invalid_request.flow_expired':
    'This sign-in has expired, was already used, or was not started in this browser. Start again.',
  'error.forbidden.declined': 'The sign-in was cancelled or refused at the provider.',
  'error.forbidden.stale_authentication':
    'The provider did not confirm that you signed in there recently enough. Start again.',
  'error.forbidden.provider_changed': 'This way in has just been changed. Start again.',
  'error.forbidden.signed_out': 'You were signed out at the provider meanwhile. Start again.',
  'error.forbidden.no_account': 'You have no account here yet. Ask an admin for one.',
  'error.forbidden.not_allowed':
    'You have no verified email in an allowed domain, and are in no allowed group.',
  'error.forbidden.email_taken': 'An account here has your email, and this sign-in cannot be linked to it.',
  'error.forbidden.last_admin': 'Signing in this way would demote the last admin. Use your password.',
  'error.forbidden.above_ceiling':
    'Your account has more permissions than those who set up this provider. An admin who has them can approve it.',
  'error.forbidden.other_user': 'That is not the account that you are signed in with here.',
  'error.forbidden.no_second_factor':
    'A second factor is required here, and this sign-in does not count as having one. Ask an admin.',
} as const
