import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from '@hallpass/core/database/sql'
import { startApp } from '@hallpass/test-support/app'
import { member } from '@hallpass/test-support/members'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { expect, onTestFinished, test } from 'vitest'

test.skipIf(!hasPostgres)(
  'repeats that came within the grace are no reuse, however long they wait for a lock',
  async () => {
    const app = await startApp({ policy: { refreshGrace: 2 } })
    onTestFinished(() => app.close())
    const { answer, sessionId } = await (await member(app)).signIn({}, app, 'token')
    const refresh = () => app.visitor().post('/v2/auth/refresh', { refresh_token: answer.refresh_token })
    await refresh()
    let repeats
    await app.core.write(async (tx) => {
      await tx.query(sql`select from hallpass.sessions where id = ${sessionId} for update`)
      // More than may wait in Postgres, so some start their transaction again.
      repeats = Array.from({ length: 6 }, refresh)
      await sleep(2300)
    })
    expect((await Promise.all(repeats)).map(({ outcome }) => outcome)).toEqual(Array(6).fill('200'))
  },
)
