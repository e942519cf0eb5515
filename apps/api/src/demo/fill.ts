import {
  type Core,
  createKey,
  createLink,
  createProvider,
  createRole,
  createTenant,
  defaultTenantName,
  findAccountByName,
  hashNewPassword,
  insertUser,
  type Operator,
  resetPassword,
  revokeSession,
  sql,
  startSession,
  system,
  updatePolicy,
  updateUser,
  visitor,
} from '@hallpass/core'
import { backdate } from './backdate.ts'
import { type Character, cast, clients, provider, roles, tenants } from './cast.ts'

type Member = Character & { id: string; tenantId: string }

const hour = 60
const day = 24 * hour

/** Gives a new database a fortnight's history. Every user gets the admin's password. */
export async function fillDemo(core: Core, url: string, password: string): Promise<void> {
  const account = await findAccountByName(core.db, 'admin', defaultTenantName)
  if (account === undefined) throw new Error('The demo needs its admin.')
  const admin = { ...system, id: account.id, ip: '198.51.100.1' }
  const tenantIds = await backdate(core, 40 * day, () => organise(core, admin))
  await core.db.query(sql`update hallpass.users set created_at = now() - interval '41 days'`)
  await createProvider(core, admin, provider, url)
  const passwordHash = await hashNewPassword(core, password, {})

  const members: Member[] = []
  for (const [index, character] of cast.entries()) {
    const tenantId = tenantIds.get(character.tenant) ?? account.tenantId
    const { name: username, roles = ['user'] } = character
    const email = `${username.normalize('NFD').replace(/\p{M}/gu, '')}@example.com`
    const row = { tenantId, username, email, emailVerified: index % 3 > 0, roles, passwordHash }
    const id = await backdate(core, (38 - 2 * index) * day, () =>
      core.write((tx) => insertUser(tx, admin, row)),
    )
    members.push({ ...character, id, tenantId })
  }
  const named = (name: string) => members.find((member) => member.name === name) as Member

  await backdate(core, 12 * day, () => addKeys(core, admin, named('badger'), named('beaver')))
  await addSignIns(core, admin, members)
  await backdate(core, 3 * hour, async () => {
    for (let guess = 0; guess < 8; guess++) await failSignIn(core, named('weasel'), '203.0.113.254')
    await updateUser(core, { ...admin, reason: 'Lost laptop' }, named('weasel').id, { active: false })
    await resetPassword(core, admin, named('dormouse').id)
    const newcomer = { tenantId: account.tenantId, username: 'tadpole', roles: ['user'] }
    await createLink(core, admin, await core.write((tx) => insertUser(tx, admin, newcomer)), {
      purpose: 'invite',
    })
  })
  await addLiveSessions(core, admin, members.slice(0, 10))
}

async function organise(core: Core, admin: Operator): Promise<Map<string | undefined, string>> {
  const ids = new Map<string | undefined, string>()
  for (const name of tenants) {
    const { id } = await createTenant(core, admin, name)
    if (ids.size === 0) await updatePolicy(core, admin, id, { session_ttl: 8 * 3600, max_sessions: 3 })
    ids.set(name, id)
  }
  for (const role of roles) await createRole(core, admin, role)
  return ids
}

async function addKeys(core: Core, admin: Operator, reader: Member, writer: Member): Promise<void> {
  const expiresAt = new Date(Date.now() + 75 * day * 60_000)
  const personal = { kind: 'personal', expiresAt } as const
  await createKey(core, as(reader), { ...personal, userId: reader.id, name: 'Weekly report' })
  await createKey(core, as(writer), { ...personal, userId: writer.id, name: 'Deploy script', scope: 'write' })
  for (const subject of ['burrow-1.example.com', 'burrow-2.example.com']) {
    await createKey(core, admin, { kind: 'agent', subject })
  }
  await createKey(core, admin, { kind: 'collector', subject: 'Weather station', prefix: 'weather' })
}

const as = ({ id, ip }: Member): Operator => ({ ...system, id, ip })

async function signIn(core: Core, member: Member, turn: number): Promise<string> {
  const client = member.uses[turn % member.uses.length] ?? 'mac'
  const request = {
    kind: client === 'script' ? ('token' as const) : ('cookie' as const),
    deviceName: client === 'script' ? 'CI' : undefined,
    ip: member.ip,
    userAgent: clients[client],
  }
  const signIn = { userId: member.id, method: 'password', request }
  return (await core.write((tx) => startSession(core, tx, signIn))).session.id
}

function failSignIn(core: Core, { id, tenantId }: Member, ip: string): Promise<void> {
  const details = { method: 'password', reason: 'wrong_password' }
  return core.write(async (tx) =>
    tx.audit({ action: 'login.failure', actor: visitor(ip), tenantId, targetUserId: id, details }),
  )
}

/** The remainders only make the days uneven, and the same in every run. */
async function addSignIns(core: Core, admin: Operator, members: Member[]): Promise<void> {
  for (let turn = 70; turn > 2; turn--) {
    await backdate(core, turn * turn * 4 + 6 * hour, async () => {
      for (const [index, member] of members.entries()) {
        if ((turn * 7 + index * index * 3 + index * turn) % 11 > 0) continue
        if ((turn + index) % 5 === 0) await failSignIn(core, member, member.ip)
        const id = await signIn(core, member, turn)
        if ((turn + index) % 9 === 0) await revokeSession(core, admin, id)
      }
    })
  }
}

async function addLiveSessions(core: Core, admin: Operator, members: Member[]): Promise<void> {
  for (const [index, member] of [...members.entries()].reverse()) {
    const age = 4 + index * index * 3 + index * 9
    const id = await backdate(core, age, async () => {
      const started = await signIn(core, member, 0)
      if (index === 4) await revokeSession(core, admin, started)
      return started
    })
    await core.db.query(sql`
      update hallpass.sessions set last_active_at = now() - (now() - created_at) / 6
      where id = ${id} and revoked_at is null`)
  }
}
