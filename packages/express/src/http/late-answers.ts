import type { ServerResponse } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'

/** Well within a lease, for which a change that ends a session waits before it is answered. */
const pauseMs = 25
const longestWaitMs = 600_000

export interface CookieChange {
  /** Its `Set-Cookie` lines. */
  lines: readonly string[]
  /** The session cookies of its request, which tell what other requests are from the same browser. */
  shown: readonly string[]
  isOvertaken(agoMs: number): Promise<boolean>
}

export function setCookieLines(res: ServerResponse): string[] {
  return [res.getHeader('Set-Cookie') ?? []].flat().map(String)
}

/**
 * A browser keeps whichever session cookie arrives last. So an answer that has not left yet gives up its cookie once
 * another request has overtaken it. The answer is never held back: an app may rely on `res.end` taking effect at once.
 */
export class LateAnswers {
  private readonly waiting = new Map<ServerResponse, CookieChange & { at: number }>()

  add(res: ServerResponse, change: CookieChange): void {
    const earlier = this.waiting.get(res)
    const lines = [...(earlier?.lines ?? []), ...change.lines]
    this.waiting.set(res, { ...change, lines, at: performance.now() })
    if (!earlier) void this.watch(res)
  }

  /** For a handler that is done with the cookie. It also catches this node's earlier answers to the same browser. */
  async settle(res: ServerResponse): Promise<void> {
    const own = this.waiting.get(res)
    if (own === undefined) return
    const rivals = [...this.waiting].filter(
      ([other, { shown }]) => other === res || shown.some((value) => own.shown.includes(value)),
    )
    await Promise.all(rivals.map(([each]) => this.check(each)))
  }

  private async watch(res: ServerResponse): Promise<void> {
    const start = performance.now()
    for (let waited = 0; waited < longestWaitMs; waited = performance.now() - start) {
      await sleep(Math.max(pauseMs, waited / 100), undefined, { ref: false })
      if (res.headersSent || res.destroyed) break
      await this.check(res)
    }
    this.waiting.delete(res)
  }

  private async check(res: ServerResponse): Promise<void> {
    const change = this.waiting.get(res)
    if (!change?.lines.length || res.headersSent) return
    // An outage is no reason to take a cookie back.
    const isOvertaken = await change.isOvertaken(performance.now() - change.at).catch(() => false)
    if (!isOvertaken || res.headersSent) return
    const kept = setCookieLines(res).filter((line) => !change.lines.includes(line))
    res.setHeader('Set-Cookie', kept)
    change.lines = []
  }
}
