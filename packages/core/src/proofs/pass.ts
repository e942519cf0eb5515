import type { Proof } from '../credentials/protection.ts'

/** A request has shown this session's proof. The rest is what its answer should do to the browser's cookies. */
export interface Pass {
  readonly sessionId: string
  /** How old the session was then. A request that started it leaves this out. */
  readonly ageMs?: number
  readonly successor?: Proof
  /** The ids of proofs that can never be of use again. */
  readonly spent?: readonly string[]
}

const slot = Symbol('hallpass.pass')

type Message = object & { [slot]?: Pass }

export const passOf = (message: Message) => message[slot]

/**
 * A rotating proof is judged once. Asked again late in a long request, it could have grown old and pass for a theft.
 * A request that has itself started the session gets a pass too.
 */
export function givePass(message: Message, pass: Pass): undefined {
  message[slot] = pass
}
