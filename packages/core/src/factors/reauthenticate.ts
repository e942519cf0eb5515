import type { PasskeyAssertion } from '@hallpass/contract'
import { type Actor, sessionOf } from '../access/actor.ts'
import { markReauthenticated, type Rotated } from '../sessions/reauthenticated.ts'
import type { FactorsCore } from './feature.ts'
import { askForPasskey, type Ceremony } from './passkeys.ts'
import { attemptProof, methodOf, type Proof, refusalOf, useProof } from './proof.ts'
import type { Site } from './site.ts'

type Needs = Pick<FactorsCore, 'config' | 'secrets' | 'db' | 'writeAs' | 'features'>

/** Makes the actor's session count as a recent sign-in. */
export async function reauthenticateWith(
  core: Needs,
  actor: Actor,
  proof: Proof,
  { afterPassword = false } = {},
): Promise<Rotated> {
  const { user, tenantId } = sessionOf(actor)
  const confirmed = await attemptProof(core, { userId: user.id, ip: actor.ip, proof }, () =>
    core.writeAs(actor, async (tx, actor) => {
      if (!(await useProof(core, tx, actor, { id: user.id, tenantId }, proof))) return null
      return markReauthenticated(core, tx, actor, methodOf(proof), {
        complete: afterPassword || 'passkey' in proof,
      })
    }),
  )
  if (!confirmed) throw refusalOf(proof, 'wrong_password')
  return confirmed
}

function ceremonyOf(actor: Actor, site: Site): Ceremony {
  return { site, purpose: `reauthenticate ${sessionOf(actor).session.id}`, verifiesUser: true }
}

export function reauthenticationOptions(core: Needs, actor: Actor, site: Site) {
  return askForPasskey(core, ceremonyOf(actor, site), sessionOf(actor).user.id)
}

export function reauthenticateWithPasskey(core: Needs, actor: Actor, passkey: PasskeyAssertion, site: Site) {
  return reauthenticateWith(core, actor, { passkey, ceremony: ceremonyOf(actor, site) })
}
