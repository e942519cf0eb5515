export { chooseDatabase } from './choose-database.ts'
export { type Health, healthOf } from './health.ts'
export { restMs } from './housekeeping.ts'
export { prometheusText } from './prometheus.ts'
