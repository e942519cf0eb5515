import type { IncomingMessage } from 'node:http'
import { type ServedPage, servedPageId } from '@hallpass/contract/served-page'
import { type Config, messagesFor, translatorFor } from '@hallpass/core'
import escapeHtml from 'escape-html'
import { faviconOf, pageBrand } from '../http/page-brand.ts'

/** Gives the pages' `index.html` the brand and the request's language. */
export async function dressPage(html: string, config: Config, req: IncomingMessage): Promise<string> {
  const { brand, locales } = config
  const t = await translatorFor(config, req.headers['accept-language'])
  const { locale } = t
  const served: ServedPage = {
    ...pageBrand(brand, req),
    locales,
    locale,
    messages: await messagesFor(config, locale),
  }
  // With no `<`, no text can end the element.
  const json = JSON.stringify(served).replaceAll('<', '\\u003c')
  const icon = faviconOf(brand)
  return html
    .replace('<html lang="en">', `<html lang="${locale}">`)
    .replace(/<title>.*<\/title>/, (ours) => (brand.name ? `<title>${escapeHtml(brand.name)}</title>` : ours))
    .replace(/<link rel="icon"[^>]*>/, (ours) =>
      icon ? `<link rel="icon" href="${escapeHtml(icon)}">` : ours,
    )
    .replace(
      /<noscript>.*<\/noscript>/,
      () => `<noscript>${escapeHtml(t('common.needsJavaScript'))}</noscript>`,
    )
    .replace('</head>', () => `<script type="application/json" id="${servedPageId}">${json}</script></head>`)
}
