import { HallpassError } from '@hallpass/contract'
import type { Checked, Viewer } from '../access/actor.ts'
import type { ModelCore, ModelHooks } from '../access/model.ts'
import { sidOfCookie } from '../credentials/cookie.ts'
import type { CredentialKind } from '../credentials/kind.ts'
import type { Protector } from '../credentials/protection.ts'
import { everyPage } from '../database/paging.ts'
import { sql } from '../database/sql.ts'
import type { Readiness } from '../kernel/readiness.ts'
import type { Service } from '../kernel/service.ts'
import type { Transaction } from '../revocation/commit.ts'
import type { Activity } from './activity.ts'
import type { Authenticator } from './authenticator.ts'
import { sessionChores } from './chores.ts'
import type { AccessLoss } from './end.ts'
import type { SessionFilter } from './filter.ts'
import { listSessions } from './list.ts'
import type { SessionLookup } from './lookup.ts'
import type { SessionConfig } from './options.ts'
import type { Places } from './places.ts'
import type { TokenIssuer } from './start.ts'

/** What a feature holds about a user. */
interface PersonalData {
  /** Its tables that refer to a user, a session or a key. A test finds one that is left out. */
  tables: readonly string[]
  /** Its lists in the user's export, by name. */
  export?(viewer: Viewer, userId: string): Promise<Record<string, object[]>>
  /** For rows that are not deleted with the user's own. `email` is missing if the user was deleted earlier. */
  erase?(tx: Transaction, userId: string, email?: string | null): Promise<void>
}

/** All that a feature can add. The layers below it reach it only through these. */
export interface Feature extends Service, ModelHooks {
  /** It starts only where there are built-in accounts. */
  builtinOnly?: true
  credentials?: readonly CredentialKind[]
  issuer?: TokenIssuer
  protector?: Protector
  personalData?: PersonalData
  /** Ends what it holds for users who are being signed out everywhere. */
  onAccessLost?(tx: Transaction, loss: AccessLoss): Promise<unknown>
  /** Hears of a revocation by filter, before any session is ended. */
  onBulkRevoke?(tx: Transaction, actor: Checked, filter: SessionFilter): Promise<unknown>
}

/** What sessions and the features are handed. */
export interface SessionCore extends ModelCore {
  readonly config: SessionConfig
  readonly features: readonly Feature[]
  readonly sessionLookup: SessionLookup
  readonly activity: Activity
  readonly places: Places
  readonly authenticator: Authenticator
  readonly readiness: Readiness
  /** The same on every node. Empty until the instance is ready. */
  readonly installationId: string
}

export function createSessions(core: SessionCore): Feature {
  async function read(cookie: string) {
    const sid = await sidOfCookie(core.secrets, cookie)
    if (sid === undefined) throw new HallpassError('invalid_token')
    return core.sessionLookup.bySid(sid, 'cookie')
  }

  return {
    credentials: [{ channel: 'cookie', recognises: () => true, read }],
    personalData: {
      tables: ['sessions'],
      async export(viewer, userId) {
        const pages = await everyPage((page) =>
          listSessions(core, viewer, { ...page, userId, includeEnded: true, ownDevices: true }),
        )
        return { sessions: pages.flatMap((page) => page.sessions) }
      },
    },
    // Only the ended sessions of users who have moved away are left by now.
    onTenantDeleted: (tx, id) => tx.query(sql`delete from hallpass.sessions where tenant_id = ${id}`),
    chores: sessionChores(core),
    close: () => core.activity.flush(),
  }
}
