import { setTimeout as sleep } from 'node:timers/promises'
import { Device, registrationIn } from '@hallpass/test-support/device'
import { type Answer, Visitor } from '@hallpass/test-support/visitor'
import type { Random } from '../../promise/harness/random.ts'

export interface Network {
  nodes: { url: string }[]
  count(what: string): void
}

const noAnswer = { status: 0, outcome: 'no answer', headers: {}, body: undefined, text: '' }

/** A cookie jar that many tabs share, on a network that loses and reorders what it carries. */
export class Browser {
  device: Device | undefined
  /** Milliseconds that have been skipped. */
  skippedMs = 0
  private readonly jar = new Map<string, { value: string; until: number }>()
  /** Answers that are still on their way. They may arrive rotations, or a sign-in, later. */
  private held: Answer[] = []
  private refreshing: Promise<unknown> | undefined

  constructor(
    private readonly network: Network,
    private readonly random: Random,
    public address: string,
  ) {}

  /** What malware takes: every cookie, but no key, and with no regard for Max-Age. */
  copy(address: string): Browser {
    const copy = new Browser(this.network, this.random.branch(address + this.skippedMs), address)
    for (const [name, { value }] of this.jar) copy.jar.set(name, { value, until: Number.POSITIVE_INFINITY })
    return copy
  }

  get cookieCount(): number {
    return this.jar.size
  }

  /** Gives the new session's id, or nothing if that must be tried again. */
  async signIn(user: string, inStore: boolean, binds: boolean): Promise<string | undefined> {
    this.device = undefined
    for (const name of ['hallpass', 'connect.sid']) this.jar.delete(name)
    const answer = await this.post(inStore ? '/store/sign-in' : '/host/sign-in', { user })
    if (answer.status !== 200) return undefined
    if (binds) {
      const device = new Device()
      if (!registrationIn(answer) || (await device.register(this, answer)).status !== 200) return undefined
      this.device = device
    }
    return (await this.send('GET', '/v2/auth/me')).body?.session?.id
  }

  async post(path: string, body?: unknown, headers?: Record<string, string | undefined>): Promise<Answer> {
    const answer = await this.send('POST', path, body, headers)
    this.receive(answer)
    return answer
  }

  /** Several tabs at once, each with a few requests. Gives what the server answered, whether or not it arrived. */
  async browse(): Promise<string[]> {
    const { random } = this
    const outcomes: string[] = []
    const tabs = Array.from({ length: random.between(1, 6) }, async () => {
      for (let left = random.between(1, 3); left > 0; left--) outcomes.push(await this.load())
    })
    await Promise.all(tabs)
    return outcomes
  }

  private async load(): Promise<string> {
    const { random, network } = this
    if (this.held.length > 0 && random.oneIn(10)) {
      this.receive(this.held.splice(random.between(0, this.held.length - 1), 1)[0])
      network.count('late answers')
    }
    const skipped = !(await this.haveDeviceProof())
    const answer = await this.send('GET', random.pick(['/private', '/private', '/v2/auth/verify']))
    await sleep(random.between(0, 4))
    if (answer.headers['set-cookie']) {
      if (random.oneIn(5)) network.count('lost answers')
      else if (random.oneIn(4)) this.held.push(answer)
      else this.receive(answer)
    }
    const { outcome, body } = answer
    if (skipped && outcome === '401 device_proof_required') return 'no answer'
    return body?.reason ? `${outcome} ${body.reason}` : outcome
  }

  private async haveDeviceProof(): Promise<boolean> {
    const { device } = this
    const has = () => this.cookies().includes(`.device.${device?.id}=`)
    if (!device || has()) return true
    this.refreshing ??= device.refresh(this).then(({ status, body }) => {
      this.refreshing = undefined
      this.network.count('refreshes')
      // As Chromium does, after which the session is refused.
      if (body?.continue === false || (status >= 400 && status < 500 && status !== 403))
        this.device = undefined
    })
    await this.refreshing
    return has() || !this.device
  }

  private get now(): number {
    return performance.now() + this.skippedMs
  }

  private cookies(): string {
    for (const [name, { until }] of this.jar) if (until <= this.now) this.jar.delete(name)
    return [...this.jar].map(([name, { value }]) => `${name}=${value}`).join('; ')
  }

  private async send(method: string, path: string, body?: unknown, headers = {}): Promise<Answer> {
    const { random, network } = this
    const own = { cookie: this.cookies(), 'x-forwarded-for': this.address, 'x-forwarded-proto': 'https' }
    // It has left with these cookies, and others may overtake it.
    if (random.oneIn(4)) await sleep(random.between(1, 30))
    network.count('operations')
    return new Visitor(random.pick(network.nodes).url, own)
      .send(method, path, body, headers)
      .catch(() => noAnswer)
  }

  private receive({ headers }: Answer): void {
    for (const line of headers['set-cookie'] ?? []) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line) ?? []
      const maxAge = Number(/Max-Age=(\d+)/.exec(line)?.[1] ?? Number.POSITIVE_INFINITY)
      this.jar.set(name, { value, until: this.now + maxAge * 1000 })
    }
  }
}
