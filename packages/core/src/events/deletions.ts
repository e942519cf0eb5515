import { type Sql, sql } from '../database/sql.ts'

/**
 * The rows of `hallpass.deletions` for something that was deleted, so that a repeated call can succeed. A trigger
 * writes them from the audit event, which they outlive. A factor's name is its user's id, a space and its own.
 */
export function deletionsOf(kind: 'tenant' | 'role' | 'factor' | 'user', name: string): Sql {
  return sql`hallpass.deletions where hash = hallpass.deletion_hash(${kind}, ${name})`
}
