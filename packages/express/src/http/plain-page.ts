import { hash } from 'node:crypto'
import type { ServerResponse } from 'node:http'
import type { Translate } from '@hallpass/contract/messages/catalogue'
import { type Config, translatorFor } from '@hallpass/core'
import escapeHtml from 'escape-html'
import { faviconOf, imageSource, pageBrand } from './page-brand.ts'

const styleWith = (fill = '#4f52d3') => `
:root { color-scheme: light dark; font: 0.8125rem/1.5 Inter, system-ui, sans-serif }
body { margin: 0; padding: 18vh 16px 16px; background: light-dark(#f6f6f8, #0d0e10); color: light-dark(#1a1b1f, #ececef) }
header, footer { display: flex; align-items: center; justify-content: center; gap: 8px; margin: 24px 0; overflow-wrap: anywhere }
header { font-size: 15px; font-weight: 600 }
header img { max-width: 128px; height: 22px; object-fit: contain }
main { box-sizing: border-box; max-width: 400px; margin: auto; padding: 28px; overflow-wrap: anywhere;
  border: 1px solid light-dark(#e5e5ea, #282a30); border-radius: 10px; background: light-dark(#fff, #151619) }
h1 { margin: 0 0 8px; font-size: 20px; font-weight: 600 }
p { margin: 0 0 20px }
p, footer a { color: light-dark(#5f626c, #9fa3ad) }
main a, button { display: block; box-sizing: border-box; width: 100%; margin-top: 12px; padding: 8px; border: 0;
  border-radius: 6px; background: ${fill}; color: #fff; font: inherit; text-align: center; text-decoration: none }`

const source = (text: string) => `'sha256-${hash('sha256', text, 'base64')}'`

export const link = (url: string, label: string) => `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>`
export const paragraph = (text: string) => `<p>${escapeHtml(text)}</p>`

interface PlainPage {
  status?: number
  title: string
  /** HTML. */
  body: string
  /** Why something failed, for a program that reads the page. */
  reason?: string
  script?: string
  /**
   * Where else its form may post to, as sources of a Content Security Policy. Such a page has no origin, so a target
   * that a tenant chose gets a request from another site, even if it is a route of the app's.
   */
  postsTo?: string
  /** A URL to go on to at once, unless the script has left already. */
  refresh?: string
  /** It stands in for a page of the app's, which decides for itself who may frame it. */
  inApp?: boolean
}

/** A page that can carry a status and needs none of our files, with the brand and in the request's language. */
export async function sendPage(
  config: Config,
  res: ServerResponse,
  write: (t: Translate) => PlainPage,
): Promise<void> {
  const t = await translatorFor(config, res.req.headers['accept-language'])
  const { status = 200, title, body, reason, script, postsTo, refresh, inApp } = write(t)
  const { name, logo, home, colors } = pageBrand(config.brand, res.req)
  const icon = faviconOf(config.brand)
  const style = styleWith(colors?.fill)
  const policy = [
    "default-src 'none'",
    `style-src ${source(style)}`,
    script && `script-src ${source(script)}`,
    icon && `img-src ${imageSource(icon)}`,
    "base-uri 'none'",
    !inApp && "frame-ancestors 'none'",
    postsTo && 'sandbox allow-forms allow-scripts',
    postsTo ? `form-action 'self' ${postsTo}` : "form-action 'self'",
  ]
  const html = [
    `<!doctype html><html lang="${t.locale}"><meta charset="utf-8">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex">',
    `<title>${escapeHtml(name ? `${title} · ${name}` : title)}</title><style>${style}</style>`,
    icon && `<link rel="icon" href="${escapeHtml(icon)}">`,
    icon &&
      `<header>${logo ? `<img src="${escapeHtml(logo)}" alt="">` : ''}${escapeHtml(name ?? '')}</header>`,
    `<main${reason ? ` data-reason="${escapeHtml(reason)}"` : ''}><h1>${escapeHtml(title)}</h1>${body}</main>`,
    home && `<footer>${link(home.url, t('common.backToApp', { app: home.name }))}</footer>`,
    script && `<script>${script}</script>`,
    refresh && `<meta http-equiv="refresh" content="0; url=${escapeHtml(refresh)}">`,
    '</html>',
  ]
  res.writeHead(status, {
    'Content-Type': 'text/html; charset=utf-8',
    'Cache-Control': 'no-store',
    'Content-Security-Policy': policy.filter(Boolean).join('; '),
    // A callback's URL holds the provider's code, which the next page has no need of.
    'Referrer-Policy': 'strict-origin',
  })
  res.end(html.filter(Boolean).join(''))
}
