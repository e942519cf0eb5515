export { type WatchCode, WatchEnded } from './watch-ended.ts'
