import { isIP } from 'node:net'
import { OperatorError } from '../operator-error.ts'
import { readCertificate } from '../server/certificate.ts'
import type { Values } from '../settings/schema.ts'
import { type Check, type Finding, failed, ok, skipped, warning } from './check.ts'

const day = 86_400_000

const isLoopback = (host: string) => /^(localhost|127\.[\d.]+|::1)$/i.test(host)
const hostOf = (url: string) => new URL(url).hostname.replace(/^\[|\]$/g, '')
const isHttps = (url: string | undefined) => /^https:/i.test(url ?? '')

function judgeCertificate(values: Values): Finding {
  const leaf = readCertificate(values)?.leaf
  if (!leaf) return skipped('TLS_CERT_FILE is not set.')
  const renew = 'Put a new certificate in TLS_CERT_FILE, and send the server SIGHUP.'
  const end = new Date(leaf.validTo)
  const lastDay = end.toISOString().slice(0, 10)
  const left = end.getTime() - Date.now()
  if (left < 0) return failed(`It expired on ${lastDay}.`, renew)
  const host = values.PUBLIC_URL && hostOf(values.PUBLIC_URL)
  if (host && !values.TRUST_PROXY && !(isIP(host) ? leaf.checkIP(host) : leaf.checkHost(host))) {
    return failed(`It is not for ${host}, the hostname of PUBLIC_URL.`, renew)
  }
  return left < 14 * day ? warning(`It expires on ${lastDay}.`, renew) : ok(`It is valid until ${lastDay}.`)
}

export const transportChecks: Check[] = [
  {
    number: 13,
    name: 'HTTPS',
    serverOnly: true,
    run({ values }) {
      const { PUBLIC_URL, SECURE_COOKIE, REQUIRE_TLS = SECURE_COOKIE !== false } = values
      if (!REQUIRE_TLS || SECURE_COOKIE === false) {
        return warning(
          'Credentials may cross the network unencrypted.',
          'Serve HTTPS, and remove REQUIRE_TLS=false and SECURE_COOKIE=false.',
        )
      }
      if (isHttps(PUBLIC_URL)) return ok('It is required, and PUBLIC_URL uses it.')
      const fix = 'Set PUBLIC_URL to the https:// URL that people use.'
      if (!PUBLIC_URL)
        return warning('PUBLIC_URL is not set. Links, tokens and single sign-on rely on it.', fix)
      if (isLoopback(hostOf(PUBLIC_URL))) return warning('PUBLIC_URL is for this machine only.', fix)
      return failed('PUBLIC_URL is plain HTTP, over which every sign-in is refused.', fix)
    },
  },
  {
    number: 14,
    name: 'Proxy',
    serverOnly: true,
    run({ values }) {
      const { TRUST_PROXY, TLS_CERT_FILE, PUBLIC_URL, HOST } = values
      const nameIt = "Set TRUST_PROXY to the proxy's IP address or range, or to the number of proxies."
      if (TRUST_PROXY === true) {
        return warning(
          'TRUST_PROXY=true lets a client choose its own IP address, and so escape the sign-in limits.',
          nameIt,
        )
      }
      if (TRUST_PROXY) return ok('Forwarded headers count only from the proxies that TRUST_PROXY names.')
      if (TLS_CERT_FILE) return ok('None is trusted, and the server speaks HTTPS itself.')
      const orServeIt = `${nameIt} With no proxy, set TLS_CERT_FILE and TLS_KEY_FILE.`
      if (isHttps(PUBLIC_URL)) {
        return failed(
          'PUBLIC_URL is HTTPS, but the server has no certificate and trusts no proxy.',
          orServeIt,
        )
      }
      if (isLoopback(HOST)) return ok('None is trusted, and the server listens on loopback only.')
      return warning(
        'The server listens on the network, with no certificate and no trusted proxy.',
        orServeIt,
      )
    },
  },
  {
    number: 15,
    name: 'Certificate',
    serverOnly: true,
    run({ values }) {
      try {
        return judgeCertificate(values)
      } catch (error) {
        if (!(error instanceof OperatorError)) throw error
        return failed(
          error.message,
          'Name a PEM certificate and its private key, both readable by this user.',
        )
      }
    },
  },
]
