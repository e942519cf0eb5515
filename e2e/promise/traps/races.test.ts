import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { Visitor } from '@hallpass/test-support/visitor'
import { describe, expect } from 'vitest'
import { sharedDatabase } from '../harness/shared-database.ts'
import { hold, trapsOn } from '../harness/stage.ts'

const lookup = /sid_hash = any/
const newKey = { name: 'script', expires_at: new Date(Date.now() + 86_400_000) }
const bearing = (token) => new Visitor('', { authorization: `Bearer ${token}` })

describe.skipIf(!hasPostgres)('races', () => {
  const trap = trapsOn(sharedDatabase())

  trap('trap 1: a lookup that a sync overtook is not cached', {
    guard: 'overtakenCheck',
    async play(stage) {
      const [a, b] = [await stage.node(), await stage.steppedNode()]
      const ada = await stage.signIn(a)
      const slow = hold(b.core.db, 'query', 'after', lookup)
      const early = b.ask(ada)
      await slow.reached
      await a.auth.sessions.revoke(ada.sessionId)
      await b.core.lease.renew()
      slow.release()
      await early
      return b.ask(ada)
    },
  })

  trap('trap 2: a request does not join a lookup that began before it', {
    guard: 'freshLookups',
    async play(stage) {
      const [a, b] = [await stage.node(), await stage.node()]
      const ada = await stage.signIn(a)
      const slow = hold(b.core.db, 'query', 'after', lookup)
      const early = b.ask(ada)
      await slow.reached
      await a.auth.sessions.revoke(ada.sessionId)
      const late = b.ask(ada)
      await expect.poll(() => b.core.metrics.cacheMisses).toBe(2)
      slow.release()
      await early
      return late
    },
  })

  /** The first call has committed and is held back. The second must not return on the strength of it. */
  const revokeDuring = (call) => async (stage) => {
    const a = await stage.node()
    const ada = await stage.signIn(a)
    const b = await stage.node({ leaseMs: 600 })
    await b.warm(ada)
    const committed = hold(a.core.db, 'transaction', 'after')
    const first = call(a.auth, ada)
    await committed.reached
    await a.auth.sessions.revoke(ada.sessionId)
    const outcome = await b.ask(ada)
    committed.release()
    await first
    return outcome
  }

  trap('trap 3: a repeated revocation waits too', {
    guard: 'waitOnRepeat',
    play: revokeDuring((auth, { sessionId }) => auth.sessions.revoke(sessionId)),
  })

  trap('trap 3: a revocation that finds the session just deleted waits too', {
    guard: 'waitOnNotFound',
    refusal: '401 invalid_token',
    play: revokeDuring((auth, { userId }) => auth.users.delete(userId)),
  })

  trap('trap 4: a sign-in that checked the old password starts no session after a reset', {
    guard: 'passwordRecheck',
    refusal: '401 invalid_credentials',
    async play(stage) {
      const [a, b] = [await stage.node(), await stage.node()]
      const ada = await stage.signIn(a)
      const slow = hold(b.core.db, 'query', 'after', /password_hash/)
      const signIn = new Visitor(b.url).post('/v2/auth/login', ada.login)
      await slow.reached
      await a.auth.users.resetPassword(ada.userId)
      slow.release()
      return (await signIn).outcome
    },
  })

  trap('trap 4: a request that was let in before a sign-out everywhere makes no key after it', {
    guard: 'actorRecheck',
    async play(stage) {
      const [a, b] = [await stage.node(), await stage.node()]
      const ada = await stage.signIn(a)
      const slow = hold(b.core.db, 'transaction', 'before')
      const making = ada.copy(b.url).post('/v2/auth/keys', newKey)
      await slow.reached
      await a.auth.sessions.revokeAll({ userId: ada.userId, keys: true })
      slow.release()
      const { outcome, body } = await making
      return body.token ? a.ask(bearing(body.token)) : outcome
    },
  })

  trap('trap 4: a sign-out everywhere waits for a key that is being made, and ends it', {
    guard: 'userLock',
    refusal: '401 invalid_token',
    async play(stage) {
      const [a, b] = [await stage.node(), await stage.node()]
      const ada = await stage.signIn(a)
      const beforeCommit = { wait: async (_: object) => {} }
      const slow = hold(beforeCommit, 'wait', 'before')
      const { transaction } = b.core.db
      b.core.db.transaction = (work) => transaction((tx) => work(tx).finally(() => beforeCommit.wait({})))
      const making = ada.copy(b.url).post('/v2/auth/keys', newKey)
      await slow.reached

      let returned = false
      const revoking = a.auth.sessions
        .revokeAll({ userId: ada.userId, keys: true })
        .then(() => (returned = true))
      const waiters =
        "select from pg_stat_activity where wait_event_type = 'Lock' and datname = current_database()"
      await expect
        .poll(async () => returned || (await stage.database.query(waiters)).rowCount === 1)
        .toBe(true)
      slow.release()
      await revoking
      return a.ask(bearing((await making).body.token))
    },
  })

  trap("trap 10: a handler cannot change the next request's rights", {
    guard: 'freezing',
    refusal: '403 forbidden',
    async play(stage) {
      const node = await stage.node()
      const ada = await stage.signIn(node)
      await node.warm(ada)
      await node.ask(ada, '/careless')
      return node.ask(ada, '/staff')
    },
  })
})
