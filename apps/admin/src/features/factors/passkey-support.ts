import { t } from '../../ui/language.ts'

/** Why passkeys cannot work on this page, if they cannot. */
export function passkeyProblem(): string | undefined {
  if (/^(\[.*|[\d.]+)$/.test(location.hostname)) {
    return t('passkey.needsDomain')
  }
  if (!isSecureContext) return t('passkey.needsHttps')
  return 'PublicKeyCredential' in window ? undefined : t('passkey.unsupported')
}
