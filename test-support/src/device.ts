import { generateKeyPairSync, sign } from 'node:crypto'
import type { Answer, Visitor } from './visitor.ts'

const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url')

export const registrationIn = ({ headers }: Pick<Answer, 'headers'>) =>
  /;path="([^"]+)";challenge="([^"]+)"/.exec(String(headers['secure-session-registration']))?.slice(1)

export const challengeIn = ({ headers }: Pick<Answer, 'headers'>) =>
  /^"([^"]+)";id=/.exec(String(headers['secure-session-challenge']))?.[1]

/** A browser's key store, which speaks Device Bound Session Credentials as Chromium does. */
export class Device {
  id = ''
  refreshPath = ''
  private readonly keys

  constructor(private readonly alg: 'ES256' | 'RS256' = 'ES256') {
    this.keys =
      alg === 'ES256'
        ? generateKeyPairSync('ec', { namedCurve: 'P-256' })
        : generateKeyPairSync('rsa', { modulusLength: 2048 })
  }

  /** With `header`, it is for a registration, and so carries the public key. */
  sign(challenge: string | undefined, header?: object): string {
    const jwk = header && this.keys.publicKey.export({ format: 'jwk' })
    const signed = `${encode({ alg: this.alg, typ: 'dbsc+jwt', jwk, ...header })}.${encode({ jti: challenge })}`
    const key = { key: this.keys.privateKey, dsaEncoding: 'ieee-p1363' } as const
    return `${signed}.${sign('sha256', Buffer.from(signed), key).toString('base64url')}`
  }

  /** Follows the header of an answer that asked for a key. */
  async register(
    visitor: Pick<Visitor, 'post'>,
    asked: Pick<Answer, 'headers'>,
    header = {},
  ): Promise<Answer> {
    const [path, challenge] = registrationIn(asked) ?? []
    if (!path) throw new Error('The answer asked for no key')
    const answer = await visitor.post(path, undefined, {
      'secure-session-response': this.sign(challenge, header),
    })
    if (answer.status !== 200) return answer
    this.id = answer.body.session_identifier
    this.refreshPath = path.replace(/[^/]+$/, answer.body.refresh_url)
    return answer
  }

  send(visitor: Pick<Visitor, 'post'>, proof?: string): Promise<Answer> {
    const headers = { 'sec-secure-session-id': this.id, 'secure-session-response': proof }
    return visitor.post(this.refreshPath, undefined, headers)
  }

  async refresh(visitor: Pick<Visitor, 'post'>): Promise<Answer> {
    const asked = await this.send(visitor)
    return asked.status === 403 ? this.send(visitor, this.sign(challengeIn(asked))) : asked
  }
}

/** SQL that makes session `$1` older by `$2` seconds for its proofs, which count from these two times. */
export const ageProofs = `
  update hallpass.sessions
  set created_at = created_at - make_interval(secs => $2), device_bound_at = device_bound_at - make_interval(secs => $2)
  where id = $1`
