import type { Site } from './site.ts'

type Client = Partial<Record<'ip' | 'browser' | 'os' | 'userAgent', string | null>>

/** Rows as sign-ins leave them, a minute apart, without a password hash for each. Someone must have signed in before. */
export function addSessions(site: Site, user: { id: string }, count: number, client: Client = {}) {
  const { ip = '192.0.2.9', browser = 'Firefox', os = null, userAgent = null } = client
  return site.database.query(
    `insert into hallpass.sessions (
      id, sid_hash, user_id, tenant_id, kind, method, secret_id, created_at, expires_at,
      ip_address, browser, os, user_agent, device
    )
    select $1 || $4 || n, $1 || $4 || n, $1, (select tenant_id from hallpass.users where id = $1), 'cookie', 'password',
      secret_id, now() - n * interval '1 minute', now() + interval '1 day', $3, $4, $5, $6, 'desktop'
    from generate_series(1, $2::int) n, (select * from hallpass.sessions order by created_at limit 1) model`,
    [user.id, count, ip, browser, os, userAgent],
  )
}
