export default `
-- A new trigger waits for writers, and others queue behind it, so a start gives up and tries again rather than wait.
set local lock_timeout = '1s';

create table hallpass.subscriptions (
  id text primary key,
  kind text not null,
  -- Whether it is in some node's code or options, which only that node can serve. Otherwise any node can.
  declared boolean not null,
  -- Audit actions, or '*'.
  actions text[] not null,
  -- Of a declared one: the actions that some node has asked for since that time.
  asked text[] not null default '{}',
  asked_since timestamptz not null default now(),
  -- Null is for every event.
  tenant_id text references hallpass.tenants on delete cascade,
  enabled boolean not null default true,
  settings jsonb not null default '{}',
  created_at timestamptz(3) not null default clock_timestamp()
);
create index subscriptions_by_tenant on hallpass.subscriptions (tenant_id);

-- A copy of an event for each subscription, so that it outlives the log's retention. There is no foreign key:
-- a revocation must neither wait for a subscription that is being deleted, nor fail with it.
create table hallpass.deliveries (
  subscription_id text not null,
  id text not null,
  at timestamptz(3) not null,
  action text not null,
  tenant_id text,
  actor_id text,
  target_user_id text,
  ip_address inet,
  details jsonb not null,
  -- When to try it, or when the claim of the node that is trying it runs out. Null once it is over.
  due_at timestamptz default statement_timestamp(),
  delivered boolean not null default false,
  attempts integer not null default 0,
  -- The latest attempts, oldest first.
  answers jsonb not null default '[]',
  -- Its actor or target was erased, so the answer to an attempt that was under way must not be kept.
  stripped boolean not null default false,
  primary key (subscription_id, id)
);
create index deliveries_due on hallpass.deliveries (subscription_id, due_at) where due_at is not null;
create index deliveries_newest on hallpass.deliveries (subscription_id, at, id);

-- Hashes of what has been deleted, so that a repeated call succeeds however long ago the first was.
create table hallpass.deletions (
  hash text not null,
  -- Empty for what belongs to no tenant.
  tenant_id text not null,
  primary key (hash, tenant_id)
);

create function hallpass.deletion_hash(kind text, name text) returns text language sql stable as $$
  select encode(sha256(convert_to(kind || ' ' || name, 'UTF8')), 'hex')
$$;

create function hallpass.deleted_by(action text, tenant_id text, user_id text, details jsonb)
returns setof text language plpgsql stable as $$
begin
  return query select hallpass.deletion_hash(split_part(action, '.', 1), name)
  from unnest(case action
    when 'tenant.delete' then array[tenant_id, details ->> 'name']
    when 'role.delete' then array[details ->> 'name']
    when 'factor.remove' then array[user_id || ' ' || (details ->> 'factor_id')]
    else array[user_id]
  end) name
  where name is not null;
end $$;

-- In a trigger, so that the events of the CLI, of an older node and of another trigger count too.
create function hallpass.queue_events() returns trigger language plpgsql set jit = off as $$
declare
  erased text[] := array(select target_user_id from new_rows where action = 'user.erase');
begin
  insert into hallpass.deletions
  select hallpass.deleted_by(action, tenant_id, target_user_id, details), coalesce(tenant_id, '') from new_rows
  where action in ('tenant.delete', 'role.delete', 'factor.remove', 'user.delete', 'user.erase')
  on conflict do nothing;

  -- A copy keeps what the erasure left in the log, and nothing where the log no longer has the event.
  if cardinality(erased) > 0 then
    update hallpass.deliveries d
    set ip_address = (select ip_address from hallpass.audit_events where id = d.id),
      details = coalesce((select details from hallpass.audit_events where id = d.id), '{}'),
      -- A receiver may have quoted the event.
      answers = '[]', stripped = true
    where target_user_id = any(erased) or actor_id = any(erased);
  end if;

  insert into hallpass.deliveries
    (subscription_id, id, at, action, tenant_id, actor_id, target_user_id, ip_address, details)
  select s.id, e.id, e.at, e.action, e.tenant_id, e.actor_id, e.target_user_id, e.ip_address, e.details
  from new_rows e, lateral (
    select * from hallpass.subscriptions where tenant_id = e.tenant_id
    union all
    select * from hallpass.subscriptions where tenant_id is null
  ) s
  where s.enabled and case
    when e.action = 'webhook.test' and s.kind = 'webhook' then s.id = e.details ->> 'webhook_id'
    else s.actions && array[e.action, '*']
  end;
  if found then
    perform set_config('hallpass.queued', 'on', true);
  end if;
  return null;
end $$;

-- A lookup, housekeeping, a revocation and a change of timeouts each write expiries, and all are recorded here.
create function hallpass.record_expiries() returns trigger language plpgsql
set enable_nestloop = off set jit = off as $$
declare
  ids text;
begin
  if not exists (select from new_rows where expired_at is not null and not archived) then
    return null;
  end if;
  with expired as (
    select n.* from new_rows n join old_rows o using (id)
    where n.expired_at is not null and o.expired_at is null and n.revoked_at is null
  ), size as (
    select count(*) > 10000 as is_large from expired
  ), events (action, tenant_id, user_id, details) as (
    select 'session.expire', tenant_id, user_id, jsonb_build_object(
      'session_id', id,
      'end_reason', coalesce(end_reason, 'lifetime'),
      'expired_at', to_char(expired_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
    from expired where not (select is_large from size)
    union all
    select 'session.expire_many', tenant_id, null, jsonb_build_object('count', count(*))
    from expired where (select is_large from size) group by tenant_id
  ), written as (
    insert into hallpass.audit_events (id, action, tenant_id, target_user_id, details)
    select 'evt_0' || upper(left(replace(gen_random_uuid()::text, '-', ''), 25)), * from events
    returning id
  )
  select string_agg(id, ' ') into ids from written;
  -- For the listeners of the node whose transaction this is.
  perform set_config('hallpass.recorded', concat_ws(' ', current_setting('hallpass.recorded', true), ids), true);
  return null;
end $$;

-- Encrypted, and kept only until the link has been mailed.
alter table hallpass.links add sealed_token text;
create trigger record_expiries after update on hallpass.sessions
referencing old table as old_rows new table as new_rows
for each statement execute function hallpass.record_expiries();
create trigger queue_events after insert on hallpass.audit_events
referencing new table as new_rows for each statement execute function hallpass.queue_events();

insert into hallpass.deletions
select hallpass.deleted_by(action, tenant_id, target_user_id, details), coalesce(tenant_id, '')
from hallpass.audit_events
where action in ('tenant.delete', 'role.delete', 'factor.remove', 'user.delete', 'user.erase')
on conflict do nothing;
`
