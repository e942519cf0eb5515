export default `
-- A new trigger or column waits for writers, and others queue behind it, so a start gives up and tries again.
set local lock_timeout = '1s';

-- When a regenerate gave its browser another id.
alter table hallpass.store_entries add column replaced_at timestamptz(3);

-- A revocation after this time may have meant the session.
alter table hallpass.store_imports add column began_after timestamptz;

-- Revocations that also apply to sessions which are still in another store, and so have no row to end.
create table hallpass.store_cutoffs (
  -- 'users' for all who are signed in, 'visitors' for the rest too, or else a store_subject.
  subject text not null,
  -- A tenant's id, or '' for every tenant.
  tenant text not null default '',
  at timestamptz not null default clock_timestamp(),
  primary key (subject, tenant)
);

-- A hash, since it outlives its user's erasure.
create function hallpass.store_subject(kind text, value text) returns text language sql stable strict as $$
  select encode(sha256(convert_to(kind || ':' || value, 'UTF8')), 'base64')
$$;

create function hallpass.cut_off_user() returns trigger language plpgsql as $$
begin
  insert into hallpass.store_cutoffs (subject) values (hallpass.store_subject('id', old.id))
  on conflict (subject, tenant) do update set at = excluded.at;
  return null;
end $$;
create trigger cut_off_deleted after delete on hallpass.users for each row
execute function hallpass.cut_off_user();
create trigger cut_off_blocked after update on hallpass.users for each row
when (old.active and not new.active) execute function hallpass.cut_off_user();
`
