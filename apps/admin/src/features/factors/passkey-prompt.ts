import {
  type PublicKeyCredentialCreationOptionsJSON,
  type PublicKeyCredentialRequestOptionsJSON,
  startAuthentication,
  startRegistration,
} from '@simplewebauthn/browser'
import { worded } from '../../ui/errors.ts'
import { t } from '../../ui/language.ts'

const explanations = new Map<string, 'passkey.closed' | 'passkey.onDevice' | 'passkey.wrongSite'>([
  ['NotAllowedError', 'passkey.closed'],
  ['InvalidStateError', 'passkey.onDevice'],
  ['SecurityError', 'passkey.wrongSite'],
])

function explain(cause: Error): never {
  const key = explanations.get(cause.name)
  throw key ? worded(new Error(t(key), { cause })) : cause
}

export function createPasskey({ options }: { options: PublicKeyCredentialCreationOptionsJSON }) {
  return startRegistration({ optionsJSON: options }).catch(explain)
}

export function signWithPasskey({ options }: { options: PublicKeyCredentialRequestOptionsJSON }) {
  return startAuthentication({ optionsJSON: options }).catch(explain)
}
