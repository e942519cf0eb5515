import { grants, HallpassError } from '@hallpass/contract'
import { type Core, type Grant, notWhileImpersonating, type Via } from '@hallpass/core'
import * as z from 'zod'
import { parseArguments } from './library/arguments.ts'
import type { Requirement } from './options.ts'

export const userVias: readonly Via[] = ['cookie', 'token', 'personal_key']
export const allVias: readonly Via[] = [...userVias, 'agent_key', 'collector_key']

export interface Needs {
  via: readonly Via[]
  roles?: readonly string[]
  permissions?: readonly string[]
  recentAuth?: number
  verifiedEmail?: boolean
  whilePending?: boolean
  impersonation?: boolean
}

function oneOrMore<Item extends z.ZodType>(item: Item) {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item).min(1))
}

const requirementSchema = z.strictObject({
  // Given as undefined, as by a misspelt constant, these would let everyone in.
  role: oneOrMore(z.string().min(1)).exactOptional(),
  permission: oneOrMore(z.string().min(1)).exactOptional(),
  verifiedEmail: z.boolean().exactOptional(),
  impersonation: z.boolean().exactOptional(),
  recentAuth: z.number().positive().optional(),
  via: oneOrMore(z.enum(allVias)).optional(),
})

/** Checks the requirement that the host passed to `callName`. */
export function parseRequirement(requirement: Requirement, callName: string): Needs {
  const parsed = parseArguments(requirementSchema, requirement, callName)
  const { role, permission, recentAuth, verifiedEmail, impersonation, via = userVias } = parsed
  return { via, roles: role, permissions: permission, recentAuth, verifiedEmail, impersonation }
}

/** Why a live credential is not enough. The host's guards and our own routes both ask here. */
export function unmet(
  core: Pick<Core, 'lease' | 'clock'>,
  grant: Grant,
  needs: Needs,
): HallpassError | undefined {
  const { auth, pending } = grant
  if (!needs.via.includes(auth.via)) {
    return new HallpassError('forbidden', `This takes ${needs.via.join(' or ')}, and not ${auth.via}`)
  }
  // It can never have a recent sign-in, so it is not sent to confirm one.
  if (auth.impersonator && (needs.impersonation === false || needs.recentAuth !== undefined)) {
    return notWhileImpersonating()
  }
  if (pending !== null && !needs.whilePending) return new HallpassError(`${pending}_required`)
  if (needs.roles && !needs.roles.some((role) => auth.user?.roles.includes(role))) {
    return new HallpassError('forbidden', `This needs the role ${needs.roles.join(' or ')}`)
  }
  const missing = needs.permissions?.find((permission) => !grants(auth.permissions, permission))
  if (missing !== undefined) return new HallpassError('forbidden', `This needs the permission ${missing}`)
  if (needs.verifiedEmail && !auth.user?.emailVerified) {
    return new HallpassError('forbidden', 'Verify your email address to continue', {
      reason: 'email_unverified',
    })
  }
  if (needs.recentAuth === undefined) return undefined

  const provedAt = auth.session?.authenticatedAt.getTime() ?? Number.NEGATIVE_INFINITY
  const now = Math.max(grant.asOf, core.lease.databaseTime(core.clock()))
  return now - provedAt > needs.recentAuth * 1000 ? new HallpassError('reauthentication_required') : undefined
}
