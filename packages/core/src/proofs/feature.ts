import type { Grant } from '../credentials/grant.ts'
import type { Feature, SessionCore } from '../sessions/feature.ts'
import { ProtectedSession, type Surroundings } from './protected-session.ts'
import { holderOf, issueProof } from './rotation.ts'

export interface Proofs extends Feature {
  /** Resolves once the writes that run behind requests are done. */
  flush(): Promise<void>
}

export function protectionOf({ session }: Grant): ProtectedSession | undefined {
  return session?.protection instanceof ProtectedSession ? session.protection : undefined
}

export function createProofs(core: SessionCore): Proofs {
  const writes = new Map<string, Promise<unknown>>()
  const flush = async () => void (await Promise.all(writes.values()))
  const around: Surroundings = {
    core,
    behind(what, write) {
      if (writes.has(what)) return
      const failed = (err: unknown) => core.logger.info({ err }, "Could not record a session's proof")
      writes.set(
        what,
        write()
          .catch(failed)
          .finally(() => writes.delete(what)),
      )
    },
  }

  return {
    protector: {
      protect(auth, policy, row) {
        const isOn = policy.cookie_rotation > 0 || policy.session_bind_device !== 'off'
        return isOn && auth.via === 'cookie' ? new ProtectedSession(around, auth, policy, row) : null
      },
      first(sessionId, client) {
        const proof = issueProof(core.secrets, sessionId, 1, client, 0)
        const holder = holderOf(client)
        return { proof, rotation: { id: proof.id, generation: 1, uses: [0], fromStart: true, holder } }
      },
    },
    personalData: { tables: ['device_keys'] },
    flush,
    close: flush,
  }
}
