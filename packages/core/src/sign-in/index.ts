export { logIn } from './password.ts'
export { reauthenticate } from './reauthenticate.ts'
export { answerChallenge } from './second-factor.ts'
export { completeSetup, isSetupRequired, setupToken } from './setup.ts'
