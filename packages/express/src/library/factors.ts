import {
  type Core,
  type FactorList,
  type GivenId,
  givenId,
  listFactors,
  resetFactors,
  system,
} from '@hallpass/core'
import type { ChangeOptions } from '../options.ts'
import { actorFor, inPerson, whenReady } from './arguments.ts'

export interface FactorsLibrary {
  /** Lists a user's authenticator app and passkeys, without their secrets. */
  list(userId: GivenId): Promise<FactorList>
  /**
   * Removes a user's second factors and recovery codes, and revokes their sessions. The password alone then signs
   * them in, so check who is asking. `count` is the number of factors removed.
   */
  reset(userId: GivenId, options?: ChangeOptions): Promise<{ count: number }>
}

export function factorsLibrary(core: Core): FactorsLibrary {
  return whenReady<FactorsLibrary>(core, {
    list: (userId) => listFactors(core, system, givenId(userId, 'userId')),

    async reset(userId, options) {
      return {
        count: await resetFactors(
          core,
          inPerson(actorFor('factors.reset', options)),
          givenId(userId, 'userId'),
        ),
      }
    },
  })
}
