import { pathToFileURL } from 'node:url'
import { bundle, type Patch } from '@hallpass/test-support/bundle'

const edit = (file: string, find: string, replace: string): Patch => ({
  file: `packages/core/src/${file}`,
  find,
  replace,
})

/** The edits that take each guard of the promise out of a copy of the product. */
export const without = {
  commitWait: [edit('revocation/commit.ts', 'while (performance.now() < until)', 'while (false)')],
  overtakenCheck: [edit('revocation/cache.ts', 'if (!this.overtaken(entry)) this.entries', 'this.entries')],
  firstFlush: [
    edit(
      'revocation/change-log.ts',
      "if (before === undefined) return 'all'",
      'if (before === undefined) return []',
    ),
  ],
  freshLookups: [
    edit(
      'revocation/cache.ts',
      'const value = await this.read(channel, key)',
      `this.shared ??= new Map()
       const joined = this.shared.get(key)
       if (joined) return joined
       this.shared.set(key, this.read(channel, key).finally(() => this.shared.delete(key)))
       const value = await this.shared.get(key)`,
    ),
  ],
  waitOnRepeat: [edit('revocation/commit.ts', "mustWait: wait === 'always' || logged", 'mustWait: logged')],
  waitOnNotFound: [edit('revocation/commit.ts', 'error.status < 500', 'false')],
  passwordRecheck: [
    edit('sign-in/password.ts', 'account.passwordVersion !== checked.passwordVersion', 'false'),
  ],
  actorRecheck: [
    edit(
      'sessions/write-as.ts',
      'await recheck(core, tx, actor)',
      '{ ...actor, rights: actor.rights ?? rightsIn(actor.auth) }',
    ),
  ],
  userLock: [
    edit('sessions/lock-holder.ts', ' for no key update', ''),
    edit('sessions/lookup.ts', 'await tx.query(sql`', 'String(sql`'),
    edit('keys/issue.ts', '{ lock: true }', '{}'),
  ],
  unloggedEpoch: [edit('database/migrations/001-installation.ts', 'create unlogged table', 'create table')],
  ceilingWait: [edit('revocation/commit.ts', 'ceiling * 1.02', 'lease.wantedMs * 1.02')],
  ceilingCap: [edit('revocation/lease.ts', 'Math.min(this.wantedMs, ceilingMs)', 'this.wantedMs')],
  ceilingOnlyRising: [
    edit('installation.ts', 'greatest(lease_ceiling_ms, ', 'greatest(0, '),
    edit('installation.ts', 'lease_ceiling_ms >= ', 'lease_ceiling_ms = '),
  ],
  epoch: [edit('revocation/change-log.ts', 'after.epoch !== before.epoch', 'false')],
  prunedCheck: [edit('revocation/change-log.ts', 'BigInt(subject) >= before.xmin', 'false')],
  unknownKindCheck: [edit('revocation/change-log.ts', "kind !== 'pruned' || ", "kind === 'pruned' && ")],
  tooManyCheck: [edit('revocation/change-log.ts', 'rows.length > mostChanges', 'false')],
  longestLife: [edit('revocation/cache.ts', 'now - entry.readAt < longestLifeMs', 'true')],
  flushOnFailure: [
    edit('revocation/lease.ts', "this.announce('all')", ''),
    edit('revocation/change-log.ts', "if (before === undefined) return 'all'", 'if (!before) return []'),
  ],
  wallClock: [edit('revocation/clock.ts', 'return now + skipped', 'return now')],
  expiryTrigger: [
    edit('database/migrations/011-watch-every-column.ts', 'where %I = $1 and', 'where %I = $1 and false and'),
  ],
  writtenExpiry: [
    edit('sessions/expire.ts', 'await tx.query(sql`', 'void (sql`'),
    edit('sessions/lookup.ts', 'return this.byId(row.id)', "throw new HallpassError('session_expired')"),
  ],
  liveTouch: [edit('sessions/activity.ts', 'isLive(core)', 'sql`true`')],
  deadlineCheck: [edit('revocation/cache.ts', 'entry.value.validUntil', 'Infinity')],
  freezing: [edit('credentials/holder.ts', 'Object.freeze(row.roles)', 'row.roles')],
  synchronousCommit: [
    edit('database/postgres.ts', "set_config('synchronous_commit', 'on', true)", '1'),
    edit('revocation/commit.ts', "set_config('synchronous_commit', 'on', true)", '1'),
  ],
  standbyOnRepeat: [edit('revocation/commit.ts', ' for key share', '')],
  standbyOnNotFound: [
    edit('revocation/commit.ts', 'await transact(core, wait, async () => {})', '{ ceiling: 100 }'),
  ],
  standbyUnderLocal: [edit('revocation/commit.ts', "set_config('synchronous_commit', 'on', true)", '1')],
  cancelledCommit: [edit('database/checkout.ts', 'if (standbyMayLackIt)', 'if (false)')],
} satisfies Record<string, Patch[]>

/** Loads a patched copy of `entry` into this process, which is quicker than starting another. */
export async function importPatched(entry: string, patches: Patch[]) {
  return import(/* @vite-ignore */ pathToFileURL(await bundle({ entry, patches })).href)
}
