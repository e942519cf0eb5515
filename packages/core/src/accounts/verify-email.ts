import { HallpassError } from '@hallpass/contract'
import { type Actor, sessionOf, system } from '../access/actor.ts'
import { getUser } from '../users/find.ts'
import { limitAttempts } from './attempt-limits.ts'
import type { AccountsCore } from './feature.ts'
import { requireSafeNext } from './link-tokens.ts'
import { mailedLink, storeLink } from './links.ts'
import { recipientLimit } from './mail-requests.ts'

export function offersVerification({ config, outbox }: Pick<AccountsCore, 'config' | 'outbox'>): boolean {
  return config.users === 'builtin' && (outbox.actionsOf('mail')?.includes(mailedLink('verify')) ?? false)
}

/** Mails the actor a `verify` link. They get no copy of it. */
export async function requestVerification(
  core: Pick<AccountsCore, 'config' | 'db' | 'internals' | 'outbox' | 'secrets' | 'writeAs'>,
  actor: Actor,
  { next }: { next?: string },
): Promise<void> {
  if (!offersVerification(core)) {
    throw new HallpassError('not_found', 'Asking for a verify link needs the option mail.')
  }
  requireSafeNext(core, next)
  const { id } = sessionOf(actor).user
  // Every request counts. One more link would cancel the last, and then wait behind the mailbox's own limit.
  await limitAttempts(core.db, [recipientLimit('own verify', id)], async () => false)
  await core.writeAs(actor, async (tx, actor) => {
    const user = await getUser(tx, system, id, { lock: true })
    if (user.emailVerified) throw new HallpassError('conflict', 'Your email address is already verified.')
    await storeLink(core, tx, actor, user, { purpose: 'verify', next })
  })
}
