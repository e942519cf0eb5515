import { inflateRawSync } from 'node:zlib'
import { invalidField } from '@hallpass/contract'
import { clockToleranceSeconds, type LogoutNotice, logoutLifetimeSeconds, readIdentifier } from '../claims.ts'
import { describe, isProviderUnavailable } from '../failures.ts'
import type { Destination } from '../flow.ts'
import type { ProviderUrls, SamlProvider } from '../provider.ts'
import {
  refuseSha1,
  sendTo,
  serviceProvider,
  signatureAlgorithms,
  withCurrentMetadata,
} from './service-provider.ts'
import { parseXml, select, textOf, timeOf } from './xml.ts'

/** `encoded` is the query of a redirect exactly as it came, since that is what is signed, or a posted form. */
export interface LogoutMessage {
  binding: 'redirect' | 'post'
  encoded: string
}

function checkRequest(request: Element, urls: ProviderUrls): void {
  if (request.localName !== 'LogoutRequest') throw new Error('it is no LogoutRequest')
  // A logout request has no audience: only this tells ours from one that was signed for another app.
  if (request.getAttribute('Destination') !== urls.logout) {
    throw new Error(`its destination is not ${urls.logout}`)
  }
  const age = (Date.now() - timeOf(request, 'IssueInstant')) / 1000
  const isInTime = age > -clockToleranceSeconds && age < logoutLifetimeSeconds + clockToleranceSeconds
  if (!isInTime) throw new Error('it has expired')
}

/** Verifies a provider's request to log out, and gives the message that tells it that we have. */
export async function readLogoutRequest(
  provider: SamlProvider,
  urls: ProviderUrls,
  { binding, encoded }: LogoutMessage,
): Promise<{ notice: LogoutNotice; response: Destination | undefined }> {
  const parameters = new URLSearchParams(encoded)
  const SAMLRequest = parameters.get('SAMLRequest') ?? ''
  try {
    const bytes = Buffer.from(SAMLRequest, 'base64')
    const xml = binding === 'post' ? bytes : inflateRawSync(bytes, { maxOutputLength: 64 * 1024 })
    const request = parseXml(xml.toString())
    checkRequest(request, urls)
    refuseSha1([parameters.get('SigAlg'), ...signatureAlgorithms(request)])

    return await withCurrentMetadata(provider, async (idp) => {
      const saml = serviceProvider(idp, urls)
      // Given the raw query, and only then, the library refuses a redirect that is unsigned or has two messages.
      const { profile } = await (binding === 'post'
        ? saml.validatePostRequestAsync({ SAMLRequest })
        : saml.validateRedirectAsync(encoded))
      if (!profile) throw new Error('it names nobody')
      const notice = {
        id: readIdentifier(profile.ID, 'request id'),
        subject: readIdentifier(profile.nameID.trim(), 'NameID'),
        providerSessions: select(request, 'SessionIndex').map((each) =>
          readIdentifier(textOf(each), 'index'),
        ),
      }
      const relayState = parameters.get('RelayState') ?? ''
      const response =
        idp.logout &&
        (await sendTo(idp.logout, (encoding) =>
          serviceProvider(idp, urls, encoding).getLogoutResponseUrlAsync(profile, relayState, {}, true),
        ))
      return { notice, response }
    })
  } catch (error) {
    throw isProviderUnavailable(error) ? error : invalidField('SAMLRequest', describe(error))
  }
}
