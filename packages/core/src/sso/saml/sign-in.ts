import { HallpassError } from '@hallpass/contract'
import {
  type Assertion,
  clockToleranceSeconds,
  readAuthenticationTime,
  readIdentifier,
  readProfile,
  referenceWarning,
} from '../claims.ts'
import { declined, describe, invalidAnswer } from '../failures.ts'
import type { Challenge, Destination, Interruption } from '../flow.ts'
import { boundsFor } from '../network/bounded-fetch.ts'
import { maxAge } from '../network/documents.ts'
import type { ProviderUrls, SamlProvider } from '../provider.ts'
import { type IdpMetadata, loadMetadata } from './metadata.ts'
import {
  refuseSha1,
  sendTo,
  serviceProvider,
  signatureAlgorithms,
  withCurrentMetadata,
} from './service-provider.ts'
import { parseXml, select, textOf, timeOf } from './xml.ts'

const bearer = 'urn:oasis:names:tc:SAML:2.0:cm:bearer'
const transient = 'urn:oasis:names:tc:SAML:2.0:nameid-format:transient'
const emailAddress = 'urn:oasis:names:tc:SAML:1.1:nameid-format:emailAddress'
/** Where Entra ID and AD FS say that a second factor was used. */
const microsoftMethods = 'http://schemas.microsoft.com/claims/authnmethodsreferences'

export async function authorizationRequest(
  provider: SamlProvider,
  urls: ProviderUrls,
  challenge: Challenge,
): Promise<Destination> {
  const idp = await loadMetadata(provider, boundsFor(provider.private_origin), maxAge.fresh)
  // SAML cannot ask for a sign-in of a certain age, only for a new one.
  const forceAuthn = challenge.forceLogin || provider.max_age !== null
  const request = { generateUniqueId: () => challenge.nonce, forceAuthn }
  return sendTo(idp.signIn, (encoding) =>
    serviceProvider(idp, urls, { ...request, ...encoding }).getAuthorizeUrlAsync(challenge.state, {}),
  )
}

const responseIn = (answer: URLSearchParams) =>
  parseXml(Buffer.from(answer.get('SAMLResponse') ?? '', 'base64').toString())

export function interruptionOf(answer: URLSearchParams): Interruption | undefined {
  try {
    const response = responseIn(answer)
    // Keycloak's way to say that its login page was open for too long.
    if (textOf(select(response, 'Status', 'StatusMessage')[0]) === 'authentication_expired')
      return 'timed_out'
    if (!['Assertion', 'EncryptedAssertion'].some((name) => select(response, name).length > 0))
      return undefined
    const confirmations = select(
      response,
      'Assertion',
      'Subject',
      'SubjectConfirmation',
      'SubjectConfirmationData',
    )
    return [response, ...confirmations].some((each) => each.getAttribute('InResponseTo'))
      ? undefined
      : 'unsolicited'
  } catch {
    // `readResponse` says what is wrong with it.
    return undefined
  }
}

/** Refusals that need no signature to be believed, with a clearer reason than the library gives. */
function checkEnvelope(response: Element, urls: ProviderUrls): void {
  const codes = [
    ...select(response, 'Status', 'StatusCode'),
    ...select(response, 'Status', 'StatusCode', 'StatusCode'),
  ].map((code) => code.getAttribute('Value')?.split(':').at(-1))
  if (codes.includes('AuthnFailed') || codes.includes('RequestDenied')) throw declined()
  if (codes[0] !== 'Success') throw new Error(`its status is ${codes.join(', ') || 'missing'}`)
  if (select(response, 'EncryptedAssertion').length > 0) {
    throw new Error('its assertion is encrypted. Turn encryption off at the provider')
  }
  const destination = response.getAttribute('Destination')
  if (destination && destination !== urls.callback) throw new Error(`its destination is not ${urls.callback}`)
  refuseSha1(signatureAlgorithms(response))
}

