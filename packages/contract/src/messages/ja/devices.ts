import type english from '../en/devices.ts'
import type { Translation } from '../translator.ts'

export default {
  'devices.browserOnSystem': '{os} の {browser}',
} satisfies Translation<typeof english>
