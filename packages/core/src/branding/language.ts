import { type Translate, translations } from '@hallpass/contract/messages/catalogue'
import english from '@hallpass/contract/messages/en/index'
import { createTranslator, type Messages } from '@hallpass/contract/messages/translator'
import { type BrandingConfig, languageOf } from './options.ts'

/** The tags of an `Accept-Language` header, the most wanted first. */
function ranked(header: string): string[] {
  return header
    .split(',', 30)
    .map((range) => range.split(';').map((part) => part.trim().toLowerCase()))
    .map(([tag = '', weight = 'q=1']) => ({ tag, weight: Number(weight.slice(2)) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag)
}

/** The language on offer that suits the first wish that any suits. A wish is a tag or an `Accept-Language` header. */
export function chooseLocale(
  { locales }: Pick<BrandingConfig, 'locales'>,
  ...wishes: (string | null | undefined)[]
): string {
  for (const tag of wishes.flatMap((wish) => (wish ? ranked(wish) : []))) {
    const longestFirst = locales.toSorted((a, b) => b.length - a.length)
    const found =
      longestFirst.find((locale) => `${tag}-`.startsWith(`${locale.toLowerCase()}-`)) ??
      locales.find((locale) => languageOf(locale) === languageOf(tag))
    if (found) return found
  }
  return locales[0] ?? 'en'
}

/** The texts of a language on offer, where they differ from the built-in English. */
export async function messagesFor(
  { messages }: Pick<BrandingConfig, 'messages'>,
  locale: string,
): Promise<Messages> {
  const language = languageOf(locale)
  const shipped = await translations.get(language)?.()
  return { ...messages.en, ...shipped?.default, ...messages[language], ...messages[locale] }
}

export async function translatorFor(
  config: Pick<BrandingConfig, 'locales' | 'messages'>,
  ...wishes: (string | null | undefined)[]
): Promise<Translate> {
  const locale = chooseLocale(config, ...wishes)
  return createTranslator(english, locale, await messagesFor(config, locale))
}

/** The language for mail about what a request does. Undefined where there is nothing to choose from. */
export function requestLocale(config: Pick<BrandingConfig, 'locales'>, header: string | undefined) {
  return config.locales.length > 1 && header ? chooseLocale(config, header) : undefined
}
