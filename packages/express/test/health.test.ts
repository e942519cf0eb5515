import { startApp } from '@hallpass/test-support/app'
import { freePort } from '@hallpass/test-support/free-port'
import { expect, onTestFinished, test } from 'vitest'
import { createHallpass } from '../src/index.ts'

test('a node whose database has never answered is starting', async () => {
  const auth = createHallpass({ database: `postgres://a:b@127.0.0.1:${await freePort()}/c`, logger: false })
  onTestFinished(() => auth.close())
  expect(await auth.health()).toEqual({ ok: false, status: 'starting' })
  expect(auth.metrics()).toContain('\nhallpass_sync_age_seconds +Inf\n')
})

test('a running node is healthy, and counts its refusals and revocations', async () => {
  const app = await startApp({ users: 'host' })
  onTestFinished(app.close)
  expect(await app.auth.health()).toEqual({ ok: true, status: 'ok' })
  const sample = (name) => Number(app.auth.metrics().split(`\nhallpass_${name} `)[1].split('\n')[0])
  const ada = await app.signIn({ id: 'ada' })
  const before = sample('revoke_duration_seconds_count')
  await app.auth.sessions.revoke(ada.sessionId)
  await ada.get('/private')
  await app.auth.verify(new Request('https://app.example.com/')).catch(() => {})

  expect(sample('refusals_total{code="session_revoked"}')).toBe(1)
  expect(sample('refusals_total{code="unauthenticated"}')).toBe(1)
  expect(sample('revoke_duration_seconds_count')).toBe(before + 1)
  expect(sample('revoke_duration_seconds_bucket{le="+Inf"}')).toBe(before + 1)
  expect(sample('revoke_duration_seconds_bucket{le="0.01"}')).toBe(0)
})
