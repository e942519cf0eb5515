import { webhookEvents, webhookUrl } from '@hallpass/contract'
import * as z from 'zod'
import type { ConfigOf } from '../kernel/options.ts'
import type { SessionConfig } from '../sessions/options.ts'

const isSecret = (value: string) => /^(whsec_)?[A-Za-z0-9+/]{32,86}={0,2}$/.test(value)
const secretRule = 'must be whsec_ and 24 to 64 random bytes in base64, as from "openssl rand -base64 32"'

const webhookOption = z.strictObject({
  url: webhookUrl,
  /** `[new, old]` signs with both, while the receiver changes over. */
  secret: z
    .union([z.string(), z.array(z.string()).min(1)], secretRule)
    .refine((given) => [given].flat().every(isSecret), secretRule),
  events: webhookEvents.default(['*']),
})

export const webhookOptions = {
  /**
   * A list of `{ url, secret, events }`. They receive every tenant's events.
   * @see docs/events.md
   */
  webhooks: z
    .array(webhookOption)
    .refine((all) => new Set(all.map(({ url }) => url)).size === all.length, 'two webhooks have one url')
    .optional(),
}

export type WebhookConfig = SessionConfig & ConfigOf<typeof webhookOptions>
