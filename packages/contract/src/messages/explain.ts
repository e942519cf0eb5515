import type { HallpassError } from '../errors.ts'
import type { Translator } from './translator.ts'

/**
 * The catalogue's words for an error, by its reason or else its code. Undefined where those would be our own English,
 * since the error's message is then the more exact.
 */
export function explainError(
  t: Pick<Translator<object>, 'find' | 'rewords'>,
  { code, details: { reason } }: HallpassError,
  fallback = `error.${code}`,
): string | undefined {
  const key = [`error.${code}.${reason}`, `field.${reason}`].find((each) => t.find(each)) ?? fallback
  return t.rewords(key) ? t.find(key) : undefined
}
