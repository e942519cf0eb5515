export {
  type CookieReach,
  type DeviceProof,
  refreshDevice,
  registerDevice,
  registrationChallenge,
} from './device.ts'
export { deviceAlgorithms } from './device-signature.ts'
export { protectionOf } from './feature.ts'
export { givePass, passOf } from './pass.ts'
export { deviceMark, proofMark, shownIn } from './shown.ts'
