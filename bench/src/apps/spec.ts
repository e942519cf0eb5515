import type { HallpassOptions } from '@hallpass/express'

/** What an app answers where it knows no user, so that every answer is as long. */
export const sampleId = 'usr_00000000000000000000000000'

export interface HallpassSpec {
  /** The built package. */
  entry: string
  options: HallpassOptions
}

export type StoreSpec =
  | ({ name: 'hallpass' } & HallpassSpec)
  | { name: 'connect-pg-simple'; url: string; touch: boolean }
  | { name: 'redis'; url: string; touch: boolean; packages: string }

/** Which app a server runs. Each answers `GET /me` with the user's id. */
export type AppSpec =
  | { app: 'open' }
  | { app: 'floor'; file: string; guarded: boolean }
  | ({ app: 'hallpass'; guarded?: boolean } & HallpassSpec)
  | ({ app: 'sockets' } & HallpassSpec)
  | { app: 'jsonwebtoken'; secret: string }
  | { app: 'eddsa'; publicKey: string }
  | { app: 'express-session'; secret: string; store: StoreSpec }
  | { app: 'better-auth'; secret: string; url: string; cookieCache: boolean; packages: string }

export type SpecOf<App extends AppSpec['app']> = Extract<AppSpec, { app: App }>
