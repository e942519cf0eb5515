export default `
-- Writers queue behind these locks, so a start gives up and tries again rather than wait. Reads go on.
set local lock_timeout = '500ms';
lock table hallpass.users, hallpass.tenants in share row exclusive mode;
set local lock_timeout to default;

-- A change to any other column of a watched table is logged, so a new column is watched from the start.
-- For a session's two, the trigger's own test says which changes count.
create function hallpass.quiet_columns(watched name) returns text[] language sql immutable as $$
  select case watched
    when 'sessions' then '{last_active_at,expires_at}'
    when 'users' then '{preferences,password_hash,access_changed_at,revoked_all_at,sso_exempt_until}'
    when 'tenants' then '{name,name_key}'
    when 'roles' then '{description}'
    when 'signing_keys' then '{needed_until}'
    else '{}'
  end::text[]
$$;

create or replace function hallpass.log_changes() returns trigger language plpgsql
set enable_nestloop = off set jit = off as $$
declare
  subjects text[];
begin
  if tg_op = 'UPDATE' then
    execute format(
      'select array(select o.%I from old_rows o left join new_rows n on n.id = o.id
         where (%s) and (n.id is null or (%s) or to_jsonb(n) - $1 <> to_jsonb(o) - $1) limit 1001)',
      tg_argv[1], tg_argv[2], tg_argv[3]
    ) into subjects using hallpass.quiet_columns(tg_table_name);
  elsif tg_op = 'DELETE' then
    execute format('select array(select o.%I from old_rows o where %s limit 1001)', tg_argv[1], tg_argv[2])
    into subjects;
  elsif tg_op = 'INSERT' and tg_table_name = 'roles' then
    -- A new role changes nothing, except for users who already carry its name.
    subjects := array(
      select id from hallpass.users
      where roles && array(select id from hallpass.roles where created_at > now() - interval '1 millisecond') limit 1
    );
  end if;

  if cardinality(subjects) = 0 then
    return null;
  elsif subjects is null or cardinality(subjects) > 1000 or tg_argv[0] = 'flush' then
    insert into hallpass.changes (kind) values ('flush');
  else
    insert into hallpass.changes (kind, subject) select tg_argv[0], unnest(subjects);
  end if;
  perform set_config('hallpass.logged', 'on', true);
  return null;
end $$;

-- One of a tenant's timeouts, under the options of the node that started last. Null is no limit.
create function hallpass.timeout(policy jsonb, key text, usual integer) returns interval language sql stable as $$
  select make_interval(secs => least(nullif(coalesce((policy ->> key)::int, chosen, usual), 0), nullif(chosen, 0)))
  from (select (options -> 'policy' ->> key)::int as chosen from hallpass.installation) operator
$$;

-- A session is about to come under other timeouts. If it has passed the old ones, it must not come back.
create function hallpass.expire_before_change() returns trigger language plpgsql as $$
declare
  policy jsonb;
begin
  if tg_table_name = 'tenants' then
    policy := old.policy;
  else
    select t.policy into policy from hallpass.tenants t where t.id = old.tenant_id;
  end if;
  execute format('
    update hallpass.sessions
    set expired_at = least(last_active_at + $2, created_at + $3, not_after, expires_at),
      end_reason = case
        when last_active_at + $2 < least(created_at + $3, not_after, expires_at) then ''idle_timeout''
        when least(created_at + $3, not_after) <= expires_at then ''absolute_timeout''
        else ''lifetime''
      end
    where %I = $1 and revoked_at is null and expired_at is null and not archived
      and least(last_active_at + $2, created_at + $3, not_after, expires_at) <= clock_timestamp()', tg_argv[0])
  using old.id, hallpass.timeout(policy, 'idle_timeout', 0), hallpass.timeout(policy, 'absolute_timeout', 7776000);
  return new;
end $$;
create trigger expire_before_move before update on hallpass.users for each row
when (new.tenant_id <> old.tenant_id) execute function hallpass.expire_before_change('user_id');
create trigger expire_before_new_timeouts before update on hallpass.tenants for each row
when ((new.policy -> 'idle_timeout', new.policy -> 'absolute_timeout')
  is distinct from (old.policy -> 'idle_timeout', old.policy -> 'absolute_timeout'))
execute function hallpass.expire_before_change('tenant_id');
`
