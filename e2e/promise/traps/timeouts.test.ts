import { createDatabase } from '@hallpass/test-support/postgres'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { describe, expect, onTestFinished, test } from 'vitest'
import * as product from '../harness/product.ts'
import { sharedDatabase } from '../harness/shared-database.ts'
import { hold, Stage, trapsOn } from '../harness/stage.ts'

const refusal = '401 session_expired'

async function ownDatabase() {
  const database = await createDatabase()
  onTestFinished(() => database.drop())
  return database
}

async function idleFor(stage, seconds) {
  const node = await stage.node()
  const ada = await stage.signIn(node)
  await node.auth.tenants.updatePolicy(ada.tenantId, { idleTimeout: 600 })
  await stage.quietly(ada.sessionId, `last_active_at = now() - interval '${seconds} seconds'`)
  return { node, ada }
}

/** The node's cached deadline passes within one lease, while the row's own has become `expiresAt`. */
async function pastCachedDeadline(stage, expiresAt) {
  const ada = await stage.signIn(await stage.node())
  const node = await stage.steppedNode({ leaseMs: 10_000 })
  await stage.quietly(ada.sessionId, "expires_at = now() + interval '9 seconds'")
  await node.warm(ada)
  await stage.quietly(ada.sessionId, `expires_at = ${expiresAt}`)
  await stage.database.query('update hallpass.installation set lease_ceiling_ms = 10')
  node.pass(9500)
  return node.ask(ada)
}

describe.skipIf(!hasPostgres)('timeouts', () => {
  const database = sharedDatabase()
  const trap = trapsOn(database)

  // A trigger is the guard here, so each build makes its own schema.
  trapsOn(ownDatabase)("trap 9: loosening a tenant's timeout revives nothing", {
    guard: 'expiryTrigger',
    refusal,
    async play(stage) {
      const { node, ada } = await idleFor(stage, 700)
      await node.auth.tenants.updatePolicy(ada.tenantId, { idleTimeout: null })
      return node.ask(ada)
    },
  })

  trap('trap 9: a restart with a looser timeout revives nothing', {
    guard: 'writtenExpiry',
    refusal,
    async play(stage) {
      const ada = await stage.signIn(await stage.node({ policy: { idleTimeout: 600 } }))
      await stage.quietly(ada.sessionId, "last_active_at = now() - interval '700 seconds'")
      return (await stage.node()).ask(ada)
    },
  })

  trap(
    'trap 9: a session that was refused stays ended, even when the timeout is loosened with triggers off',
    {
      guard: 'writtenExpiry',
      refusal,
      async play(stage) {
        const { node, ada } = await idleFor(stage, 700)
        expect(await node.ask(ada)).toBe(refusal)
        await stage.database.query(`
        set session_replication_role = replica;
        update hallpass.tenants set policy = '{}' where id = '${ada.tenantId}'`)
        return node.ask(ada)
      },
    },
  )

  trap('trap 9: a touch that lands after the timeout revives nothing', {
    guard: 'liveTouch',
    refusal,
    async play(stage) {
      const { node, ada } = await idleFor(stage, 300)
      const late = hold(node.core.db, 'query', 'before', /set last_active_at/)
      await node.ask(ada)
      const touching = node.core.activity.flush()
      await late.reached
      await stage.quietly(ada.sessionId, "last_active_at = now() - interval '700 seconds'")
      late.release()
      await touching
      return (await stage.node()).ask(ada)
    },
  })

  trap('trap 9: a cached session is not accepted past its deadline', {
    guard: 'deadlineCheck',
    refusal,
    play: (stage) => pastCachedDeadline(stage, 'now()'),
  })

  test('trap 9: a session past its cached deadline is read again, and works if it was extended', async () => {
    const stage = new Stage(product, await database())
    expect(await pastCachedDeadline(stage, "now() + interval '1 hour'")).toBe('200')
  })
})
