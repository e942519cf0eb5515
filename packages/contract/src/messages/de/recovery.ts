import type english from '../en/recovery.ts'
import type { Translation } from '../translator.ts'

export default {} satisfies Translation<typeof english>
