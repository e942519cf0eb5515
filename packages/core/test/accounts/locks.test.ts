import { lockAdmins } from '@hallpass/core/accounts/authority'
import { lockNames } from '@hallpass/core/accounts/names'
import { startApp } from '@hallpass/test-support/app'
import { password } from '@hallpass/test-support/people'
import { hasPostgres } from '@hallpass/test-support/prerequisites'
import { expect, onTestFinished, test } from 'vitest'

test.skipIf(!hasPostgres)(
  'taking access away waits neither for an import nor for a change of admins',
  async () => {
    const app = await startApp()
    onTestFinished(() => app.close())
    const { users } = app.auth
    const { user } = await users.create({ username: 'ada', password, roles: ['auditor'] })

    await app.core.write(async (tx) => {
      await lockAdmins(tx)
      await lockNames(tx, [user.tenantId])
      expect(await users.update(user.id, { roles: [] })).toMatchObject({ roles: [] })
      await users.resetPassword(user.id)
      expect(await users.block(user.id)).toMatchObject({ active: false })
      await users.delete(user.id)
    })
  },
)
