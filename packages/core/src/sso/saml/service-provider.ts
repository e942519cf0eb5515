import { SAML, type SamlConfig, ValidateInResponseTo } from '@node-saml/node-saml'
import { clockToleranceSeconds } from '../claims.ts'
import type { Destination } from '../flow.ts'
import { boundsFor } from '../network/bounded-fetch.ts'
import { maxAge } from '../network/documents.ts'
import type { ProviderUrls, SamlProvider } from '../provider.ts'
import { type Endpoint, type IdpMetadata, loadMetadata } from './metadata.ts'

/** Our entity ID is the URL of our metadata. */
function ourSide(urls: ProviderUrls) {
  return {
    issuer: urls.metadata,
    callbackUrl: urls.callback,
    logoutCallbackUrl: urls.logout,
    identifierFormat: null,
  }
}

export function serviceProvider(idp: IdpMetadata, urls: ProviderUrls, more: Partial<SamlConfig> = {}): SAML {
  return new SAML({
    ...ourSide(urls),
    entryPoint: idp.signIn.url,
    logoutUrl: idp.logout?.url,
    idpIssuer: idp.entityId,
    idpCert: idp.certificates.map(String),
    // With both off the library still needs one signature over the assertion: its own or the response's.
    wantAssertionsSigned: false,
    wantAuthnResponseSigned: false,
    // The library's record of requests is one process's. We compare with the id in the browser's cookie.
    validateInResponseTo: ValidateInResponseTo.never,
    // Asking for a password would turn away users who signed in with something better.
    disableRequestedAuthnContext: true,
    acceptedClockSkewMs: clockToleranceSeconds * 1000,
    ...more,
  })
}

/** The library puts a message in a URL. The POST binding takes the same fields in a form, uncompressed. */
export async function sendTo(
  { url, binding }: Endpoint,
  messageUrl: (encoding: Partial<SamlConfig>) => Promise<string>,
): Promise<Destination> {
  if (binding === 'Redirect') return { url: await messageUrl({}) }
  const { searchParams } = new URL(await messageUrl({ skipRequestCompression: true }))
  const fields = [...searchParams].filter(([name]) =>
    ['SAMLRequest', 'SAMLResponse', 'RelayState'].includes(name),
  )
  return { url, form: Object.fromEntries(fields) }
}

export function ourMetadata(urls: ProviderUrls): string {
  // The constructor wants a provider's certificate, which metadata does not use: we may not have one yet.
  const saml = new SAML({ ...ourSide(urls), idpCert: [], wantAssertionsSigned: true })
  return saml.generateServiceProviderMetadata(null)
}

/** Runs a check of a signature, and once more where the provider has published other certificates since. */
export async function withCurrentMetadata<Result>(
  provider: SamlProvider,
  check: (idp: IdpMetadata) => Promise<Result>,
): Promise<Result> {
  const bounds = boundsFor(provider.private_origin)
  const known = await loadMetadata(provider, bounds, maxAge.usual)
  try {
    return await check(known)
  } catch (error) {
    const latest = await loadMetadata(provider, bounds, maxAge.rollover)
    if (latest.certificates.join() === known.certificates.join()) throw error
    return check(latest)
  }
}

export function refuseSha1(algorithms: (string | null)[]): void {
  if (algorithms.some((algorithm) => /sha1$/i.test(algorithm ?? ''))) {
    throw new Error('it is signed with SHA-1. Set the provider to sign with SHA-256')
  }
}

export function signatureAlgorithms(root: Element): (string | null)[] {
  const methods = Array.from(root.getElementsByTagNameNS('*', 'SignatureMethod'))
  return methods.map((method) => method.getAttribute('Algorithm'))
}
