import type { ProviderCheck } from '@hallpass/contract'
import { failed, passed, warning } from '../checks.ts'
import { describe } from '../failures.ts'
import { boundsFor } from '../network/bounded-fetch.ts'
import { maxAge } from '../network/documents.ts'
import type { SamlProvider } from '../provider.ts'
import { type IdpMetadata, loadMetadata } from './metadata.ts'

const thirtyDays = 30 * 86_400_000

/** Trust comes from the metadata, not from a certificate's dates, but a provider rolls over as they run out. */
function checkCertificates({ certificates }: IdpMetadata): ProviderCheck {
  const last = Math.max(...certificates.map((certificate) => Date.parse(certificate.validTo) || 0))
  const message = `The metadata has ${certificates.length}, valid until ${new Date(last).toISOString().slice(0, 10)}.`
  return last < Date.now() + thirtyDays
    ? warning('Signing certificates', `${message} Create a new one at the provider, and update the metadata.`)
    : passed('Signing certificates', message)
}

export async function diagnose(provider: SamlProvider): Promise<ProviderCheck[]> {
  let idp: IdpMetadata
  try {
    idp = await loadMetadata(provider, boundsFor(provider.private_origin), maxAge.fresh)
  } catch (error) {
    return [failed('Metadata', describe(error))]
  }
  return [
    passed('Metadata', `Found ${idp.entityId}, which signs users in at ${idp.signIn.url}.`),
    checkCertificates(idp),
    idp.wantsSignedRequests
      ? warning(
          'Requests',
          'The provider asks for signed requests, and ours are not. Turn that off for this app.',
        )
      : passed('Requests', 'The provider takes unsigned requests.'),
    idp.logout
      ? passed('Logout', 'The provider offers single logout. Register the logout URL there to use it.')
      : warning('Logout', 'The provider offers no single logout: signing out there may end no session here.'),
  ]
}
