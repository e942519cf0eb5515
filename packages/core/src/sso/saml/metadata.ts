import { X509Certificate } from 'node:crypto'
import { line, providerUrl } from '@hallpass/contract'
import { isTrue } from '../claims.ts'
import { describe, providerUnavailable } from '../failures.ts'
import type { Bounds } from '../network/bounded-fetch.ts'
import { fetchDocument } from '../network/documents.ts'
import type { SamlSettings } from '../provider.ts'
import { parseXml, select, textOf } from './xml.ts'

export interface Endpoint {
  url: string
  binding: 'Redirect' | 'POST'
}

export interface IdpMetadata {
  entityId: string
  signIn: Endpoint
  /** Where the answer to its logout request goes. */
  logout: Endpoint | undefined
  /** More than one during a rollover. A signature by any of them holds. */
  certificates: X509Certificate[]
  wantsSignedRequests: boolean
}

/** A redirect is preferred, since it needs no page of ours. */
function findEndpoint(descriptor: Element, service: string): Endpoint | undefined {
  for (const binding of ['Redirect', 'POST'] as const) {
    const endpoint = select(descriptor, service).find(
      (each) => each.getAttribute('Binding') === `urn:oasis:names:tc:SAML:2.0:bindings:HTTP-${binding}`,
    )
    const location = endpoint?.getAttribute('ResponseLocation') || endpoint?.getAttribute('Location')
    const url = providerUrl.safeParse(location).data
    if (url) return { url, binding }
  }
  return undefined
}

function signingCertificates(descriptor: Element): X509Certificate[] {
  const encoded = select(descriptor, 'KeyDescriptor')
    .filter((key) => key.getAttribute('use') !== 'encryption')
    .flatMap((key) => select(key, 'KeyInfo', 'X509Data', 'X509Certificate'))
  if (encoded.length === 0) throw new Error('it has no signing certificate')
  if (encoded.length > 10) throw new Error('it has more than 10 signing certificates')
  try {
    return encoded.map((each) => new X509Certificate(Buffer.from(textOf(each), 'base64')))
  } catch {
    throw new Error('one of its certificates cannot be read')
  }
}

/** Throws an error whose message completes "The metadata cannot be used: …". */
export function parseMetadata(xml: string): IdpMetadata {
  const root = parseXml(xml)
  const entities = root.localName === 'EntityDescriptor' ? [root] : select(root, 'EntityDescriptor')
  const [entity, another] = entities.filter((each) => select(each, 'IDPSSODescriptor').length > 0)
  const [descriptor] = entity ? select(entity, 'IDPSSODescriptor') : []
  if (!entity || !descriptor) throw new Error('it describes no identity provider')
  if (another) throw new Error('it describes more than one identity provider')

  const entityId = line(1024).safeParse(entity.getAttribute('entityID')).data
  if (!entityId) throw new Error('it has no entityID')
  const signIn = findEndpoint(descriptor, 'SingleSignOnService')
  if (!signIn) throw new Error('it has no SingleSignOnService with the HTTP-Redirect or HTTP-POST binding')
  return {
    entityId,
    signIn,
    logout: findEndpoint(descriptor, 'SingleLogoutService'),
    certificates: signingCertificates(descriptor),
    wantsSignedRequests: isTrue(descriptor.getAttribute('WantAuthnRequestsSigned')),
  }
}

export async function loadMetadata(
  settings: SamlSettings,
  bounds: Bounds,
  maxAgeMs: number,
): Promise<IdpMetadata> {
  if (!settings.metadata_url && !settings.metadata_xml) {
    throw providerUnavailable("The provider's metadata has not been given yet.")
  }
  const xml = settings.metadata_url
    ? await fetchDocument(new URL(settings.metadata_url), bounds, maxAgeMs)
    : (settings.metadata_xml ?? '')
  try {
    return parseMetadata(xml)
  } catch (error) {
    throw providerUnavailable(`The provider's metadata cannot be used: ${describe(error)}.`)
  }
}
