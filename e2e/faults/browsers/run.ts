import { setTimeout as sleep } from 'node:timers/promises'
import { ageProofs } from '@hallpass/test-support/device'
import { Visitor } from '@hallpass/test-support/visitor'
import { password } from '../../promise/harness/credentials.ts'
import { Random } from '../../promise/harness/random.ts'
import { type Deployment, deploy } from '../checker/deployment.ts'
import { databaseFaults, nodeFaults } from '../checker/faults.ts'
import type { Plan as CheckerPlan } from '../checker/run.ts'
import { Browser } from './browser.ts'

type Plan = Pick<CheckerPlan, 'seed' | 'operations' | 'mostSeconds' | 'longestFaultMs' | 'calmMs' | 'patches'>

const year = 31_536_000
/** The usual periods. Time passes by making a session's row older, while its browser has nothing in flight. */
const policy = {
  cookieRotation: 600,
  sessionBindDevice: 'when_available',
  sessionTtl: 2 * year,
  absoluteTimeout: 0,
}
const pauses = [0, 0, 5, 31, 300, 601, 601, 86_400]
/** Of both parties, each round a rotation apart. Lost answers can put a rotation off. */
const mostRounds = 15

/** None that loses a commit, which could be a sign-in, or the passing of time. */
const faults = Object.entries({ ...nodeFaults, ...databaseFaults }).filter(([name]) =>
  /^(node|machine|clock|pool|connections|lookups|sessions table|Postgres (restarted|killed))/.test(name),
)

/** So that each browser can have an address of its own. */
const behindProxy: Patch = {
  file: 'e2e/promise/harness/host.ts',
  find: 'const app = express()',
  replace: "const app = express().set('trust proxy', 'loopback')",
}

const isUnanswered = (outcome: string) => outcome === 'no answer' || outcome === '503 store_unavailable'
const caught = '401 session_revoked cookie_reused'

class Run {
  readonly counts: Record<string, number> = { operations: 0 }
  readonly violations: string[] = []
  /** The sessions that were seen to end for a theft. */
  readonly stolen: string[] = []
  faultsLeft = new Set(faults.map(([name]) => name))
  private readonly endAt: number

  constructor(
    private readonly deployment: Deployment,
    private readonly plan: Plan,
  ) {
    this.endAt = performance.now() + plan.mostSeconds * 1000
  }

  get nodes() {
    return this.deployment.nodes
  }

  get goesOn(): boolean {
    const wanted = this.counts.operations < this.plan.operations || this.faultsLeft.size > 0
    return wanted && performance.now() < this.endAt && this.violations.length === 0
  }

  count(what: string): void {
    this.counts[what] = (this.counts[what] ?? 0) + 1
  }

  async causeFaults(random: Random): Promise<void> {
    while (this.goesOn) {
      for (const [name, fault] of random.shuffled(faults)) {
        if (!this.goesOn) return
        await sleep(this.plan.calmMs)
        const ms = random.between(200, this.plan.longestFaultMs)
        await fault({ ...this.deployment, node: random.pick(this.nodes), ms, client: { random } })
        this.count('faults')
        this.faultsLeft.delete(name)
      }
    }
  }

  /** One person's sessions, one after another in the same browser. */
  async live(user: string, index: number, random: Random): Promise<void> {
    const browser = new Browser(this, random, `203.0.113.${index}`)
    while (this.goesOn) {
      const id = await browser.signIn(user, index % 2 === 1, index % 3 === 2)
      if (id === undefined) {
        await sleep(100)
        continue
      }
      this.count('sessions')
      for (let turns = random.between(0, 12); turns > 0 && this.goesOn; turns--) {
        if (random.oneIn(6)) browser.address = `203.0.113.${random.between(1, 250)}`
        await this.pass(id, browser, random.pick(pauses))
        await this.browseHonestly(id, browser)
      }
      if (random.oneIn(2))
        await (browser.device ? this.copyBound(id, browser) : this.share(id, browser, random))
    }
  }

