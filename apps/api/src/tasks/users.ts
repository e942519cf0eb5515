import {
  HallpassError,
  type LinkPurpose,
  newLink,
  newUser,
  parseInput,
  userChanges,
} from '@hallpass/contract'
import { linkUrl } from '@hallpass/contract/page-paths'
import {
  type Core,
  createUser as create,
  createLink,
  eraseUser,
  findUserId,
  exportUser as gather,
  listUsers as list,
  type ManagedUser,
  type NewLink,
  resetAdmin as recoverAdmin,
  deleteUser as remove,
  resetFactors,
  resetPassword,
  setPassword,
  updateUser as update,
} from '@hallpass/core'
import { userExportJson } from '@hallpass/express/routes/user-export'
import { toWire } from '@hallpass/express/wire'
import { counted, printableJson, quoted, table } from '../text/terminal.ts'
import { cli, listing, type Paging, shortTime, type Task, tenantIdFor } from './task.ts'

interface Named {
  user: string
  tenant?: string
  reason?: string
}

interface Rights {
  role?: string[]
  allTenants?: boolean
  scope?: string[]
}

async function idOf(core: Core, { user, tenant }: Named): Promise<string> {
  return findUserId(core.db, user, await tenantIdFor(core, tenant))
}

const nameOf = (user: ManagedUser) => quoted(user.username ?? user.email ?? user.id)
const scopeOf = ({ allTenants, scope }: Rights) => (allTenants ? ('all' as const) : scope)
const handOver = (password: string) => `Password, to be changed at first use: ${password}`

async function linkFor(core: Core, userId: string, wanted: NewLink) {
  const made = await createLink(core, cli(), userId, wanted)
  const { publicUrl } = core.config
  const link = toWire({ ...made, url: linkUrl(publicUrl?.replace(/\/$/, '') ?? '', made.token) })
  const where = publicUrl ? '' : " Put the server's URL before it, or set PUBLIC_URL."
  return { link, text: `${link.url}\nIt works once, until ${shortTime(link.expires_at)}.${where}` }
}

interface Filters extends Paging {
  search?: string
  tenant?: string
  role?: string
  blocked?: boolean
}

export const listUsers: Task<Filters> = async (core, { search, tenant, blocked, ...query }) => {
  const tenantId = await tenantIdFor(core, tenant)
  const page = await list(core, cli(), { ...query, q: search, tenantId, active: blocked && false })
  const users = page.users.map(toWire)
  const shown = table(users, {
    ID: (user) => user.id,
    USERNAME: (user) => user.username,
    EMAIL: (user) => user.email,
    TENANT: (user) => user.tenant_name,
    ROLES: (user) => user.roles.join(','),
    'LAST SIGN-IN': (user) => shortTime(user.last_sign_in_at),
    STATUS: (user) => (user.active ? 'active' : 'blocked'),
  })
  return {
    json: { users, next_cursor: page.nextCursor },
    text: listing(users, shown, 'No users.', page.nextCursor),
  }
}

interface Creation extends Rights {
  username: string
  email?: string
  tenant?: string
  password?: string
  invite?: boolean
}

export const createUser: Task<Creation> = async (core, input) => {
  const { username, email, role: roles, invite } = input
  const { user, password } = await create(core, cli(), {
    ...parseInput(newUser, { username, email, roles, password: invite ? null : input.password }),
    tenantId: await tenantIdFor(core, input.tenant),
    tenantScope: scopeOf(input),
  })
  const invitation = invite ? await linkFor(core, user.id, { purpose: 'invite' }) : undefined
  const lines = [`Created ${nameOf(user)} as ${user.id}.`, password && handOver(password), invitation?.text]
  return {
    json: { user: toWire(user), password, link: invitation?.link },
    text: lines.filter(Boolean).join('\n'),
  }
}

export const updateUser: Task<Named & Rights & { username?: string; email?: string }> = async (
  core,
  input,
) => {
  const { username, email, role: roles } = input
  const changes = { ...parseInput(userChanges, { username, email, roles }), tenantScope: scopeOf(input) }
  if (Object.values(changes).every((value) => value === undefined)) {
    throw new HallpassError('invalid_request', 'Say what to change, such as --email or --role.')
  }
  const user = await update(core, cli(input), await idOf(core, input), changes)
  return { json: { user: toWire(user) }, text: `Updated ${nameOf(user)}.` }
}

export const setUserActive: Task<Named & { active: boolean }> = async (core, { active, ...named }) => {
  const user = await update(core, cli(named), await idOf(core, named), { active })
  return { json: { user: toWire(user) }, text: `${active ? 'Unblocked' : 'Blocked'} ${nameOf(user)}.` }
}

export const resetUserFactors: Task<Named> = async (core, named) => {
  const count = await resetFactors(core, cli(named), await idOf(core, named))
  return { json: { count }, text: `Removed ${counted(count, 'second factor')}, and revoked their sessions.` }
}

export const resetUserPassword: Task<Named & { password?: string }> = async (core, input) => {
  const id = await idOf(core, input)
  const text = 'Replaced the password, and revoked their sessions and personal API keys.'
  if (input.password !== undefined) {
    await setPassword(core, cli(input), id, input.password)
    return { json: {}, text }
  }
  const password = await resetPassword(core, cli(input), id)
  return { json: { password }, text: `${text}\n${handOver(password)}` }
}

export const createUserLink: Task<Named & { purpose: LinkPurpose; expiresIn?: number }> = async (
  core,
  input,
) => {
  const { purpose, expiresIn } = input
  parseInput(newLink, { purpose, expires_in: expiresIn })
  const { link, text } = await linkFor(core, await idOf(core, input), { purpose, expiresIn })
  return { json: { link }, text }
}

export const exportUser: Task<Named> = async (core, input) => {
  const json = userExportJson(await gather(core, cli(), await idOf(core, input)))
  return { json, text: printableJson(json) }
}

export const deleteUser: Task<Named & { erase?: boolean }> = async (core, { erase, ...named }) => {
  // A user who was deleted earlier has only their id left to be erased by.
  const isId = erase && named.tenant === undefined && /^usr_[0-9A-Z]{26}$/.test(named.user)
  const id = isId ? named.user : await idOf(core, named)
  await (erase ? eraseUser : remove)(core, cli(named), id)
  return { json: { id }, text: `${erase ? 'Erased' : 'Deleted'} ${quoted(named.user)}.` }
}

export const resetAdmin: Task<{ username?: string; password?: string }> = async (core, given) => {
  const { user, password } = await recoverAdmin(core, cli(), given)
  const generated = given.password === undefined ? password : undefined
  const tenant = user.tenantName === 'default' ? '' : ` of the tenant ${quoted(user.tenantName)}`
  const lines = [
    `Reset the admin ${nameOf(user)}${tenant}, who now has no session, personal API key or second factor.`,
    generated && handOver(generated),
  ]
  return { json: { user: toWire(user), password: generated }, text: lines.filter(Boolean).join('\n') }
}
