import { expect, test } from 'vitest'
import { readUserFile } from '../../src/user-import/read.ts'
import { messageOf } from '../scratch.ts'

const read = (fields, ignore?) =>
  readUserFile(JSON.stringify([{ email: 'a@example.com', ...fields }]), 'users.json', { ignore }).users[0]
const past = '2024-01-01 10:00:00+00'
const future = '2124-01-01 10:00:00+00'

test.each([
  { banned_until: future },
  { banned_until: 'infinity' },
  { deleted_at: past },
  { deletedAt: { $date: { $numberLong: '1704103200000' } } },
  { 'Suspended On': '31/01/2024' },
  { banned: true },
  { banned: 1, banExpires: future },
  { banned: true, banExpires: '0000-00-00 00:00:00' },
  { blocked: true, banExpires: past },
  { locked_at: '2024-01-01 10:00:00 UTC' },
  { LockoutEnd: '9999-12-31 23:59:59.9999999 +00:00' },
  { suspended_until: 4859776800 },
  { is_active: true, is_deleted: 't' },
  { is_deleted: 't', is_active: true },
  { accountNonLocked: false },
  { login_enabled: 'no' },
  { status: 'Suspended' },
  { blocked: true, blocked_by: 7, ban_reason: 'Spam' },
])('%j blocks the user', (fields) => {
  expect(read(fields).active).toBe(false)
})

test.each([
  { banned_until: past },
  { banned_until: null, deleted_at: '', banned: false },
  { deleted_at: '0001-01-01T00:00:00Z' },
  { banned: true, banExpires: past },
  { status: 'ACTIVE' },
  { state: 'CA', city: 'Fresno' },
  { approved: true, activated_at: past },
  { failed_attempts: 2, unlock_token: 'x', reset_token_expires_at: past, LockoutEnabled: true },
  { banner: 'top.png', last_active_at: past, dark_mode_enabled: false, marital_status: 'single' },
  { app_metadata: { banned: false, plan: 'pro' }, preferences: { notifications: { enabled: false } } },
])('%j leaves the user as they are', (fields) => {
  expect(read(fields)).toEqual({ email: 'a@example.com' })
})

test.each([
  [{ status: 'pending' }, 'status'],
  [{ status: 2 }, 'status'],
  [{ banned_until: '01/02/2124' }, 'banned_until'],
  [{ deleted: 'maybe' }, 'deleted'],
  [{ state: 'blocked' }, 'state'],
  [{ approved: false }, 'approved'],
  [{ approved_at: null }, 'approved_at'],
  [{ can_login: 0 }, 'can_login'],
  [{ account_expires: future }, 'account_expires'],
  [{ ban_reason: 'Spam' }, 'ban_reason'],
  [{ shadow_banned: true }, 'shadow_banned'],
  [{ membership_status: 'terminated' }, 'membership_status'],
  [{ suspnded: true }, 'suspnded'],
  [{ enabled: true, actve: false }, 'actve'],
  [{ ban: { by: 7 } }, 'ban'],
  [{ app_metadata: { flags: { banned: true } } }, 'app_metadata.flags.banned'],
  [{ raw_app_meta_data: '{"active":false}' }, 'raw_app_meta_data.active'],
  [{ attributes: { disabled: ['true'] } }, 'attributes.disabled'],
])('%j stops the import with the name %s, until it is ignored', (fields, name) => {
  expect(messageOf(() => read(fields))).toMatch(new RegExp(`line 1: (the column "${name}" may|${name} is)`))
  expect(read(fields, [name]).active).not.toBe(false)
})
