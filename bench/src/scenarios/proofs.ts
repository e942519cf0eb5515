import { usualCount } from '../fixtures/contenders.ts'
import { addUsers } from '../fixtures/population.ts'
import { protectedNode, protections } from '../fixtures/protected.ts'
import { createSite } from '../fixtures/site.ts'
import type { Contender } from '../harness/compare.ts'
import { compareCpu } from '../harness/cpu-time.ts'
import type { Lab } from '../harness/lab.ts'
import { figure } from '../harness/report.ts'

/** The CPU time of a cached request to a protected session, beside one that is not. */
export async function proofs(lab: Lab): Promise<void> {
  const site = await createSite(lab)
  await addUsers(site, { count: usualCount })
  const nodes: Contender[] = []
  for (const name of Object.keys(protections)) nodes.push(await protectedNode(lab, site, name))
  const [plain, ...others] = nodes as [Contender, ...Contender[]]

  const { micros, speed } = await compareCpu(lab, nodes)
  lab.report.table(
    ['', 'µs', 'No proof ÷ this'],
    nodes.map((node) => [node.name, figure(micros(node)), figure(speed(node, plain))]),
  )
  for (const node of others)
    lab.report.target(`No proof ÷ ${node.name}`, speed(node, plain), { atLeast: 0.9 })
}
