export { syncHostUser } from './mirror.ts'
export type { User } from './user.ts'
