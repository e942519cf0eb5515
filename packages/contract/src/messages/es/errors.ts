import type english from '../en/errors.ts'
import type { Translation } from '../translator.ts'

export default {
  'error.unknown': 'Algo ha salido mal. Inténtalo de nuevo.',
} satisfies Translation<typeof english>
