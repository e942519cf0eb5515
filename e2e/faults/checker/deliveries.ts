import { setTimeout as sleep } from 'node:timers/promises'
import type { Patch } from '@hallpass/test-support/bundle'
import { startReceiver } from '@hallpass/test-support/receiver'
import { Client, Interrupted } from '../../promise/harness/client.ts'
import { Random } from '../../promise/harness/random.ts'
import { type Deployment, deploy } from './deployment.ts'
import { databaseFaults, nodeFaults } from './faults.ts'

export interface DeliveryPlan {
  seed: string
  /** The run ends once it has made this many revocations, and every fault has had its turn. */
  revocations: number
  mostSeconds: number
  /** By default all. */
  faults?: string[]
  patches?: Patch[]
}

/** Claims without the commit-wait. A run with this must find an early event. */
export const withoutWait: Patch[] = [
  {
    file: 'packages/core/src/kernel/kernel.ts',
    find: "'always', { isCounted",
    replace: "'if_logged', { isCounted",
  },
]

const clients = 4
const everyFault = { ...nodeFaults, ...databaseFaults }
/** Longer than a dead node's claim and a first retry. */
const drainMs = 90_000

class DeliveryRun {
  readonly violations: string[] = []
  readonly faults: Record<string, number> = {}
  readonly figures = { revocations: 0, rolledBack: 0, requests: 0, failedOnPurpose: 0, refusedOnArrival: 0 }
  readonly arrived = new Set<string>()
  readonly acknowledged = new Set<string>()
  private readonly cookies = new Map<string, string>()
  private readonly random: Random
  private over = false

  constructor(
    private readonly plan: DeliveryPlan,
    private readonly deployment: Deployment,
  ) {
    this.random = new Random(plan.seed)
  }

  client(name: string | number): Client {
    return new Client(this.deployment.site, this.random.branch(`client ${name}`))
  }

  /** Tries an ended session on every node as its event arrives, and fails some first attempts in four ways. */
  async receive(res, { body: { type, data } }): Promise<void> {
    const isFirst = !this.arrived.has(data.id)
    this.arrived.add(data.id)
    this.figures.requests++
    const cookie = type === 'session.revoke' && isFirst && this.cookies.get(data.details.session_id)
    for (const { result } of cookie ? await this.tryEverywhere(this.client('receiver'), cookie) : []) {
      if (result === 'ok')
        this.violations.push(`early: a node accepted the session of ${data.id} after it arrived`)
      if (result === 'refused') this.figures.refusedOnArrival++
    }
    if (!isFirst || !this.random.oneIn(4)) {
      this.acknowledged.add(data.id)
      return void res.end()
    }
    this.figures.failedOnPurpose++
    const failures = [() => res.writeHead(500).end(), () => res.writeHead(302).end(), () => res.destroy()]
    if (!this.random.oneIn(30)) this.random.pick(failures)()
  }

  async work(): Promise<void> {
    const workers = [
      this.causeFaults(),
      ...Array.from({ length: clients }, (_, index) => this.comeAndGo(index)),
    ]
    await Promise.all(workers.map((worker) => worker.finally(() => (this.over = true))))
  }

  private tryEverywhere(client: Client, cookie: string) {
    const call = { name: 'use', route: 'GET /private', headers: { cookie } }
    return Promise.all(client.activeNodes.map((node) => client.attempt({ ...call, node })))
  }

  private async causeFaults(): Promise<void> {
    const { plan, deployment } = this
    const random = this.random.branch('faults')
    const deadline = performance.now() + plan.mostSeconds * 1000
    const names = plan.faults ?? Object.keys(everyFault)
    for (const name of names) this.faults[name] = 0
    const isDone = () =>
      this.figures.revocations >= plan.revocations && !Object.values(this.faults).includes(0)

    let round: string[] = []
    while (!isDone() && performance.now() < deadline && this.violations.length === 0) {
      await sleep(random.between(500, 1500))
      if (round.length === 0) round = random.shuffled(names)
      const name = round.pop()
      if (name === undefined) continue
      const occasion = { node: random.pick(deployment.nodes), ms: random.between(400, 1000) }
      await everyFault[name]({ ...deployment, ...occasion, client: this.client('faults') })
      this.faults[name]++
    }
  }