/** The library checks neither the recipient nor, as we set it up, which request is answered. */
function checkConfirmation(assertion: Element, urls: ProviderUrls, challenge: Challenge): void {
  const forUs = select(assertion, 'Subject', 'SubjectConfirmation')
    .filter((confirmation) => confirmation.getAttribute('Method') === bearer)
    .flatMap((confirmation) => select(confirmation, 'SubjectConfirmationData'))
    .filter((data) => data.getAttribute('Recipient') === urls.callback)
  if (forUs.length === 0) throw new Error(`its recipient is not ${urls.callback}`)
  const answer = forUs.find((data) => data.getAttribute('InResponseTo') === challenge.nonce)
  if (!answer) throw new Error('it does not answer the request that this browser made')
  const isInTime = timeOf(answer, 'NotOnOrAfter') > Date.now() - clockToleranceSeconds * 1000
  if (!isInTime) throw new Error('it has expired')
}

function attributesOf(assertion: Element): Record<string, string[]> {
  const attributes = new Map<string, string[]>()
  // Some providers repeat an attribute for each of its values.
  for (const attribute of select(assertion, 'AttributeStatement', 'Attribute')) {
    const name = attribute.getAttribute('Name') ?? ''
    attributes.set(name, [
      ...(attributes.get(name) ?? []),
      ...select(attribute, 'AttributeValue').map(textOf),
    ])
  }
  return Object.fromEntries(attributes)
}

function readAssertion(provider: SamlProvider, idp: IdpMetadata, assertion: Element): Assertion {
  const attributes = attributesOf(assertion)
  const [nameId] = select(assertion, 'Subject', 'NameID')
  const format = nameId?.getAttribute('Format')
  if (format === transient && !provider.subject_attribute) {
    throw new Error(
      'its NameID is transient. Have the provider send a persistent one, or set a subject attribute',
    )
  }
  const subject = provider.subject_attribute
    ? readIdentifier(attributes[provider.subject_attribute]?.[0], `${provider.subject_attribute} attribute`)
    : readIdentifier(textOf(nameId), 'NameID')

  const [statement] = select(assertion, 'AuthnStatement')
  if (!statement) throw new Error('it has no AuthnStatement')
  const sessionIndex = statement.getAttribute('SessionIndex')
  const sessionEnd = statement.hasAttribute('SessionNotOnOrAfter')
    ? timeOf(statement, 'SessionNotOnOrAfter')
    : null
  if (Number.isNaN(sessionEnd)) throw new Error('its SessionNotOnOrAfter is no time')
  const contexts = select(statement, 'AuthnContext', 'AuthnContextClassRef').map(textOf)
  const hasEmail = readProfile(provider, attributes).email !== null
  const fallback = !hasEmail && format === emailAddress ? { email: textOf(nameId) } : {}
  const profile = readProfile(provider, { ...attributes, ...fallback })
  return {
    ...profile,
    warning: referenceWarning(provider, profile, [attributes]),
    // Values of one attribute must not pass for those of another, or for NameIDs, after the setting changes.
    issuer: provider.subject_attribute ? `${idp.entityId} ${provider.subject_attribute}` : idp.entityId,
    subject,
    logoutSubject: readIdentifier(textOf(nameId) || subject, 'NameID'),
    providerSession: sessionIndex ? readIdentifier(sessionIndex, 'SessionIndex') : null,
    authenticatedAt: readAuthenticationTime(timeOf(statement, 'AuthnInstant')),
    methods: [...contexts, ...(attributes[microsoftMethods] ?? [])],
    sessionEnd,
    idToken: null,
  }
}

export async function readResponse(
  provider: SamlProvider,
  urls: ProviderUrls,
  challenge: Challenge,
  parameters: URLSearchParams,
): Promise<Assertion> {
  const SAMLResponse = parameters.get('SAMLResponse') ?? ''
  try {
    checkEnvelope(responseIn(parameters), urls)
    return await withCurrentMetadata(provider, async (idp) => {
      const { profile } = await serviceProvider(idp, urls).validatePostResponseAsync({ SAMLResponse })
      // Only the bytes that the signature covers are read from here on, which defeats wrapping.
      const assertion = parseXml(profile?.getAssertionXml?.() ?? '')
      checkConfirmation(assertion, urls, challenge)
      return readAssertion(provider, idp, assertion)
    })
  } catch (error) {
    if (error instanceof HallpassError) throw error
    throw invalidAnswer(`The provider's answer was refused: ${describe(error)}.`)
  }
}
