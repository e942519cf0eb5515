import type { Turn } from '../apps/in-memory.ts'
import type { Contender } from './compare.ts'
import type { Lab } from './lab.ts'
import { ask } from './server.ts'
import { ratios, type Spread, spread } from './statistics.ts'

const requestsEach = 1500
const warmUpTurns = 12
/** Its turns are short, so it takes several for each round of the other scenarios. */
const turnsEachRound = 4

export interface CpuTimes {
  micros(of: Contender): Spread
  /** The CPU time of `to` ÷ that of `of`, so that more is better for `of`. */
  speed(of: Contender, to: Contender): Spread
}

async function cpuTurn({ server, rotation }: Contender, requests: number): Promise<number> {
  const turn: Turn = { file: rotation.file, position: rotation.position, requests }
  rotation.position = (rotation.position + requests) % rotation.count
  return Number(
    await (await ask(`${server.url}/turn`, { method: 'POST', body: JSON.stringify(turn) })).text(),
  )
}

/** Gives each contender short turns, there and back, in which its own process makes the requests. */
export async function compareCpu(lab: Lab, contenders: Contender[]): Promise<CpuTimes> {
  const times = new Map(contenders.map((contender): [Contender, number[]] => [contender, []]))
  for (let turn = -warmUpTurns; turn < lab.settings.rounds * turnsEachRound; turn++) {
    for (const contender of turn % 2 === 0 ? contenders : contenders.toReversed()) {
      const micros = await cpuTurn(contender, lab.scaled(requestsEach))
      if (turn >= 0) times.get(contender)?.push(micros)
    }
  }
  const series = (contender: Contender) => times.get(contender) ?? []
  return { micros: (of) => spread(series(of)), speed: (of, to) => ratios(series(to), series(of)) }
}
