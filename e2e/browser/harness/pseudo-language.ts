import english from '@hallpass/contract/messages/en/index'
import { createTranslator } from '@hallpass/contract/messages/translator'
import type { BrowserContext } from '@playwright/test'

// Every text in Greek letters, as the language `el`, so that Intl writes no Latin ones either.
// Any Latin word on a page is then data, or a text that is not from the catalogue.
const greek = 'αβψδεφγηιξκλμνοπϙρστθωςχυζ'
const respell = (text: string) =>
  text.replace(/\{\w+\}|[a-z]/gi, (found) =>
    found.length > 1 ? found : greek[Number.parseInt(found, 36) - 10],
  )

const messages = JSON.parse(JSON.stringify(english), (_, value) =>
  typeof value === 'string' ? respell(value) : value,
)

export const pseudoSettings = { LOCALES: 'el', MESSAGES: JSON.stringify({ el: messages }) }
export const pseudo = createTranslator(english, 'el', messages)

function watchPage() {
  const seen = new Set()
  const report = () => {
    if (document.readyState === 'loading') return
    const texts = []
    for (const element of document.querySelectorAll('title, body *')) {
      // Tokens and codes, names of timezones, and a user agent in its tooltip.
      if (element.closest('code, script, noscript, .timezone option:not([value=""]), .tooltip')) continue
      texts.push(...['aria-label', 'title', 'placeholder', 'alt'].map((name) => element.getAttribute(name)))
      texts.push(...[...element.childNodes].map((node) => node.nodeValue))
    }
    const fresh = texts.filter((text) => /[a-z]/i.test(text ?? '') && !seen.has(text) && seen.add(text))
    if (fresh.length > 0) window.sawTexts(fresh)
  }
  document.addEventListener('DOMContentLoaded', report)
  new MutationObserver(report).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  })
}

/** Collects every text that any page ever shows, however briefly, with a Latin word that `data` does not match. */
export async function watchForEnglish(context: BrowserContext, data: RegExp): Promise<Set<string>> {
  const found = new Set<string>()
  await context.exposeFunction('sawTexts', (texts: string[]) => {
    for (const text of texts) if (/[a-z]{2}/i.test(text.replaceAll(data, ''))) found.add(text)
  })
  await context.addInitScript(watchPage)
  return found
}
