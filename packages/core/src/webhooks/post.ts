import { createHmac } from 'node:crypto'
import type http from 'node:http'
import { auditEventJson } from '../audit/export.ts'
import type { Answer } from '../delivery/receiver.ts'
import type { NamedAuditEvent } from '../events/event.ts'
import { boundedFetch, moduleFor } from '../sso/network/bounded-fetch.ts'

const deadlineMs = 15_000

export interface Endpoint {
  url: string
  /** The origin that may be a private address, because someone entitled to name one did. */
  privateOrigin: string | null
  secrets: string[]
}

/** By the Standard Webhooks specification. */
function signedHeaders(id: string, body: string, secrets: string[]) {
  const timestamp = String(Math.floor(Date.now() / 1000))
  const signatures = secrets.map((secret) => {
    const key = Buffer.from(secret.replace(/^whsec_/, ''), 'base64')
    return `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`
  })
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') }
}

function secondsIn(retryAfter: string | null): number | undefined {
  if (retryAfter === null) return undefined
  return (
    (/^\d+$/.test(retryAfter) ? Number(retryAfter) : (Date.parse(retryAfter) - Date.now()) / 1000) ||
    undefined
  )
}

/** Sends events over connections that it keeps open. */
export class Poster {
  private readonly agents = new Map<string, http.Agent>()

  async post(endpoint: Endpoint, event: NamedAuditEvent, signal: AbortSignal): Promise<Answer> {
    const { privateOrigin, secrets } = endpoint
    const url = new URL(endpoint.url)
    const data = auditEventJson(event)
    const body = JSON.stringify({ type: event.action, timestamp: data.at, data })
    const headers = { 'content-type': 'application/json', ...signedHeaders(event.id, body, secrets) }

    const deadline = new AbortController()
    const timer = setTimeout(() => deadline.abort(), deadlineMs)
    signal.addEventListener('abort', () => deadline.abort())
    const bounds = { privateOrigin, signal: deadline.signal, agent: this.agentFor(url, privateOrigin) }
    try {
      const answer = await boundedFetch(url, { method: 'POST', headers, body, truncate: true }, bounds)
      const { status } = answer
      const retryAfterSeconds = secondsIn(answer.headers.get('retry-after'))
      return { ok: status >= 200 && status < 300, status, text: answer.body, retryAfterSeconds }
    } finally {
      clearTimeout(timer)
    }
  }

  close(): void {
    for (const agent of this.agents.values()) agent.destroy()
  }

  /** An address is judged when its socket opens, so one that may be private is never lent to a webhook that may not. */
  private agentFor(url: URL, privateOrigin: string | null): http.Agent {
    const key = `${url.protocol} ${url.origin === privateOrigin}`
    const agent = this.agents.get(key) ?? new (moduleFor(url).Agent)({ keepAlive: true, timeout: 4000 })
    this.agents.set(key, agent)
    return agent
  }
}
