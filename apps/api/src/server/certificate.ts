import { createPrivateKey, X509Certificate } from 'node:crypto'
import { OperatorError } from '../operator-error.ts'
import type { Values } from '../settings/schema.ts'
import { readTextFile } from '../text/decode.ts'

export interface Certificate {
  cert: string
  key: string
  leaf: X509Certificate
}

/** The server's own certificate and key, where they are set. */
export function readCertificate(
  values: Pick<Values, 'TLS_CERT_FILE' | 'TLS_KEY_FILE'>,
): Certificate | undefined {
  const { TLS_CERT_FILE: certFile, TLS_KEY_FILE: keyFile } = values
  if (!certFile || !keyFile) return undefined
  const [cert, leaf] = readPem('TLS_CERT_FILE', certFile, 'certificate', (pem) => new X509Certificate(pem))
  const [key, privateKey] = readPem('TLS_KEY_FILE', keyFile, 'private key with no passphrase', (pem) =>
    createPrivateKey({ key: pem, passphrase: '' }),
  )
  if (!leaf.checkPrivateKey(privateKey)) {
    throw new OperatorError(
      `TLS_KEY_FILE: ${keyFile} is not the private key of the first certificate in ${certFile}.`,
    )
  }
  return { cert, key, leaf }
}

function readPem<Parsed>(setting: string, file: string, kind: string, parse: (pem: string) => Parsed) {
  try {
    const pem = readTextFile(file)
    return [pem, parse(pem)] as const
  } catch (error) {
    const reason = error instanceof OperatorError ? error.message : `${file} must contain a PEM ${kind}.`
    throw new OperatorError(`${setting}: ${reason}`)
  }
}
