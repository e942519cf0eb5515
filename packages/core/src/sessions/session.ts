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
  userAgent: string | null
  client: SessionClient
  clientId: string | null
  deviceName: string | null
  ipAddress: string | null
  status: 'active' | 'revoked' | 'expired'
  endedAt: Date | null
  endReason: string | null
  endedBy: { id: string; username: string | null } | null
}
