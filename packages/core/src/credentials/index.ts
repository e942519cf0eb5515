export { isImpersonationCookie, type SessionCookie } from './cookie.ts'
export { type Channel, Grant, type Use } from './grant.ts'
export type { Proof } from './protection.ts'
