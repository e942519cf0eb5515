import { setTimeout as sleep } from 'node:timers/promises'
import { createDatabase, startCluster } from '@hallpass/test-support/postgres'
import { postgresDirectory } from '@hallpass/test-support/prerequisites'
import { runCli } from '@hallpass/test-support/server-process'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { importPatched, without } from '../promise/harness/guards.ts'
import * as realProduct from '../promise/harness/product.ts'
import { Stage } from '../promise/harness/stage.ts'
import { addStandby } from './harness/standby.ts'

const logOut = async (_, ada) => (await ada.copy().post('/v2/auth/logout')).status < 300
const isAnswered = (call) =>
  call.then(
    () => true,
    (error) => error.code === 'not_found',
  )
const deleteUser = (node, ada) => isAnswered(node.auth.users.delete(ada.userId))
const blockUser = (node, ada) => isAnswered(node.auth.users.update(ada.userId, { active: false }))

/** Each ends a user's access, and answers whether that was acknowledged. */
const cases = {
  cancelledCommit: { calls: [logOut] },
  standbyOnRepeat: { calls: [logOut, logOut] },
  standbyOnNotFound: { calls: [deleteUser, blockUser] },
  standbyUnderLocal: { calls: [logOut], query: '?options=-c%20synchronous_commit=local' },
}

describe.skipIf(!postgresDirectory)('trap 12: with a synchronous standby', { timeout: 180_000 }, () => {
  let cluster
  let database
  beforeAll(async () => {
    cluster = await startCluster({ fsync: 'on' })
    database = await createDatabase(cluster.url)
  })
  afterAll(() => cluster.remove())

  async function prepare(product, { calls, query = '' }) {
    const stage = new Stage(product, database)
    const node = await stage.node({ database: database.url + query })
    return { node, calls, ada: await stage.signIn(node) }
  }

  /** Cancels each wait for the standby, which a node would do by itself after 15 seconds. */
  async function play(standby, { node, ada, calls }) {
    let acknowledged = false
    for (const call of calls) {
      const calling = call(node, ada)
      while ((await Promise.race([calling, sleep(30)])) === undefined) await standby.cancelWaits()
      acknowledged = await calling
    }
    return acknowledged
  }

  test('no revocation that a promotion undoes was acknowledged, but without its guard each is', async () => {
    const plays = {}
    for (const [guard, each] of Object.entries(cases)) {
      const patched = await importPatched('e2e/promise/harness/product.ts', without[guard])
      plays[guard] = await prepare(realProduct, each)
      plays[`without ${guard}`] = await prepare(patched, each)
    }
    const repeated = await prepare(realProduct, cases.standbyOnRepeat)
    const standby = await addStandby(cluster)

    standby.cutOff()
    expect(await play(standby, repeated)).toBe(false)
    standby.reconnect()
    expect(await logOut(repeated.node, repeated.ada)).toBe(true)

    standby.cutOff()
    const acknowledged = []
    for (const [name, each] of Object.entries(plays)) if (await play(standby, each)) acknowledged.push(name)
    await standby.promote()

    expect(acknowledged).toEqual(Object.keys(cases).map((guard) => `without ${guard}`))
    for (const { node, ada } of Object.values(plays)) await expect.poll(() => node.ask(ada)).toBe('200')
    await expect.poll(() => repeated.node.ask(repeated.ada)).toBe('401 session_revoked')
  })

  test('doctor warns of synchronous_commit = local, and fails once the standby is gone', async () => {
    async function durability(query = '') {
      const { stdout } = await runCli(['doctor', '--json'], { env: { DATABASE_URL: database.url + query } })
      return JSON.parse(stdout).checks.find(({ name }) => name === 'Durability').status
    }
    const standby = await addStandby(cluster)
    expect([await durability(), await durability(cases.standbyUnderLocal.query)]).toEqual(['ok', 'warning'])
    await standby.promote()
    await database.query("alter system set synchronous_standby_names = '*'")
    await database.query('select pg_reload_conf()')
    expect(await durability()).toBe('failed')
  })
})
