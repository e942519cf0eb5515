/** The forms of a text that depends on `count`, by the categories of `Intl.PluralRules`. */
export type Plural = { readonly [Form in Intl.LDMLPluralRule]?: string } & { readonly other: string }

/** Plain text, never HTML. `{name}` stands for a value. */
export type Message = string | Plural

export type Messages = Readonly<Record<string, Message>>

/** The same keys as the English texts, in another language. */
export type Translation<English> = { [Key in keyof English]: English[Key] extends string ? string : Plural }

type NamesIn<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | NamesIn<Rest> : never
type Names<Text> = Text extends Plural ? 'count' | NamesIn<Text['other']> : NamesIn<Text>

/** A value for each placeholder of an English text, or no argument if it has none. */
export type Values<Text, Value = string | number> = [Names<Text>] extends [never]
  ? []
  : [values: Record<Names<Text>, Value>]

export interface Translator<English> {
  <Key extends keyof English & string>(key: Key, ...values: Values<English[Key]>): string
  /** The text in pieces, so that a value can be an element. */
  parts<Key extends keyof English & string, Value>(
    key: Key,
    ...values: Values<English[Key], Value>
  ): (string | Value)[]
  /** For a key that is known only at run time, and has no placeholder. Undefined if the catalogue lacks it. */
  find(key: string): string | undefined
  /** Whether this language, or the app, has a text of its own for the key. */
  rewords(key: string): boolean
  /** For `Intl` and `lang`. */
  readonly locale: string
}

const placeholder = /\{(\w+)\}/

export function placeholdersOf(message: Message): Set<string> {
  const forms = typeof message === 'string' ? [message] : Object.values(message)
  return new Set(forms.flatMap((form) => form.split(placeholder).filter((_, index) => index % 2)))
}

/** Where `messages` lacks a key, the English text stands in. */
export function createTranslator<English extends Messages>(
  english: English,
  locale = 'en',
  messages: Messages = {},
): Translator<English> {
  const rewords = (key: string) => Object.hasOwn(messages, key)

  function parts(key: string, values: Record<string, unknown> = {}): unknown[] {
    const message = (rewords(key) ? messages : english)[key] ?? key
    const form = () => new Intl.PluralRules(rewords(key) ? locale : 'en').select(Number(values.count))
    const text = typeof message === 'string' ? message : (message[form()] ?? message.other)
    return text.split(placeholder).map((piece, index) => {
      const value = index % 2 ? values[piece] : piece
      return typeof value === 'number' ? value.toLocaleString(locale) : value
    })
  }

  const text = (key: string, values?: Record<string, unknown>) => parts(key, values).join('')
  const find = (key: string) => (Object.hasOwn(english, key) ? text(key) : undefined)
  return Object.assign(text, { parts, find, rewords, locale }) as Translator<English>
}
