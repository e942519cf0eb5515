import type { AuditAction } from '@hallpass/contract'
import type { Member } from '@hallpass/test-support/members'
import type { World } from './world.ts'

/** The user, the auditor and the admin who owns the read key are Acme's. The outsider is Globex's admin. */
export const callers = ['nobody', 'user', 'auditor', 'readKey', 'outsider'] as const

type Caller = (typeof callers)[number]

export interface Attempt {
  params?: Record<string, string>
  query?: Record<string, string>
  body?: unknown
  headers?: Record<string, string>
  /** Whose thing it is, for a route that only they may use. Otherwise a server admin is the rightful caller. */
  owner?: Member
  /** The user whom the audit event must name as its target. */
  target?: string
}

/** `ok` is any 2xx. */
export interface Expectation extends Record<Caller, string> {
  attempt(world: World, caller: Member): Attempt | Promise<Attempt>
  /** Each signed-in caller acts on their own account, so each gets a new one. */
  ownAccount?: true
  /** It needs no credential, so there is no rightful caller. */
  open?: true
  /** An admin's write key is refused too. */
  noKeys?: boolean
  /** What the rightful caller's request records. Every route that may change something has to say. */
  audited?: AuditAction | null
  /** What the outsider's 2xx must hold. */
  outsiderGets?: object
  /** The rightful caller's answer shows something of Acme's, so its absence from the outsider's counts. */
  showsAcme?: true
}

type Build = Expectation['attempt']

export const nothing: Build = () => ({})
export const forbidden = '403 forbidden'
export const notFound = '404 not_found'
const nobody = '401 unauthenticated'
const readOnly = '403 read_only_key'

/** A credential changes nothing about the answer. */
export function open(outcome: string, attempt = nothing): Expectation {
  const outcomes = Object.fromEntries(callers.map((caller) => [caller, outcome])) as Record<Caller, string>
  return { ...outcomes, attempt, open: true, ownAccount: true, audited: null }
}

export function readsOwn(readKey = 'ok', outcome = 'ok'): Expectation {
  return { nobody, user: outcome, auditor: outcome, outsider: outcome, readKey, attempt: nothing }
}

export function changesOwn(audited: AuditAction | null, attempt = nothing, outcome = 'ok'): Expectation {
  return { ...readsOwn(readOnly, outcome), attempt, audited, ownAccount: true, noKeys: true }
}

/** Under `/v2/auth`, with the id of something that is another user's. */
export function changesOwners(audited: AuditAction, attempt: Build): Expectation {
  return { ...readsOwn(readOnly, notFound), attempt, audited, noKeys: true }
}

export function reads(attempt: Build): Expectation {
  return { nobody, user: forbidden, auditor: 'ok', readKey: 'ok', outsider: notFound, attempt }
}

export function lists(attempt: Build): Expectation {
  return { ...reads(attempt), outsider: 'ok', showsAcme: true }
}

export function changes(audited: AuditAction | null, attempt: Build): Expectation {
  return { ...reads(attempt), auditor: forbidden, readKey: readOnly, audited, noKeys: true }
}

/** It reaches every tenant, so one tenant's admin is refused whatever it names. */
export function changesServer(audited: AuditAction, attempt: Build): Expectation {
  return { ...changes(audited, attempt), outsider: forbidden }
}

export const keysToo = (expectation: Expectation): Expectation => ({ ...expectation, noKeys: false })