  private async comeAndGo(index: number): Promise<void> {
    const client = this.client(index)
    let userId: string | undefined
    for (let round = 0; !this.over; round++) {
      try {
        const fields = { username: `user-${index}-${round}` }
        userId ??= (await client.library({ name: 'create' }, 'users.create', fields)).body.user.id
        await this.signInAndEnd(client, userId)
      } catch (error) {
        if (!(error instanceof Interrupted)) throw error
        await sleep(100)
      }
    }
  }

  private async signInAndEnd(client: Client, user: string | undefined): Promise<void> {
    const { body, headers } = await client.must({
      name: 'sign in',
      route: 'POST /host/sign-in',
      body: { user },
    })
    const cookie = (headers['set-cookie'] ?? []).map((line) => line.split(';')[0]).join('; ')
    const { id } = body.session
    this.cookies.set(id, cookie)
    await this.tryEverywhere(client, cookie)
    if (client.random.oneIn(5)) {
      // As a process would that dies just before its commit.
      const undone = `
        begin;
        insert into hallpass.audit_events (id, action, tenant_id, details)
        select 'undone_' || id, 'session.revoke', tenant_id, jsonb_build_object('session_id', id)
        from hallpass.sessions where id = '${id}';
        select pg_sleep(0.2);
        rollback`
      await client.beside({ name: 'roll back' }, () => this.deployment.postgres.query(undone))
      this.figures.rolledBack++
    }
    // Every node then holds the session under a fresh lease.
    await this.tryEverywhere(client, cookie)
    await client.library({ name: 'revoke' }, 'sessions.revoke', id)
    this.figures.revocations++
  }
}

/** Revokes under faults while a webhook's receiver fails, and compares what arrived with what was committed. */
export async function checkDeliveries(plan: DeliveryPlan) {
  const receiver = await startReceiver()
  const deployment = await deploy(plan.patches ?? []).catch((error) => {
    receiver.close()
    throw error
  })
  try {
    const { postgres, nodes } = deployment
    const run = new DeliveryRun(plan, deployment)
    receiver.answer = (res, got) => run.receive(res, got)
    const events = ['session.create', 'session.revoke']
    const idsOf = async (): Promise<string[]> =>
      (
        await postgres.query('select id from hallpass.audit_events where action = any($1)', [events])
      ).rows.map(({ id }) => id)
    const earlier = new Set(await idsOf())
    await run
      .client('admin')
      .asAdmin({ name: 'subscribe' }, 'POST /v2/admin/webhooks', { url: receiver.url, events })
    await run.work()

    const { violations, faults, figures, arrived, acknowledged } = run
    let committed: string[] = []
    const missing = () => committed.filter((id) => !acknowledged.has(id))
    const until = performance.now() + (violations.length > 0 ? 0 : drainMs)
    do {
      await sleep(500)
      // Only the pauses after a second failure are cut short, which are minutes and hours.
      await postgres.query(
        'update hallpass.deliveries set due_at = now() where due_at > now() and attempts > 1',
      )
      committed = (await idsOf()).filter((id) => !earlier.has(id))
    } while (missing().length > 0 && performance.now() < until)

    const lasted = new Set(committed)
    if (violations.length === 0) violations.push(...missing().map((id) => `lost: ${id} never arrived`))
    for (const id of arrived)
      if (!lasted.has(id)) violations.push(`phantom: ${id} arrived, and is not in the log`)
    violations.push(...nodes.flatMap(({ crashes }) => crashes.map((detail) => `crash: ${detail}`)))
    return { violations, faults, ...figures, committed: committed.length }
  } finally {
    await deployment.close()
    receiver.close()
  }
}
