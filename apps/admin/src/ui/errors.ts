import { type FieldProblem, HallpassError, invalidField } from '@hallpass/contract/errors'
import { explainError } from '@hallpass/contract/messages/explain'
import { language, t } from './language.ts'

const ours = new WeakSet<Error>()

/** Marks an error whose message is from the catalogue already. */
export function worded<Failure extends Error>(error: Failure): Failure {
  ours.add(error)
  return error
}

/** A problem that the page itself has found, to show under a field. */
export function fieldError(path: string, text: string): HallpassError {
  return worded(invalidField(path, text))
}

export function fieldProblems(error: unknown): FieldProblem[] {
  if (!(error instanceof HallpassError)) return []
  const text = ours.has(error) ? undefined : explainError(language.get(), error, 'field.invalid')
  return (error.details.fields ?? []).map(({ path, message }) => ({ path, message: text ?? message }))
}

export function describeError(error: unknown): string {
  if (!(error instanceof Error)) return t('error.unknown')
  if (ours.has(error)) return error.message
  if (!(error instanceof HallpassError)) {
    return language.get().rewords('error.unknown') ? t('error.unknown') : error.message
  }
  const seconds = error.retryAfter
  if (error.code === 'rate_limited' && seconds) {
    return seconds < 90
      ? t('error.retryInSeconds', { count: seconds })
      : t('error.retryInMinutes', { count: Math.ceil(seconds / 60) })
  }
  // The SDK's words for a proxy's answer are meant for a developer.
  if (error.message.includes('baseUrl')) return t('error.store_unavailable')
  return explainError(language.get(), error) ?? error.message
}
