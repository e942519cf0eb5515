import type english from '../en/devices.ts'
import type { Translation } from '../translator.ts'

export default {
  'devices.browserOnSystem': '{browser} unter {os}',
} satisfies Translation<typeof english>
