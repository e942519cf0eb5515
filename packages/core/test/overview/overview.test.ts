import { startApp, type TestApp } from '@hallpass/test-support/app'
import { backdate, type Member, member, newTenant, serverAdmin } from '@hallpass/test-support/members'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'

const hour = 3_600_000

describe('the overview', () => {
  let app: TestApp
  let root: Member
  let manager: Member
  let tenantId: string
  /** The start of an hour that is well in the past, so that the clock may pass the hour during a test. */
  const start = (Math.floor(Date.now() / hour) - 10) * hour
  const at = (hours: number) => new Date(start + hours * hour)

  const read = async (query = '', as = root) => (await as.get(`/v2/admin/overview?${query}`)).body
  const total = ({ points }, key: string) => points.reduce((sum, point) => sum + point[key], 0)
  const fourHours = ({ points }, key: string) =>
    [0, 1, 2, 3].map((hours) => points.find((point) => point.at === at(hours).toISOString())[key])

  beforeAll(async () => {
    app = await startApp()
    root = await serverAdmin(app)
    tenantId = (await newTenant(app)).id
    manager = await member(app, { roles: ['auditor'], tenantId })

    for (const [born, column, died] of [
      [0.5, 'revoked_at', 2.5],
      [1.5, 'expires_at', 3.5],
      [1.2, 'revoked_at', 1.8],
    ]) {
      const { sessionId } = await manager.signIn()
      const times = [sessionId, at(born), at(died)]
      await app.sql(`update hallpass.sessions set created_at = $2, ${column} = $3 where id = $1`, times)
      await app.sql(
        "update hallpass.audit_events set at = $2 where details ->> 'session_id' = $1",
        times.slice(0, 2),
      )
    }
    for (const tenant of [tenantId, 'default', 'nowhere']) {
      await app.visitor().post('/v2/auth/login', { identifier: 'nobody', password: 'a guess', tenant })
    }
    await app.sql("update hallpass.audit_events set at = $1 where action = 'login.failure'", [at(2.1)])
  })
  afterAll(() => app.close())

  test('puts each session, sign-in and failure in its hour', async () => {
    const day = await read()
    expect([day.step, day.points.length]).toEqual([3600, 24])
    expect(fourHours(day, 'active_sessions')).toEqual([1, 2, 1, 0])
    expect(fourHours(day, 'sign_ins')).toEqual([1, 2, 0, 0])
    expect(fourHours(day, 'failures')).toEqual([0, 0, 3, 0])
  })

  test('reads finished hours from what housekeeping stored, and counts none twice', async () => {
    await app.core.housekeeping.runChores()
    await app.core.housekeeping.runChores()
    await app.sql('delete from hallpass.sessions where created_at < $1', [at(4)])
    expect(fourHours(await read(), 'active_sessions')).toEqual([1, 2, 1, 0])
    for (const range of ['24h', '7d', '30d']) {
      const overview = await read(`range=${range}`)
      expect([total(overview, 'sign_ins'), total(overview, 'failures')]).toEqual([5, 3])
    }
  })

  test('counts nothing of another tenant', async () => {
    const own = await read('', manager)
    expect([own.points.at(-1).active_sessions, total(own, 'sign_ins'), total(own, 'failures')]).toEqual([
      1, 4, 1,
    ])
    expect(total(await read(`tenant_id=${tenantId}`), 'sign_ins')).toBe(4)
    const foreign = await read('tenant_id=default', manager)
    expect(['active_sessions', 'sign_ins', 'failures'].map((key) => total(foreign, key))).toEqual([0, 0, 0])
  })

  test('ends on as many sessions as the list has now', async () => {
    await app.auth.tenants.updatePolicy(tenantId, { idleTimeout: 600, absoluteTimeout: 900 })
    const [idle, old, revoked, stale] = await Promise.all([1, 2, 3, 4, 5].map(() => manager.signIn()))
    await backdate(app, idle.sessionId, 'last_active_at', 601)
    await backdate(app, old.sessionId, 'created_at', 901)
    await app.auth.sessions.revoke(revoked.sessionId)
    await app.sql("update hallpass.sessions set secret_id = 'retired' where id = $1", [stale.sessionId])
    expect((await app.auth.sessions.list()).sessions).toHaveLength(3)
    expect((await read('range=7d')).points.at(-1).active_sessions).toBe(3)
  })
})
