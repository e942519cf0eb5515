import type { Policy } from '@hallpass/contract'
import { type Sql, sql } from '../database/sql.ts'

// As `effectivePolicy` has it, over `hallpass.tenants t`. What the operator has turned on is on for every tenant.

export function bindsDevices({ session_bind_device = 'off' }: Partial<Policy>): Sql {
  return sql`(${session_bind_device !== 'off'}::boolean or coalesce(t.policy ->> 'session_bind_device', 'off') <> 'off')`
}

export function rotatesProofs({ cookie_rotation = 0 }: Partial<Policy>): Sql {
  return sql`(${cookie_rotation > 0}::boolean or coalesce((t.policy ->> 'cookie_rotation')::int, 0) > 0)`
}

/** What a request to `hallpass.sessions s` has to show now. */
export function protectionWhere(binds: Sql, rotates: Sql): Sql {
  return sql`
    case
      when s.device_id is not null and ${binds} then 'device'
      when s.rotation is not null and ${rotates} then 'rotating'
      else 'none'
    end`
}
