export type { SessionCookie } from './cookie.ts'
export { type Channel, Grant, type Use } from './grant.ts'
