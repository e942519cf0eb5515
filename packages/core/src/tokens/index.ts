export { looksLikeAccessToken } from './access-token.ts'
export { introspect } from './introspect.ts'
export { refreshTokens } from './refresh.ts'
export { listSigningKeys, rotateSigningKey, withdrawSigningKey } from './signing-keys.ts'
