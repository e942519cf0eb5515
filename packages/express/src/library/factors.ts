import {
  type Core,
  type FactorList,
  type GivenId,
  givenId,
  listFactors,
  resetFactors,
  system,
} from '@hallpass/core'
import * as z from 'zod'
import type { ChangeOptions } from '../options.ts'
import { libraryActor, parseArguments, whenReady } from './arguments.ts'

export interface FactorsLibrary {
  list(userId: GivenId): Promise<FactorList>
  /** Removes a user's second factors and recovery codes, and ends their sessions. `count` is of the factors. */
  reset(userId: GivenId, options?: ChangeOptions): Promise<{ count: number }>
}

const resetOptions = z.strictObject({ actor: z.unknown().optional(), reason: z.unknown().optional() })

export function factorsLibrary(core: Core): FactorsLibrary {
  return whenReady<FactorsLibrary>(core, {
    list: (userId) => listFactors(core, system, givenId(userId, 'userId')),

    async reset(userId, options = {}) {
      parseArguments(resetOptions, options, 'factors.reset')
      return { count: await resetFactors(core, libraryActor(options), givenId(userId, 'userId')) }
    },
  })
}
