import type { IncomingMessage } from 'node:http'
import { passiveHeader } from '@hallpass/contract'
import { normalizeAddress, type Use } from '@hallpass/core'

/** Express's compiled `trust proxy` setting. */
export type Trust = (address: string | undefined, hop: number) => boolean

const loopbackHost = /^((.+\.)?localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i

export function header(req: IncomingMessage, name: string): string | undefined {
  const value = req.headers[name]
  return Array.isArray(value) ? value[0] : value
}

/** Where a request came from, as far as the proxies that the app trusts can tell. Each part is read on demand. */
export class Connection implements Use {
  private address: string | null | undefined
  private peerTrusted: boolean | undefined
  private overTls: boolean | undefined

  constructor(
    private readonly req: IncomingMessage & { originalUrl?: string },
    private readonly trustOf: (req: IncomingMessage) => Trust,
  ) {}

  get ip(): string | null {
    if (this.address === undefined) this.address = this.findAddress()
    return this.address
  }

  get secure(): boolean {
    this.overTls ??= this.findTls()
    return this.overTls
  }

  /** With its port. */
  get host(): string | undefined {
    return this.forwarded('x-forwarded-host') ?? this.req.headers.host ?? header(this.req, ':authority')
  }

  /** Behind a proxy on the same machine everyone's address is loopback, so the Host must be too. */
  get local(): boolean {
    const { ip } = this
    return ip !== null && (ip.startsWith('127.') || ip === '::1') && loopbackHost.test(this.host ?? '')
  }

  /** Forwarded headers arrived, from a proxy that the app does not trust. */
  get viaUntrustedProxy(): boolean {
    const { headers } = this.req
    return (headers['x-forwarded-for'] ?? headers['x-forwarded-proto']) !== undefined && !this.trustsPeer
  }

  get userAgent(): string | undefined {
    return this.req.headers['user-agent']
  }

  get message(): IncomingMessage {
    return this.req
  }

  get method(): string {
    return this.req.method ?? 'GET'
  }

  get url(): string {
    return this.req.originalUrl ?? this.req.url ?? '/'
  }

  /** A browser reconnects an `EventSource` and refreshes a device's proof by itself, without our header. */
  get passive(): boolean {
    const { headers, method } = this.req
    if (headers[passiveHeader] !== undefined) return true
    if (method === 'GET') return headers.accept === 'text/event-stream'
    return headers['sec-secure-session-id'] !== undefined
  }

  private get trustsPeer(): boolean {
    this.peerTrusted ??= this.trustOf(this.req)(this.req.socket.remoteAddress, 0)
    return this.peerTrusted
  }

  private forwarded(name: string): string | undefined {
    const value = header(this.req, name)
    if (!value || !this.trustsPeer) return undefined
    const comma = value.indexOf(',')
    return (comma === -1 ? value : value.slice(0, comma)).trim()
  }

  private findTls(): boolean {
    const forwarded = this.forwarded('x-forwarded-proto')
    if (forwarded === undefined) return 'encrypted' in this.req.socket
    return forwarded === 'https' || /^(https|wss)$/i.test(forwarded)
  }

  // As `req.ip`, which a plain IncomingMessage lacks, and which stops at a proxy written with its port.
  private findAddress(): string | null {
    let address = normalizeAddress(this.req.socket.remoteAddress)
    const chain = header(this.req, 'x-forwarded-for')
    if (!chain) return address
    const trust = this.trustOf(this.req)
    const entries = chain.includes(',') ? chain.split(',') : [chain]
    for (let hop = 0; entries.length > 0 && trust(address ?? undefined, hop); hop++) {
      address = normalizeAddress(entries.pop()?.trim())
    }
    return address
  }
}
