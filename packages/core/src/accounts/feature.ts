import { HallpassError } from '@hallpass/contract'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { pruneAttempts } from './attempt-limits.ts'
import { createConfiguredAdmin, markSetUp } from './first-admin.ts'
import { linksOf, pruneLinks } from './links.ts'
import { eraseRequests, pruneRequests } from './mail-requests.ts'
import type { AccountsConfig } from './options.ts'

/** Turns a refusal of an option's value into a failed start that names the option. */
export function blame(option: string) {
  return (error: unknown): never => {
    if (!(error instanceof HallpassError) || ![400, 409].includes(error.status)) throw error
    const name = error.details.fields?.[0]?.path === 'username' ? 'admin.username (ADMIN_USER)' : option
    throw new TypeError(`Invalid Hallpass option ${name}: ${error.message}`)
  }
}

export interface AccountsCore extends SessionCore {
  readonly config: AccountsConfig
}

export function createAccounts(core: AccountsCore): Feature {
  return {
    builtinOnly: true,
    personalData: {
      tables: ['links'],
      export: async (_viewer, userId) => ({ links: await linksOf(core.db, userId) }),
      erase: eraseRequests,
    },
    chores: [() => pruneAttempts(core.db), () => pruneLinks(core.db), () => pruneRequests(core.db)],

    async start() {
      await markSetUp(core.db)
      await createConfiguredAdmin(core).catch(blame('admin.password (ADMIN_PASS)'))
    },
  }
}
