export default `
-- Lookups queue behind a change to the sessions table, so a start gives up and tries again rather than wait.
set local lock_timeout = '1s';

-- A change to these is logged, so every node hears of it. Only a registration also waits for that.
alter table hallpass.sessions
  -- The newest rotating proof that has been used, and by whom.
  add column rotation jsonb,
  add column device_id text,
  add column device_bound_at timestamptz(3),
  -- Its browser has been asked for a key. Only for express-session, whose sign-in may have no answer to ask in.
  add column device_asked boolean not null default false;

-- Apart from the session, so that a refresh evicts nothing from any cache.
create table hallpass.device_keys (
  -- The id of the session that registered it. It stays when express-session's regenerate starts another.
  id text primary key,
  session_id text not null unique references hallpass.sessions on delete cascade,
  public_key jsonb not null,
  cookie_reach jsonb not null,
  -- When the last challenge that it answered was issued, in milliseconds.
  answered float8 not null default 0
);
`
