export { endImpersonation } from './end.ts'
export { startImpersonation } from './start.ts'
