import type english from '../en/errors.ts'
import type { Translation } from '../translator.ts'

export default {
  'error.unknown': 'Une erreur s’est produite. Réessayez.',
} satisfies Translation<typeof english>
