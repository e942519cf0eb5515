import type english from '../en/impersonation.ts'
import type { Translation } from '../translator.ts'

export default {} satisfies Translation<typeof english>
