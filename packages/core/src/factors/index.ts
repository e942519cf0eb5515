export { challengeOptions, findChallenge } from './challenge.ts'
export {
  addPasskey,
  addTotp,
  beginPasskey,
  beginTotp,
  type Enrolled,
  replaceRecoveryCodes,
} from './enroll.ts'
export type { Factor, FactorList } from './factor.ts'
export { listFactors } from './list.ts'
export { logInWithPasskey, passkeyLoginOptions } from './passkey-login.ts'
export { reauthenticateWithPasskey, reauthenticationOptions } from './reauthenticate.ts'
export { removeFactor, resetFactors } from './remove.ts'
export { type Site, siteAt } from './site.ts'
