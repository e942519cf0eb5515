import { HallpassError } from '@hallpass/client'
import type { KeyJson } from '@hallpass/contract'
import { api } from '../../shell/api.ts'

async function readKey(id: string, isOwn: boolean): Promise<KeyJson | undefined> {
  if (!isOwn) return (await api('GET /v2/admin/keys/{id}', { params: { id } })).key
  let cursor: string | undefined
  do {
    const page = await api('GET /v2/auth/keys', { query: { include_ended: true, cursor, limit: 200 } })
    const key = page.keys.find((key) => key.id === id)
    if (key) return key
    cursor = page.next_cursor ?? undefined
  } while (cursor)
  return undefined
}

/** Answers whether it was live. The route answers alike for a key that had ended, so the key is read around it. */
export async function revokeKey(id: string, isOwn: boolean): Promise<boolean> {
  const before = await readKey(id, isOwn)
  await api(isOwn ? 'DELETE /v2/auth/keys/{id}' : 'DELETE /v2/admin/keys/{id}', { params: { id } })
  if ((await readKey(id, isOwn))?.end_reason === 'rotated') {
    throw new HallpassError(
      'conflict',
      'Nothing was revoked. This key has been rotated, and the key that replaced it may still work. Close this and revoke that one.',
    )
  }
  return before?.status === 'active'
}
