import { randomBytes } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { grants, HallpassError, type NewWebhook, type WebhookChanges } from '@hallpass/contract'
import { type Actor, type Checked, holds, system, type Viewer } from '../access/actor.ts'
import type { AccountsCore } from '../accounts/feature.ts'
import { newId } from '../base/ids.ts'
import { anyRow } from '../database/database.ts'
import { jsonb, sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'
import { allowedPrivateOrigin } from '../sso/network/address.ts'
import { findTenantId } from '../tenants/find.ts'
import { hasOwner } from './owner.ts'
import {
  type DisabledReason,
  getWebhook,
  requireOurWebhooks,
  type Settings,
  secretContext,
  type Webhook,
} from './table.ts'

type Needs = Pick<AccountsCore, 'config' | 'db' | 'secrets' | 'writeAs' | 'outbox'>

/** Each costs every change in its tenant a row. */
const mostForTenant = 20
const overlapMs = 86_400_000

const newSigningSecret = () => `whsec_${randomBytes(32).toString('base64')}`

/** A webhook gives out the audit log, and its receiver's answers may quote it. */
export function requireAuditRead({ rights }: Viewer): void {
  if (!grants(rights.permissions, 'audit:read')) {
    throw new HallpassError('forbidden', 'A webhook shows the audit log, so this needs audit:read too')
  }
}

/** What every event says of its webhook. The rest of a URL may be a secret. */
export function eventAbout<More extends object>(
  actor: Checked,
  { id, tenant_id: tenantId, settings }: Webhook,
  more: More,
) {
  return { actor, tenantId, details: { webhook_id: id, origin: new URL(settings.url).origin, ...more } }
}

/** Whoever leads a webhook to a URL answers for it, and it reaches only what they may. */
const ledBy = (actor: Checked, url: string) => ({
  url,
  private_origin: allowedPrivateOrigin(actor.rights, new URL(url), 'url'),
  owner_id: actor.auth?.user?.id,
})

async function lockOwn(tx: Transaction, actor: Checked, id: string): Promise<Webhook> {
  const webhook = await getWebhook(tx, actor, id, { lock: true })
  if (webhook.declared)
    throw new HallpassError('conflict', 'This webhook comes from the settings. Change it there.')
  return webhook
}

async function save(tx: Transaction, { id, actions, enabled, settings }: Webhook): Promise<void> {
  await tx.query(sql`
    update hallpass.subscriptions
    set actions = ${actions}::text[], enabled = ${enabled}, settings = ${jsonb(settings)}
    where id = ${id}`)
}

export async function createWebhook(core: Needs, actor: Actor, given: NewWebhook) {
  const { url, events = ['*'], description } = given
  const id = newId('whk')
  const secret = newSigningSecret()
  const webhook = await core.writeAs(actor, async (tx, actor) => {
    await requireOurWebhooks(tx, actor)
    requireAuditRead(actor)
    const tenantId = await findTenantId(tx, given.tenant_id ?? actor.auth?.tenantId)
    if (tenantId === undefined || !holds(actor, { permissions: [], tenantScope: [tenantId] })) {
      throw new HallpassError('not_found', 'No such tenant')
    }
    const settings: Settings = {
      ...ledBy(actor, url),
      description,
      secret: core.secrets.seal(secret, secretContext(id)),
    }
    await tx.query(sql`select pg_advisory_xact_lock(hashtext('hallpass.webhooks'), hashtext(${tenantId}))`)
    if (
      await anyRow(tx, sql`hallpass.subscriptions where tenant_id = ${tenantId} offset ${mostForTenant - 1}`)
    ) {
      throw new HallpassError('conflict', `A tenant can have ${mostForTenant} webhooks. Delete one first.`)
    }
    await tx.query(sql`
      insert into hallpass.subscriptions (id, kind, declared, tenant_id, actions, settings)
      values (${id}, 'webhook', false, ${tenantId}, ${events}::text[], ${jsonb(settings)})`)
    const made = await getWebhook(tx, actor, id)
    tx.audit({ ...eventAbout(actor, made, { events }), action: 'webhook.create' })
    return made
  })
  core.outbox.wake()
  return { webhook, secret }
}

export async function updateWebhook(
  core: Needs,
  actor: Actor,
  id: string,
  changes: WebhookChanges,
  reason: DisabledReason = 'admin',
) {
  const webhook = await core.writeAs(actor, async (tx, actor) => {
    const before = await lockOwn(tx, actor, id)
    const { settings } = before
    const was = {
      ...settings,
      description: settings.description ?? '',
      events: before.actions,
      enabled: before.enabled,
    }
    const changed = (['url', 'events', 'description', 'enabled'] as const).filter(
      (field) => changes[field] !== undefined && !isDeepStrictEqual(changes[field], was[field]),
    )
    if (changed.length === 0) return before
    const {
      url = was.url,
      events = was.events,
      description = was.description,
      enabled = was.enabled,
    } = changes
    if (enabled || changed.some((field) => field !== 'enabled')) requireAuditRead(actor)

    const isTakenOver = url !== was.url || (enabled && !was.enabled && !(await hasOwner(core, tx, before)))
    const after = {
      ...before,
      actions: events,
      enabled,
      settings: {
        ...settings,
        description,
        ...(was.enabled && !enabled && { disabled_reason: reason }),
        ...(isTakenOver && ledBy(actor, url)),
      },
    }
    await save(tx, after)
    tx.audit({ ...eventAbout(actor, after, { changed }), action: 'webhook.update' })
    return after
  })
  core.outbox.wake()
  return webhook
}

const ownerIsGone = {
  ...system,
  reason: 'The admin who set its URL was removed, or no longer has permission to manage it',
}

/** Answers whether the webhook may go on. One whose owner could no longer add it is disabled. */
export async function checkOwner(core: Needs, id: string): Promise<boolean> {
  if (await hasOwner(core, core.db, await getWebhook(core.db, system, id))) return true
  await core.writeAs(ownerIsGone, async (tx, actor) => {
    const webhook = await getWebhook(tx, actor, id, { lock: true })
    // Another node may have been first, or another admin may have taken it over.
    if (!webhook.enabled || (await hasOwner(core, tx, webhook))) return
    await save(tx, {
      ...webhook,
      enabled: false,
      settings: { ...webhook.settings, disabled_reason: 'owner_lost_access' },
    })
    tx.audit({ ...eventAbout(actor, webhook, { changed: ['enabled'] }), action: 'webhook.update' })
  })
  return false
}

export async function rotateWebhookSecret(core: Needs, actor: Actor, id: string) {
  const secret = newSigningSecret()
  return core.writeAs(actor, async (tx, actor) => {
    const before = await lockOwn(tx, actor, id)
    const until = new Date(Date.now() + overlapMs).toISOString()
    const previous =
      before.settings.secret === undefined ? undefined : { secret: before.settings.secret, until }
    const sealed = core.secrets.seal(secret, secretContext(id))
    const webhook = { ...before, settings: { ...before.settings, secret: sealed, previous } }
    await save(tx, webhook)
    tx.audit({ ...eventAbout(actor, webhook, {}), action: 'webhook.rotate' })
    return { webhook, secret }
  })
}

/** Housekeeping removes its deliveries, which may be many. Nothing reads or sends them meanwhile. */
export function deleteWebhook(core: Needs, actor: Actor, id: string): Promise<void> {
  return core.writeAs(actor, async (tx, actor) => {
    const webhook = await lockOwn(tx, actor, id)
    await tx.query(sql`delete from hallpass.subscriptions where id = ${id}`)
    tx.audit({ ...eventAbout(actor, webhook, {}), action: 'webhook.delete' })
  })
}