  private async browseHonestly(id: string, browser: Browser): Promise<void> {
    const wrong = (await browser.browse()).find((outcome) => outcome !== '200' && !isUnanswered(outcome))
    if (wrong) this.violations.push(`The owner of ${id} got ${wrong}`)
    if (browser.cookieCount > 30)
      this.violations.push(`The owner of ${id} has ${browser.cookieCount} cookies`)
  }

  private async copyBound(id: string, owner: Browser): Promise<void> {
    const thief = owner.copy('198.51.100.1')
    await thief.browse()
    await this.pass(id, owner, 600)
    await this.browseHonestly(id, owner)
    const outcomes = await thief.browse()
    if (outcomes.includes('200')) this.violations.push(`A copy of the bound session ${id} outlived its proof`)
    else if (!outcomes.every(isUnanswered)) this.count('copies of bound sessions refused')
  }

  private async share(id: string, owner: Browser, random: Random): Promise<void> {
    // One at the owner's own address cannot be told from another tab, unless they are seconds apart.
    const isTwin = random.oneIn(4)
    const thief = owner.copy(isTwin ? owner.address : '198.51.100.1')
    for (let rounds = 0; rounds < mostRounds; ) {
      const [first, second] = random.shuffled([owner, thief])
      const turns = [first.browse()]
      if (isTwin) await turns[0].then(() => this.pass(id, owner, 3))
      const outcomes = await Promise.all([...turns, second.browse()])
      if (outcomes.flat().includes(caught)) {
        this.stolen.push(id)
        return this.count('thefts caught')
      }
      if (!outcomes.flat().some(isUnanswered)) rounds++
      await this.pass(id, owner, 601)
    }
    this.violations.push(`Two holders went on using ${id} for ${mostRounds} rotations`)
  }

  private async pass(id: string, browser: Browser, seconds: number): Promise<void> {
    if (seconds === 0) return
    if (seconds === 86_400) this.count('sleeps of a day')
    const { site } = this.deployment
    for (let done = false; !done; await sleep(site.longestLeaseMs + 10)) {
      // An attempt that fails may have committed.
      browser.skippedMs += seconds * 1000
      done = await site.sql(ageProofs, [id, seconds]).then(
        () => true,
        () => false,
      )
    }
  }
}

/** Browsers with many tabs, and thieves, on three nodes under faults. */
export async function runBrowsers(plan: Plan) {
  const deployment = await deploy([behindProxy, ...(plan.patches ?? [])])
  try {
    const library = (call: string, ...args: unknown[]) =>
      new Visitor(deployment.nodes[0].url).post(`/library/${call}`, args)
    await library('tenants/updatePolicy', 'default', policy)
    const users: string[] = []
    for (let n = 0; n < 24; n++)
      users.push((await library('users/create', { username: `person${n}`, password })).body.user.id)

    const run = new Run(deployment, plan)
    const random = new Random(plan.seed)
    await Promise.all([
      run.causeFaults(random.branch('faults')),
      ...users.map((user, index) => run.live(user, index + 1, random.branch(index))),
    ])

    const { rows: alarms } = await deployment.postgres.query(`
      select s.id, (
          select count(*)::int from hallpass.audit_events
          where action = 'session.theft_detected' and details ->> 'session_id' = s.id
        ) as events
      from hallpass.sessions s where end_reason = 'cookie_reused'`)
    const { counts, violations, stolen, faultsLeft } = run
    for (const { id, events } of alarms) {
      if (!stolen.includes(id)) violations.push(`${id} ended for a theft that there was not`)
      if (events !== 1) violations.push(`The theft of ${id} has ${events} events`)
    }
    if (alarms.length < stolen.length) violations.push('A session that was refused for a theft has not ended')
    violations.push(...deployment.nodes.flatMap((node) => node.crashes))
    return { counts, violations, faultsLeft: [...faultsLeft] }
  } finally {
    await deployment.close()
  }
}
