import { type Answer, hasCode } from '@hallpass/client'
import type { FactorJson } from '@hallpass/contract'
import { useRef } from 'react'
import { api } from '../../shell/api.ts'
import { isOutage } from '../../shell/query-client.ts'

export type Enrolled = Pick<Answer<'POST /v2/auth/factors/totp'>, 'recovery_codes'>

const readFactors = async () => (await api('GET /v2/auth/factors')).factors

/**
 * Runs a call that adds a factor. If its answer is lost, the factor may be on all the same, with recovery codes that
 * nobody has seen. So this looks for the factor, and then makes new codes.
 */
export function useSureEnrollment(kind: FactorJson['kind']) {
  const beforeLostAnswer = useRef<FactorJson[]>(undefined)

  return async (add: () => Promise<Enrolled>): Promise<Enrolled> => {
    const before = beforeLostAnswer.current ?? (await readFactors())
    const isNew = (factor: FactorJson) => factor.kind === kind && !before.some(({ id }) => id === factor.id)
    const isOn = async () => (await readFactors()).some(isNew)

    if (!(beforeLostAnswer.current && (await isOn()))) {
      try {
        return await add()
      } catch (error) {
        // A browser may repeat the request by itself, and then finds the set-up used.
        if (!isOutage(error) && !hasCode(error, 'conflict')) throw error
        beforeLostAnswer.current = before
        if (!(await isOn().catch(() => false))) throw error
      }
    }
    // Only a first factor comes with codes.
    return before.length > 0
      ? { recovery_codes: null }
      : api('POST /v2/auth/factors/recovery-codes', { body: {} })
  }
}
