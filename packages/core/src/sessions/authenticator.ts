import { HallpassError } from '@hallpass/contract'
import { visitor } from '../access/actor.ts'
import type { AnyAuth, Via } from '../access/auth.ts'
import { withDeadline } from '../base/deadline.ts'
import type { Channel, Grant, SessionState, Use } from '../credentials/grant.ts'
import type { CredentialKind, Source } from '../credentials/kind.ts'
import { sql } from '../database/sql.ts'
import { LeasedCache } from '../revocation/cache.ts'
import type { Transaction } from '../revocation/commit.ts'
import { isSameNetwork } from './address.ts'
import { endSessions } from './end.ts'
import type { SessionCore } from './feature.ts'
import { isHelperOf, isSameAgent } from './user-agent.ts'

const readingMethods = new Set(['GET', 'HEAD', 'OPTIONS'])

export function onlyReads(method: string): boolean {
  return readingMethods.has(method)
}

function brokenBinding({ boundIp, boundAgent }: SessionState, use: Use): 'ip' | 'user_agent' | undefined {
  if (boundIp !== undefined && !isSameNetwork(boundIp, use.ip)) return 'ip'
  if (boundAgent !== undefined && !isSameAgent(boundAgent, use.userAgent)) return 'user_agent'
  return undefined
}

const idOf = ({ session, key }: AnyAuth) => (session ?? key)?.id ?? ''

/** The one place that answers "who is this?". A refusal is a `HallpassError`, thrown or as a rejection. */
export class Authenticator {
  readonly cache: LeasedCache<Channel, Grant>
  /** The kinds that arrive in a header of their own. */
  readonly inHeaders: (CredentialKind & { header: string })[] = []
  private readonly kinds: CredentialKind[] = []
  private readonly standalone = new Map<Via, Source>()

  constructor(private readonly core: SessionCore) {
    this.cache = new LeasedCache((channel, value) => this.read(channel, value), core)
  }

  register(kinds: readonly CredentialKind[]): void {
    for (const kind of kinds) {
      const { header, standalone } = kind
      this.kinds.push(kind)
      if (header) this.inHeaders.push({ ...kind, header })
      if (standalone) this.standalone.set(standalone.via, standalone.source)
    }
  }

  /** For a credential that came with its holder's own request. A cached one is answered with no promise. */
  authenticate(channel: Channel, value: string, use: Use): Grant | Promise<Grant> {
    const grant = this.cache.get(channel, value)
    return grant instanceof Promise ? grant.then((found) => this.admit(found, use)) : this.admit(grant, use)
  }

  /** Whether a credential is live, with no binding, scope or activity: for one that a third party shows. */
  async inspect(channel: Channel, value: string): Promise<Grant> {
    return this.cache.get(channel, value)
  }

  /** Whether a bearer token looks like one of ours. Any other is the app's business. */
  recognises(bearer: string): boolean {
    return this.kindOf('bearer', bearer) !== undefined
  }

  /** Reads afresh what a credential opened before. */
  reread(auth: AnyAuth): Promise<Grant> {
    return (this.standalone.get(auth.via) ?? this.core.sessionLookup).byId(idOf(auth))
  }

  /** The same in a transaction, until whose end it cannot be revoked. */
  hold(tx: Transaction, auth: AnyAuth): Promise<Grant> {
    return (this.standalone.get(auth.via) ?? this.core.sessionLookup).hold(tx, idOf(auth))
  }

  private kindOf(channel: Channel, value: string): CredentialKind | undefined {
    for (const kind of this.kinds) if (kind.channel === channel && kind.recognises(value)) return kind
    return undefined
  }

  private read(channel: Channel, value: string): Promise<Grant> {
    const { readiness, db } = this.core
    if (readiness.isReady) return this.verify(channel, value)
    const afterStart = readiness.wait().then(() => this.verify(channel, value))
    return db.embedded ? afterStart : withDeadline(afterStart, 4500)
  }

  private async verify(channel: Channel, value: string): Promise<Grant> {
    const kind = this.kindOf(channel, value)
    if (kind === undefined) throw new HallpassError('invalid_token')
    return kind.read(value)
  }

  /** What is judged on every request: binding, a session's proof, a key's scope, and activity. */
  admit(grant: Grant, use: Use): Grant | Promise<never> {
    const { session } = grant
    if (session === null) {
      this.standalone.get(grant.auth.via)?.note(grant, use)
      if (grant.auth.key?.scope === 'read' && !onlyReads(use.method)) throw new HallpassError('read_only_key')
      return grant
    }
    const binding = brokenBinding(session, use)
    // Anyone can claim to be a media player, so it gets nothing. But the browser behind it keeps its session.
    if (binding === 'user_agent' && isHelperOf(session.boundAgent ?? null, use.userAgent)) {
      const message = 'This session is bound to the browser that signed in'
      return Promise.reject(new HallpassError('forbidden', message, { reason: 'binding_mismatch' }))
    }
    if (binding) return this.endForBinding(session.id, binding, use)
    const refusal = session.protection?.demand(use)
    if (refusal) return refusal
    if (!use.passive) this.core.activity.note(session, grant, use)
    return grant
  }

  private async endForBinding(id: string, binding: string, { ip }: Use): Promise<never> {
    const reason = 'binding_mismatch'
    const ending = {
      where: sql`s.id = ${id}`,
      reason,
      actor: visitor(ip),
      details: { binding },
    } as const
    await this.core.revoke((tx) => endSessions(this.core, tx, ending))
    throw new HallpassError('session_revoked', undefined, { reason })
  }
}
