export default {
  'error.unknown': 'Something went wrong. Try again.',
} as const
