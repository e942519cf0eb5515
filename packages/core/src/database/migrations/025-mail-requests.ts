export default `
-- Redeeming a link queues behind this, so a start gives up and tries again rather than wait.
set local lock_timeout = '1s';

-- What a visitor asked to have mailed: a link to reset a password, or to finish a sign-up. Anyone can name any
-- email address here, so a row reserves nothing and refers to no user.
create table hallpass.mail_requests (
  id text primary key,
  kind text not null,
  email text not null,
  email_key text not null,
  token_hash text not null unique,
  -- Encrypted, and kept only until it has been mailed.
  sealed_token text,
  next text,
  locale text,
  username text,
  password_hash text,
  created_at timestamptz not null default clock_timestamp(),
  expires_at timestamptz(3) not null
);
create index mail_requests_by_email on hallpass.mail_requests (email_key);
create index mail_requests_by_expiry on hallpass.mail_requests (expires_at);

-- Where the user lands afterwards, for the mail.
alter table hallpass.links add next text;
`
