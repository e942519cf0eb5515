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
import { actorFor, whenReady } from './arguments.ts'

export interface FactorsLibrary {
  list(userId: GivenId): Promise<FactorList>
  /** Removes a user's second factors and recovery codes, and ends their sessions. `count` is of the factors. */
  reset(userId: GivenId, options?: ChangeOptions): Promise<{ count: number }>
}

export function factorsLibrary(core: Core): FactorsLibrary {
  return whenReady<FactorsLibrary>(core, {
    list: (userId) => listFactors(core, system, givenId(userId, 'userId')),

    async reset(userId, options) {
      return {
        count: await resetFactors(core, actorFor('factors.reset', options), givenId(userId, 'userId')),
      }
    },
  })
}
