export { findSignUp, finishSignUp } from './finish.ts'
export { offersSignUp, requestSignUp } from './request.ts'
