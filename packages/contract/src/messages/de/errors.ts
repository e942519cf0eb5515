import type english from '../en/errors.ts'
import type { Translation } from '../translator.ts'

export default {
  'error.unknown': 'Etwas ist schiefgelaufen. Versuchen Sie es erneut.',
} satisfies Translation<typeof english>
