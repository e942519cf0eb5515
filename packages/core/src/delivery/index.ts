export { type Consumer, type Consumption, consume } from './listeners.ts'
