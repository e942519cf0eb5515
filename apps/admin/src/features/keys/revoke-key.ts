import { hasCode } from '@hallpass/client'
import { api } from '../../shell/api.ts'

/** Answers whether it was live. A rotated one is a failure, since its successor may still work. */
export async function revokeKey(id: string, isOwn: boolean): Promise<boolean> {
  const route = isOwn ? 'DELETE /v2/auth/keys/{id}' : 'DELETE /v2/admin/keys/{id}'
  try {
    await api(route, { params: { id }, query: { if_active: true } })
    return true
  } catch (error) {
    if (hasCode(error, 'conflict') && error.details.reason !== 'rotated') return false
    throw error
  }
}
