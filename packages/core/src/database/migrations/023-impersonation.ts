export default `
-- Lookups queue behind a change to the sessions table, so a start gives up and tries again rather than wait.
set local lock_timeout = '1s';

-- Set where the method is 'impersonation', whose index finds these rows. There are no foreign keys: such a session
-- is refused unless the admin's is there and live, and its row stays on record when the admin's is pruned.
alter table hallpass.sessions
  add column impersonator_id text,
  add column impersonator_session_id text;

-- Expiries are recorded by a trigger, so one has to add the two people here.
create function hallpass.name_impersonator() returns trigger language plpgsql as $$
begin
  new.details := new.details || coalesce((
    select jsonb_build_object('impersonator_id', impersonator_id, 'impersonated_id', user_id)
    from hallpass.sessions where id = new.details ->> 'session_id' and impersonator_id is not null
  ), '{}');
  return new;
end $$;
create trigger name_impersonator before insert on hallpass.audit_events for each row
when (new.action = 'session.expire') execute function hallpass.name_impersonator();
`
