import { randomInt } from 'node:crypto'
import type { Checked } from '../access/actor.ts'
import type { Account } from '../accounts/account.ts'
import { hashSecret } from '../base/ids.ts'
import { queryOne } from '../database/database.ts'
import { sql } from '../database/sql.ts'
import type { Transaction } from '../revocation/commit.ts'

type Owner = Pick<Account, 'id' | 'tenantId'>

// Crockford's base32, which has no letter that can be misread as another. 120 bits need no slow hash.
const alphabet = '0123456789abcdefghjkmnpqrstvwxyz'
const inASet = 10

function newCode(): string {
  const group = () => Array.from({ length: 6 }, () => alphabet[randomInt(alphabet.length)]).join('')
  return Array.from({ length: 4 }, group).join('-')
}

function hashCode(userId: string, typed: string): string {
  const plain = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .replaceAll('o', '0')
    .replace(/[il]/g, '1')
  return hashSecret(`${userId} ${plain}`)
}

/** Voids the user's earlier codes. */
export async function issueRecoveryCodes(tx: Transaction, actor: Checked, owner: Owner): Promise<string[]> {
  const codes = Array.from({ length: inASet }, newCode)
  await tx.query(sql`delete from hallpass.recovery_codes where user_id = ${owner.id}`)
  await tx.query(sql`
    insert into hallpass.recovery_codes (user_id, code_hash)
    select ${owner.id}::text, unnest(${codes.map((code) => hashCode(owner.id, code))}::text[])`)
  tx.audit({ action: 'recovery_code.create', actor, tenantId: owner.tenantId, targetUserId: owner.id })
  return codes
}

export async function useRecoveryCode(tx: Transaction, actor: Checked, owner: Owner, typed: string) {
  const used = await tx.query(sql`
    delete from hallpass.recovery_codes
    where user_id = ${owner.id} and code_hash = ${hashCode(owner.id, typed)}
    returning true`)
  if (used.length === 0) return false
  const details = await queryOne<{ remaining: number }>(
    tx,
    sql`select count(*)::int as remaining from hallpass.recovery_codes where user_id = ${owner.id}`,
  )
  tx.audit({ action: 'recovery_code.use', actor, tenantId: owner.tenantId, targetUserId: owner.id, details })
  return true
}
