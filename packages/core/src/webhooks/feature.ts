import { hash } from 'node:crypto'
import { system } from '../access/actor.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { updateWebhook } from './manage.ts'
import type { WebhookConfig } from './options.ts'
import { Poster } from './post.ts'
import { previousOf, type Settings, secretContext } from './table.ts'

const receiverIsGone = { ...system, reason: 'The receiver answered 410 Gone' }

export function createWebhooks(core: SessionCore & { config: WebhookConfig }): Feature {
  const poster = new Poster()

  for (const { url, secret, events } of core.config.webhooks ?? []) {
    const endpoint = { url, privateOrigin: new URL(url).origin, secrets: [secret].flat() }
    core.outbox.subscribe({
      id: `whk_${hash('sha256', url, 'hex').slice(0, 26)}`,
      kind: 'webhook',
      actions: events,
      settings: { url } satisfies Settings,
      send: ({ event }, signal) => poster.post(endpoint, event, signal),
    })
  }

  core.outbox.serve('webhook', async ({ subscriptionId: id, settings: stored, event }, signal) => {
    const settings = stored as Settings
    const secrets = [settings.secret, previousOf(settings)?.secret]
      .filter((sealed) => sealed !== undefined)
      .map((sealed) => core.secrets.unseal(sealed, secretContext(id)))
    const endpoint = { url: settings.url, privateOrigin: settings.private_origin ?? null, secrets }
    const answer = await poster.post(endpoint, event, signal)
    if (answer.status === 410) await updateWebhook(core, receiverIsGone, id, { enabled: false })
    return answer
  })

  return {
    // The copies of a user's events. A trigger strips them when it sees the erasure, whichever release made it.
    personalData: { tables: ['deliveries'] },
    close: async () => poster.close(),
  }
}
