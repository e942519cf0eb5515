import type { Translate } from '@hallpass/contract/messages/catalogue'
import english from '@hallpass/contract/messages/en/index'
import { createTranslator } from '@hallpass/contract/messages/translator'
import { useQuery } from '@tanstack/react-query'
import { useEffect } from 'react'
import { language } from '../ui/language.ts'
import { client } from './api.ts'
import { queryClient } from './query-client.ts'
import { served } from './served.ts'
import type { Me } from './viewer.ts'

const key = 'hallpass.locale'

/** The console is not translated, so the parts that it shares with other pages must not be either. */
export const consoleLanguage = createTranslator(english)

const browsers = createTranslator(english, served.locale, served.messages)

export function showLanguage(chosen: Translate) {
  document.documentElement.lang = chosen.locale
  language.set(chosen)
}

function queryFor(preference: string | null | undefined) {
  const locale = preference && served.locales.includes(preference) ? preference : served.locale
  return {
    queryKey: ['language', locale],
    async queryFn() {
      const answer = await client.call('GET /v2/auth/messages', { query: { locale }, passive: true })
      return createTranslator(english, answer.locale, answer.messages)
    },
    initialData: locale === served.locale ? () => browsers : undefined,
    staleTime: 'static',
  } as const
}

function lastPreferred(): string | null {
  try {
    return localStorage.getItem(key)
  } catch {
    return null
  }
}

/** Before anyone is signed in, the language is the one last preferred in this browser, or else the browser's own. */
export async function restoreLanguage() {
  try {
    showLanguage(await queryClient.fetchQuery(queryFor(lastPreferred())))
  } catch {
    showLanguage(browsers)
  }
}

/** The texts that the reader prefers, who is the admin in an impersonation. Undefined while the first are on their way. */
export function usePreferredLanguage({ user, impersonator }: Me): Translate | undefined {
  const preference = impersonator ? lastPreferred() : user.preferences.locale
  const { data, isError } = useQuery({ ...queryFor(preference), placeholderData: (before) => before })

  useEffect(() => {
    try {
      if (preference) localStorage.setItem(key, preference)
      else localStorage.removeItem(key)
    } catch {
      // Storage can be turned off.
    }
  }, [preference])

  return isError ? browsers : data
}
