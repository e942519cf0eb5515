export default `
-- Written with last_active_at. Null while it equals ip_address, so only a move writes to an index.
alter table hallpass.sessions add column last_ip inet;

create or replace function hallpass.quiet_columns(watched name) returns text[] language sql immutable as $$
  select case watched
    when 'sessions' then '{last_active_at,expires_at,last_ip}'
    when 'users' then '{preferences,password_hash,access_changed_at,revoked_all_at,sso_exempt_until}'
    when 'tenants' then '{name,name_key}'
    when 'roles' then '{description}'
    when 'signing_keys' then '{needed_until}'
    else '{}'
  end::text[]
$$;
`
