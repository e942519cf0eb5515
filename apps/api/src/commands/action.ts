import { buffer } from 'node:stream/consumers'
import { type Command, InvalidArgumentError } from 'commander'
import type { TaskInput, TaskName } from '../tasks/index.ts'
import { printNote, printResult, progressPrinter } from './output.ts'

export interface GlobalOptions {
  config?: string
  json?: boolean
}

/** The settings, with their warnings printed. Like all that does work, they load only once a command runs. */
export async function settingsFor(command: Command) {
  const { loadSettings } = await import('../settings/load.ts')
  const settings = loadSettings(command.optsWithGlobals<GlobalOptions>())
  for (const warning of settings.warnings) printNote(warning)
  return settings
}

/** Runs a task on the database that the settings name, and prints its result. */
export async function perform<Name extends TaskName>(
  command: Command,
  name: Name,
  input: TaskInput<Name>,
): Promise<void> {
  const { runTask } = await import('../tasks/run.ts')
  const result = await runTask(await settingsFor(command), name, input, progressPrinter('rows'))
  printResult(result, command.optsWithGlobals<GlobalOptions>().json)
}

/** The text of a file, or for `-` of standard input. */
export async function readInput(path: string): Promise<string> {
  const { decodeText, readTextFile } = await import('../text/decode.ts')
  return path === '-' ? decodeText(await buffer(process.stdin), 'Standard input') : readTextFile(path)
}

/** Reads an option as a setting of that type is read. */
export function readValue<Value>(type: { read(text: string): Value | undefined; allowed: string }) {
  return (text: string): Value => {
    const value = type.read(text)
    if (value === undefined) throw new InvalidArgumentError(`Give ${type.allowed}.`)
    return value
  }
}

export function withPaging(command: Command): Command {
  return command
    .option('--limit <count>', 'the most rows to show', rowCount, 100)
    .option('--cursor <cursor>', 'continue an earlier list')
}

function rowCount(text: string): number {
  const count = Number(text)
  if (Number.isInteger(count) && count >= 1 && count <= 10_000) return count
  throw new InvalidArgumentError('Give a whole number from 1 to 10000.')
}

/** A day, taken as its start in UTC, or a time with its offset. */
export function moment(text: string): string {
  const [, day] = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/.exec(text) ?? []
  // `Date` would turn 30 February into 2 March.
  if (day && new Date(day).toJSON()?.startsWith(day) && new Date(text).toJSON())
    return new Date(text).toJSON()
  throw new InvalidArgumentError('Give a day such as 2026-01-31, or a time such as 2026-01-31T09:00:00Z.')
}

/** An unset shell variable must not turn a filter into none. */
export function filled(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.')
  return text
}

/** For an option that may be repeated. */
export const collect = (value: string, earlier: string[] = []) => [...earlier, filled(value)]
