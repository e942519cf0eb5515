import type english from '../en/errors.ts'
import type { Translation } from '../translator.ts'

export default {
  'error.unknown': '問題が発生しました。もう一度お試しください。',
} satisfies Translation<typeof english>
