import { setTimeout as sleep } from 'node:timers/promises'
import vm from 'node:vm'
import type { TokenFields } from '@hallpass/contract'
import {
  ageTables,
  assertLoadable,
  Core,
  copyTables,
  embeddedDatabase,
  type GivenId,
  type HallpassOptions,
  restoreTables,
  type Session,
  signInUnchecked,
  type TestUser,
  type User,
} from '@hallpass/core'
import * as z from 'zod'
import { type Hallpass, hallpassOver } from './hallpass.ts'
import { parseArguments } from './library/arguments.ts'

export type { TestUser }

export interface TestSignInOptions {
  /** `token` gives an access and a refresh token in place of the cookie. */
  mode?: 'cookie' | 'token'
  /** By default 127.0.0.1. */
  ip?: string
  userAgent?: string
}

export interface TestSession {
  user: User
  session: Session
  /** The cookie or the bearer token, for supertest's `set` or for `fetch`. */
  headers: Record<string, string>
  /** `name=value`. Empty for a token session. */
  cookie: string
  /** For Playwright's `context.addCookies`. */
  cookies(url: string): { name: string; value: string; url: string; httpOnly: true }[]
  tokens?: TokenFields
}

export interface TestHallpass extends Hallpass {
  /** Starts a session with no password, and makes the user if they are new. */
  signInAs(user: TestUser | GivenId, options?: TestSignInOptions): Promise<TestSession>
  /**
   * Ages every session, token, API key, link and sign-in limit by so many seconds. `Date`, a browser's cookies and
   * authenticator codes keep the real time.
   */
  advance(seconds: number): Promise<void>
  /** Goes back to how the instance was when it started. Listeners stay. */
  reset(): Promise<void>
}

const signInOptions = z.strictObject({
  mode: z.enum(['cookie', 'token']).default('cookie'),
  ip: z.union([z.ipv4(), z.ipv6()]).default('127.0.0.1'),
  userAgent: z.string().optional(),
})

/** Tests run over plain HTTP, and must never reach the database that the app's own options name. */
function forTests(options: HallpassOptions): HallpassOptions {
  const { database: _database, dataDir: _dataDir, publicUrl, cookie, policy, ...rest } = options
  return {
    logger: false,
    ...rest,
    // `signInAs` has no browser to make a key.
    policy: policy?.sessionBindDevice ? { ...policy, sessionBindDevice: 'off' } : policy,
    requireTls: false,
    publicUrl: publicUrl?.replace(/^https:/i, 'http:'),
    cookie: {
      name: cookie?.name,
      secure: false,
      sameSite: cookie?.sameSite === 'none' ? 'lax' : cookie?.sameSite,
    },
  }
}

/** Jest gives this to each module that it loads. */
declare const jest: unknown

/** The database loads its parts with `import()`, which Jest allows only under this flag. */
function assertImportWorks(): void {
  if (typeof jest === 'undefined' || 'SourceTextModule' in vm) return
  throw new Error('Under Jest, hallpass/testing needs NODE_OPTIONS=--experimental-vm-modules.')
}

/** The real thing, on a database in memory that lasts until `close()`. */
export function createTestHallpass(options: HallpassOptions = {}): TestHallpass {
  assertImportWorks()
  assertLoadable(forTests(options))
  const advances: { at: number; ms: number }[] = []
  const core: Core = new Core(forTests(options), {
    database: embeddedDatabase({ memory: true }),
    passwordCost: 4,
    afterSetUp: () => copyTables(core),
    agedSince: (time) => advances.reduce((sum, { at, ms }) => (time <= at ? sum + ms : sum), 0),
  })

  return Object.assign(hallpassOver(core), {
    async signInAs(who: TestUser | GivenId, given: TestSignInOptions = {}): Promise<TestSession> {
      const { mode, ip, userAgent } = parseArguments(signInOptions, given, 'signInAs')
      await core.ready
      const { user, session, cookie, tokens } = await signInUnchecked(core, who, {
        kind: mode,
        ip,
        userAgent,
      })
      const name = core.config.cookie.name
      const pair = cookie ? `${name}=${cookie.value}` : ''
      return {
        user,
        session,
        tokens,
        cookie: pair,
        headers: tokens ? { authorization: `Bearer ${tokens.access_token}` } : { cookie: pair },
        cookies: (url) =>
          cookie ? [{ name, value: cookie.value, url: new URL(url).origin, httpOnly: true }] : [],
      }
    },

    async advance(seconds: number) {
      if (!(Number.isFinite(seconds) && seconds >= 0))
        throw new TypeError('advance takes seconds, zero or more')
      await core.ready
      advances.push({ at: Date.now(), ms: seconds * 1000 })
      // A token that is issued afterwards must not share this millisecond.
      await Promise.all([ageTables(core, seconds), sleep(2)])
    },

    async reset() {
      await core.ready
      await restoreTables(core)
    },
  })
}
