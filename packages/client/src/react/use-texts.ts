import { createTranslator, type Messages, type Translator } from '@hallpass/contract/messages/translator'
import { useEffect, useMemo, useState } from 'react'
import type { Answer } from '../calls.ts'
import { useAuth } from './provider.tsx'

/**
 * A component's texts, in the language that the server chooses: `locale`, the user's preference or the browser's.
 * `english` is the component's own part of the catalogue, which stands in until the server answers, or if it cannot.
 */
export function useTexts<English extends Messages>(english: English, locale?: string): Translator<English> {
  const { client, user, impersonator, status } = useAuth()
  const [served, setServed] = useState<Answer<'GET /v2/auth/messages'>>()
  // An admin who views as a user may not read that user's language.
  const wanted = locale ?? (impersonator ? null : user?.preferences.locale) ?? undefined
  const isKnown = locale !== undefined || status !== 'loading'

  useEffect(() => {
    if (!isKnown) return
    const asking = new AbortController()
    client
      .call('GET /v2/auth/messages', { query: { locale: wanted }, passive: true, signal: asking.signal })
      .then(setServed, () => {})
    return () => asking.abort()
  }, [client, wanted, isKnown])

  return useMemo(() => createTranslator(english, served?.locale, served?.messages), [english, served])
}
