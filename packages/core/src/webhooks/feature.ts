import { hash } from 'node:crypto'
import { hasCode } from '@hallpass/contract'
import { system } from '../access/actor.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import type { Answer, Send } from '../delivery/receiver.ts'
import type { Feature } from '../sessions/feature.ts'
import { checkOwner, updateWebhook } from './manage.ts'
import type { WebhookConfig } from './options.ts'
import { Poster } from './post.ts'
import { previousOf, type Settings, secretContext } from './table.ts'

const receiverIsGone = { ...system, reason: 'The receiver returned 410 Gone' }

export function createWebhooks(core: AccountsCore & { config: WebhookConfig }): Feature {
  const poster = new Poster()

  for (const { url, secret, events } of core.config.webhooks ?? []) {
    const endpoint = { url, privateOrigin: new URL(url).origin, secrets: [secret].flat() }
    core.outbox.subscribe({
      id: `whk_${hash('sha256', url, 'hex').slice(0, 26)}`,
      kind: 'webhook',
      actions: events,
      settings: { url: endpoint.privateOrigin } satisfies Settings,
      send: ({ event }, signal) => poster.post(endpoint, event, signal),
    })
  }

  const send: Send = async ({ subscriptionId: id, settings: stored, event }, signal) => {
    const settings = stored as Settings
    const secrets = [settings.secret, previousOf(settings)?.secret]
      .filter((sealed) => sealed !== undefined)
      .map((sealed) => core.secrets.unseal(sealed, secretContext(id)))
    const endpoint = { url: settings.url, privateOrigin: settings.private_origin ?? null, secrets }
    const answer = await poster
      .post(endpoint, event, signal)
      .catch((error: Error): Answer => ({ ok: false, text: error.message }))
    if (answer.status === 410)
      await updateWebhook(core, receiverIsGone, id, { enabled: false }, 'receiver_gone')
    return { ...answer, isPrivate: endpoint.privateOrigin !== null }
  }
  core.outbox.serve('webhook', {
    send,
    mayDeliver: (id) =>
      checkOwner(core, id).catch((error) => (hasCode(error, 'not_found') ? false : Promise.reject(error))),
  })

  return {
    // The copies of a user's events. A trigger strips them when it sees the erasure, whichever release made it.
    personalData: { tables: ['deliveries'] },
    close: async () => poster.close(),
  }
}
