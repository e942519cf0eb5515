import { line } from '@hallpass/contract'
import { translations } from '@hallpass/contract/messages/catalogue'
import english from '@hallpass/contract/messages/en/index'
import { type Message, type Messages, placeholdersOf } from '@hallpass/contract/messages/translator'
import * as z from 'zod'

/** A path on this site, or an http(s) URL whose host can stand in a Content Security Policy. */
function isLink(value: string): boolean {
  if (/[\s\p{Cc}\\]/u.test(value)) return false
  if (/^\/(?!\/)/.test(value)) return true
  if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) return false
  const { hostname, username, password } = new URL(value)
  return /^[a-z\d.-]+$/.test(hostname) && !username && !password
}

const isInlineImage = (value: string) =>
  /^data:image\/(png|jpeg|gif|webp|avif|svg\+xml);base64,[a-z\d+/]+=*$/i.test(value)

const brand = z.strictObject({
  /**
   * Your app's name.
   *
   * It stands on pages, in mail, in authenticator apps and in passkey prompts.
   * @see docs/branding.md
   */
  name: line(100).optional(),
  /**
   * A square image: a path, a URL or a `data:` URL.
   *
   * It is on the pages, their favicon and mail. A `data:` URL must be base64, and mail leaves it out.
   */
  logo: z
    .string()
    .max(100_000)
    .refine(
      (value) => isLink(value) || isInlineImage(value),
      'must be a path such as /logo.png, an http(s) URL or a base64 data: URL of an image',
    )
    .optional(),
  /**
   * The hex colour of buttons and links.
   *
   * It is darkened or lightened where text needs the contrast.
   */
  color: z
    .string()
    .regex(/^#([\da-f]{3}){1,2}$/i, 'must be a hex colour such as #0b7a70')
    .optional(),
  /**
   * Your app's home page: a path or a URL.
   *
   * Pages and mail link back to it.
   */
  homeUrl: z.string().max(2000).refine(isLink, 'must be a path such as / or an http(s) URL').optional(),
})

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag)[0] === tag
  } catch {
    return false
  }
}

const text = z.string().min(1)
const form = text.optional()
const message = z.union(
  [text, z.strictObject({ zero: form, one: form, two: form, few: form, many: form, other: text })],
  'must be a text, or plural forms such as { one, other }',
)

export const brandingOptions = {
  /** Your app's name, logo, colour and home page, on everything that an end user sees. */
  brand: brand.prefault({}),
  /**
   * The languages on offer. The first is the default.
   *
   * The user's preference chooses among them, and then `Accept-Language`.
   * @see docs/branding.md
   */
  locales: z
    .array(z.string().max(35).refine(isLocale, 'must be a language tag such as de or pt-BR'))
    .min(1)
    .default(['en']),
  /**
   * Your own texts, by language and message key.
   *
   * They replace ours, or add a language.
   */
  messages: z.record(z.string(), z.record(z.string(), message)).default({}),
}

export type BrandingConfig = z.output<z.ZodObject<typeof brandingOptions>>

/** `pt` for `pt-BR`. */
export const languageOf = (locale: string) => locale.replace(/-.*/, '')

function problemWith(key: string, given: Message): string | undefined {
  const original = Object.hasOwn(english, key) ? (english as Messages)[key] : undefined
  if (original === undefined) return 'no such message key'
  const isPlural = typeof original !== 'string'
  if (typeof given !== 'string' && !isPlural) return 'must be a text, since it has no count'
  const known = [...new Set([...placeholdersOf(original), ...(isPlural ? ['count'] : [])])]
  const marks = known.map((name) => `{${name}}`)
  const forms = typeof given === 'string' ? [given] : Object.values(given)
  const wrong = forms
    .flatMap((form) => form?.match(/\{[^{}]*\}|[{}]/g) ?? [])
    .find((mark) => !marks.includes(mark))
  return wrong && `${wrong} is not a placeholder of this text, which has ${marks.join(', ') || 'none'}`
}

export function checkBrandingOptions({ locales, messages }: BrandingConfig): void {
  const problems: string[] = []
  const hasTexts = (tag: string) => tag === 'en' || translations.has(tag) || Object.hasOwn(messages, tag)
  for (const locale of locales) {
    if (hasTexts(locale) || hasTexts(languageOf(locale))) continue
    const shipped = ['en', ...translations.keys()].join(', ')
    problems.push(`locales: ${locale} is not built in (${shipped}), so give its texts in messages`)
  }
  const used = new Set(['en', ...locales, ...locales.map(languageOf)])
  for (const [locale, texts] of Object.entries(messages)) {
    if (!used.has(locale)) problems.push(`messages.${locale}: add ${locale} to locales`)
    for (const [key, given] of Object.entries(texts)) {
      const problem = problemWith(key, given)
      if (problem) problems.push(`messages.${locale}.${key}: ${problem}`)
    }
  }
  if (problems.length > 0) throw new TypeError(`Invalid Hallpass option ${problems.join('; ')}`)
}
