export type { Assertion } from './claims.ts'
export { flowExpired, isProviderUnavailable } from './failures.ts'
export { type Flow, flowLifetimeSeconds, openFlow, sealFlow } from './flow.ts'
export { logOutByRequest, logOutByToken, providerLogoutUrl } from './logout.ts'
export { metadataFor, waysToReauthenticate, waysToSignIn } from './offers.ts'
export { type Provider, providerUrls } from './provider.ts'
export { testProvider } from './providers/diagnose.ts'
export { approveProvider, createProvider, deleteProvider, updateProvider } from './providers/manage.ts'
export { getEnabledProvider, getProvider, listProviders } from './providers/table.ts'
export { recordFailure } from './record-failure.ts'
export { getRequirement, setRequirement } from './requirement.ts'
export { logInWithS3, reauthenticateWithS3 } from './s3/sign-in.ts'
export type { LogoutMessage } from './saml/logout.ts'
export {
  beginFlow,
  finishReauthentication,
  finishSignIn,
  interruptionOf,
  type Proved,
  verifyAnswer,
} from './sign-in.ts'
export { receiveSignal } from './signals/receive.ts'
