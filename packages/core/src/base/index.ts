export { type GivenId, givenId } from './given-id.ts'
export { hashSecret } from './ids.ts'
export { defaultLogger, type Logger } from './logger.ts'
export { ownCopy } from './shared-text.ts'
