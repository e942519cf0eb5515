import { newLink, newUser, parseInput, password, text, userChanges, userQuery } from '@hallpass/contract'
import { linkUrl } from '@hallpass/contract/page-paths'
import {
  type CreatedUser,
  createLink,
  createUser,
  defaultTenantName,
  deleteUser,
  describeUser,
  eraseUser,
  exportUser,
  findAccountByName,
  type GivenId,
  getManagedUser,
  givenId,
  type HostUser,
  listUsers,
  type ManagedUser,
  type NewLink,
  type NewUser,
  resetPassword,
  setPassword,
  syncHostUser,
  system,
  type User,
  type UserChanges,
  type UserExport,
  type UserQuery,
  updateUser,
} from '@hallpass/core'
import * as z from 'zod'
import type { Instance } from '../instance.ts'
import type { ChangeOptions } from '../options.ts'
import {
  actorFor,
  changeKeys,
  fieldsOf,
  inPerson,
  keysOnly,
  libraryActor,
  narrowingId,
  parseArguments,
  unlessNotFound,
  whenReady,
} from './arguments.ts'

export interface UserListOptions extends Omit<UserQuery, 'tenantId' | 'cursor'> {
  /** An id or a name. */
  tenantId?: GivenId
  cursor?: string | null
}

export interface NewUserOptions extends Omit<NewUser, 'tenantId'> {
  /** An id or a name. */
  tenantId?: GivenId
}

export interface Link extends Pick<NewLink, 'purpose'> {
  /** The page that takes the link. Without `publicUrl` it is a path, to put your site's origin before. */
  url: string
  token: string
  expiresAt: Date
  /** Whether it has been queued as a mail to the user. */
  mailed: boolean
}

export interface UsersLibrary {
  /** Newest first. */
  list(options?: UserListOptions): Promise<{ users: ManagedUser[]; nextCursor: string | null }>
  get(id: GivenId): Promise<ManagedUser | null>
  /** The built-in account that signs in with this username or email, by default in the default tenant. */
  find(identifier: string, options?: { tenantId?: GivenId }): Promise<ManagedUser | null>
  /** For `users: 'host'`: says what has changed about a user. An id alone asks `loadUser`. */
  sync(user: HostUser | GivenId, options?: ChangeOptions): Promise<User>
  /** Ends the user's sessions and personal keys, and refuses their sign-ins. */
  block(id: GivenId, options?: ChangeOptions): Promise<ManagedUser>
  /** It revives no session or key. */
  unblock(id: GivenId, options?: ChangeOptions): Promise<ManagedUser>
  /** Deletes the user's rows, and keeps their audit events as they are. */
  delete(id: GivenId, options?: ChangeOptions): Promise<void>
  /** Deletes the user's rows, and strips the personal fields from their audit events. */
  erase(id: GivenId, options?: ChangeOptions): Promise<void>
  export(id: GivenId, options?: ChangeOptions): Promise<UserExport>
  create(user: NewUserOptions, options?: ChangeOptions): Promise<CreatedUser>
  update(id: GivenId, changes: UserChanges, options?: ChangeOptions): Promise<ManagedUser>
  /** Ends the user's sessions and personal keys. */
  setPassword(
    id: GivenId,
    password: string,
    options?: ChangeOptions & { mustChange?: boolean },
  ): Promise<void>
  /** As `setPassword`, with a generated one that must be changed at first use. */
  resetPassword(id: GivenId, options?: ChangeOptions): Promise<{ password: string }>
  /** A link that works once, for you to send. It replaces the user's earlier one of that purpose. */
  createLink(id: GivenId, options: NewLink & ChangeOptions): Promise<Link>
}

const passwordKeys = changeKeys.extend({ mustChange: z.boolean().optional() })
const linkKeys = changeKeys.extend({
  purpose: newLink.shape.purpose,
  expiresIn: newLink.shape.expires_in,
  next: newLink.shape.next,
  locale: newLink.shape.locale,
})

const listFields = fieldsOf(userQuery, 'users.list')
const newFields = fieldsOf(newUser, 'users.create')
const changedFields = fieldsOf(userChanges.omit({ reason: true }), 'users.update')

/** An unknown path is no error: it may well be the root, and some callers use only the link's token. */
export function routerUrl(instance: Instance): string {
  const { publicUrl } = instance.core.config
  const path = instance.mount.statedPath
  const url = path === undefined ? (publicUrl ?? '') : (publicUrl ? new URL(publicUrl).origin : '') + path
  if (!instance.mount.isCertain) {
    instance.warnOnce(
      `users.createLink cannot tell where the router is mounted, and assumes ${url || '/'}. Set basePath.`,
    )
  }
  return url
}

export function usersLibrary(instance: Instance): UsersLibrary {
  const { core } = instance
  return whenReady<UsersLibrary>(core, {
    list: (options = {}) => listUsers(core, system, listFields(options)),

    get: (id) => getManagedUser(core.db, system, givenId(id, 'id')).catch(unlessNotFound(null)),

    async find(identifier, options = {}) {
      parseArguments(keysOnly('tenantId'), options, 'users.find')
      const given = parseInput(z.object({ identifier: text(320) }), { identifier })
      const tenant = narrowingId(options, 'tenantId') ?? defaultTenantName
      const account = await findAccountByName(core.db, given.identifier, tenant)
      return account ? getManagedUser(core.db, system, account.id).catch(unlessNotFound(null)) : null
    },

    async sync(user, options) {
      return syncHostUser(core, await describeUser(core, user), actorFor('users.sync', options))
    },

    block: (id, options) =>
      updateUser(core, actorFor('users.block', options), givenId(id, 'id'), { active: false }),

    unblock: (id, options) =>
      updateUser(core, actorFor('users.unblock', options), givenId(id, 'id'), { active: true }),

    // A host calls these for each account that it removes, also for one that never signed in.
    delete: (id, options) =>
      deleteUser(core, actorFor('users.delete', options), givenId(id, 'id')).catch(unlessNotFound(undefined)),

    erase: (id, options) =>
      eraseUser(core, actorFor('users.erase', options), givenId(id, 'id')).catch(unlessNotFound(undefined)),

    export: (id, options) => exportUser(core, actorFor('users.export', options), givenId(id, 'id')),

    create: (user, options) => createUser(core, inPerson(actorFor('users.create', options)), newFields(user)),

    update: (id, changes, options) =>
      updateUser(
        core,
        inPerson(actorFor('users.update', options)),
        givenId(id, 'id'),
        changedFields(changes),
      ),

    setPassword(id, given, options = {}) {
      const { mustChange } = parseArguments(passwordKeys, options, 'users.setPassword')
      const checked = parseInput(z.object({ password }), { password: given })
      return setPassword(core, inPerson(libraryActor(options)), givenId(id, 'id'), checked.password, {
        mustChange,
      })
    },

    async resetPassword(id, options) {
      return {
        password: await resetPassword(
          core,
          inPerson(actorFor('users.resetPassword', options)),
          givenId(id, 'id'),
        ),
      }
    },

    async createLink(id, options) {
      const wanted = parseArguments(linkKeys, options, 'users.createLink')
      const link = await createLink(core, inPerson(libraryActor(options)), givenId(id, 'id'), wanted)
      return { ...link, url: linkUrl(routerUrl(instance), link.token, wanted.next) }
    },
  })
}
