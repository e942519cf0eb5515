import { join } from 'node:path'
import { defaults, type Setting, schema, settingNames } from '../../apps/api/src/settings/schema.ts'
import { commentsIn } from './comments.ts'
import { code, linked, required, sections } from './markdown.ts'
import { listOptions, showDefault } from './options.ts'

const commentsOf = commentsIn([join(import.meta.dirname, '../../apps/api/src/settings/schema.ts')])

/** `secret.0` is the current value of the option `secret`, and `secret.1` the previous one. */
const optionOf = ({ option }: Setting) => option?.replace(/\.0$/, '')

/** An option's description names other options, which a server's operator knows as settings. */
function withSettingNames(text: string): string {
  return text.replace(/`([\w.]+)`/g, (whole, path) => {
    const name = settingNames.find((each) => optionOf(schema[each]) === path)
    return name ? code(name) : whole
  })
}

/** A duration is shown in the largest unit that fits it. */
function asWritten(value: unknown, { type }: Setting): unknown {
  if (typeof value !== 'number' || value === 0) return value
  const withUnits = Object.entries({ d: 86_400, h: 3600, m: 60, s: 1 })
    .filter(([, seconds]) => value % seconds === 0)
    .map(([unit, seconds]) => `${value / seconds}${unit}`)
  return withUnits.find((written) => type.read(written) === value) ?? value
}

export function settingTables(): string {
  const options = listOptions()
  let section = ''
  const rows = settingNames.map((name) => {
    const setting: Setting = schema[name]
    const option = options.find(({ path }) => path === optionOf(setting))
    const { description, heading } = commentsOf(schema, name)
    const inherited = option && { ...option, text: withSettingNames(option.text) }
    const { text, see } = required(description ?? inherited, `The setting ${name}`)
    const usual = description?.usual ?? (option?.usual && withSettingNames(option.usual))
    const value = asWritten(Reflect.get(defaults, name) ?? option?.value, setting)
    section = heading ?? section
    const variable = linked(name, see, 'docs') + (setting.type.secret ? '🔒' : '')
    return { section, cells: [variable, code(setting.key), usual ?? showDefault(value), text] }
  })
  return sections(['Variable', 'In YAML', 'Default', 'Meaning'], rows)
}
