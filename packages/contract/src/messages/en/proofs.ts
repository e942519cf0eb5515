export default {
  'proof.title': 'This browser could not be confirmed',
  'proof.missing':
    'Your session has not ended, but this browser did not send the proof that protects it. This page keeps trying. If it does not open, sign in again.',
  'proof.signInAgain': 'Sign in again',
} as const
