export { fingerprint, type SecretName } from './kept-secret.ts'
