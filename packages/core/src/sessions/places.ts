import { LRUCache } from 'lru-cache'
import { withDeadline } from '../base/deadline.ts'
import type { Logger } from '../base/logger.ts'
import type { Locate, SessionConfig } from './options.ts'
import { PlaceFile } from './place-file.ts'
import type { Session } from './session.ts'

const patienceMs = 300
const retryMs = 60_000

interface Answer {
  place: string | null
  /** Settles when the place has come, or has taken too long. One that comes late serves the next request. */
  waited?: Promise<unknown>
}

const briefly = (work: Promise<unknown>) => withDeadline(work, patienceMs).catch(() => {})
const shown = (place: unknown) => (typeof place === 'string' && place.trim().slice(0, 200)) || null

/** Finds places as addresses are shown. A source that fails or is slow costs the place and nothing else. */
export class Places {
  private readonly answers = new LRUCache<string, Answer>({ max: 10_000, ttl: 3_600_000 })
  private file: PlaceFile | undefined
  private quietUntil = 0

  constructor(private readonly core: { config: Pick<SessionConfig, 'locate'>; logger: Logger }) {}

  /** The places that are known of these addresses. Not for use in a transaction, since it may wait. */
  async of(addresses: (string | null)[]): Promise<Map<string | null, string>> {
    const { locate } = this.core.config
    const places = new Map<string | null, string>()
    if (locate === undefined) return places
    const find = typeof locate === 'string' ? await this.inFile(locate) : (ip: string) => this.ask(locate, ip)
    await Promise.all(
      [...new Set(addresses)].map(async (ip) => {
        const place = ip && (await find(ip))
        if (place) places.set(ip, place)
      }),
    )
    return places
  }

  async add(sessions: Session[]): Promise<void> {
    const places = await this.of(sessions.flatMap((session) => [session.ipAddress, session.lastIpAddress]))
    for (const session of sessions) {
      session.location = places.get(session.ipAddress) ?? null
      session.lastLocation = places.get(session.lastIpAddress) ?? null
    }
  }

  private async inFile(path: string) {
    this.file ??= new PlaceFile(path, this.core.logger)
    const { file } = this
    await briefly(file.refresh())
    return (ip: string) => {
      try {
        return shown(file.lookUp(ip))
      } catch (error) {
        this.report(error)
        return null
      }
    }
  }

  private async ask(locate: Locate, ip: string): Promise<string | null> {
    const answer = this.answers.get(ip) ?? this.begin(locate, ip)
    await answer.waited
    return answer.place
  }

  private begin(locate: Locate, ip: string): Answer {
    const answer: Answer = { place: null }
    this.answers.set(ip, answer, { ttl: retryMs })
    const asking = async () => {
      answer.place = shown(await locate(ip))
      this.answers.set(ip, answer)
    }
    answer.waited = briefly(asking().catch((error) => this.report(error)))
    return answer
  }

  private report(err: unknown): void {
    if (Date.now() < this.quietUntil) return
    this.quietUntil = Date.now() + retryMs
    this.core.logger.warn({ err }, 'Could not locate an IP address')
  }
}
