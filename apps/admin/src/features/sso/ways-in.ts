import { useApi } from '../../shell/api.ts'

/** A tenant's enabled providers, and whether it requires them. Reading this needs no permission. */
export function useWaysIn(tenant: string) {
  return useApi('GET /v2/auth/sso', { query: { tenant } })
}
