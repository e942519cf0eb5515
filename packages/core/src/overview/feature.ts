import type { Feature, SessionCore } from '../sessions/feature.ts'
import { storeHourlyCounts } from './hourly-counts.ts'

export function createOverview(core: Pick<SessionCore, 'db' | 'config' | 'secrets'>): Feature {
  return { chores: [() => storeHourlyCounts(core)] }
}
