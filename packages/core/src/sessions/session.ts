import type { SessionKind } from '../access/auth.ts'

export interface SessionClient {
  /** A browser's name, or an app's or script's. */
  browser: string | null
  browserVersion: string | null
  os: string | null
  device: 'desktop' | 'mobile' | 'tablet' | 'other'
}

/** One sign-in on one device. */
export interface Session {
  id: string
  userId: string
  user: { id: string; username: string | null; email: string | null }
  tenantId: string
  kind: SessionKind
  method: string
  createdAt: Date
  lastActiveAt: Date
  /** The end of its lifetime. An idle timeout may come sooner. */
  expiresAt: Date
  /** When it ends if nothing more happens: the earliest of all its deadlines. */
  endsAt: Date
  userAgent: string | null
  client: SessionClient
  clientId: string | null
  deviceName: string | null
  /** Where it signed in from. */
  ipAddress: string | null
  /** Where it was used from at `lastActiveAt`. */
  lastIpAddress: string | null
  /** The places of those two, from the option `locate`. Null in the answer to a sign-in or an extension. */
  location: string | null
  lastLocation: string | null
  /** Against a copied cookie: it is bound to a device, or its proof cookie rotates. */
  protection: 'device' | 'rotating' | 'none'
  status: 'active' | 'revoked' | 'expired'
  endedAt: Date | null
  endReason: string | null
  endedBy: { id: string; username: string | null } | null
  /** The admin who views as the user in this session. Its client and IP addresses are theirs. */
  impersonator: { id: string; username: string | null } | null
}

/** With all that decides when it ends. */
export interface SessionDetails extends Session {
  /** When the user last proved who they are. */
  authenticatedAt: Date
  /** Null where there is no such limit. */
  idleExpiresAt: Date | null
  absoluteExpiresAt: Date | null
}
