import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Config } from '@hallpass/core'
import type { Instance } from '../instance.ts'
import { hasHeaderCredential } from '../presented.ts'
import { header } from './connection.ts'
import { link, sendPage } from './plain-page.ts'

/** A browser is loading a page, so a redirect serves it better than JSON. */
export function isNavigation(instance: Instance, req: IncomingMessage): boolean {
  if (req.method !== 'GET' && req.method !== 'HEAD') return false
  if (header(req, 'sec-fetch-mode') === 'navigate') return true
  // Some HTTP libraries accept HTML by default, and their users need the 401 to know when to refresh.
  return (req.headers.accept?.includes('text/html') ?? false) && !hasHeaderCredential(instance, req)
}

export function redirect(res: ServerResponse, location: string, status = 302): void {
  const encoded = location.replace(/[^\x21-\x7e]+/g, (text) => encodeURI(Buffer.from(text).toString()))
  res.writeHead(status, { Location: encoded, 'Cache-Control': 'no-store' }).end()
}

export function withQuery(url: string, query: Record<string, string>): string {
  const [address = '', fragment] = url.split('#')
  const joined = `${address}${address.includes('?') ? '&' : '?'}${new URLSearchParams(query)}`
  return fragment === undefined ? joined : `${joined}#${fragment}`
}

// Going to the page's own URL only scrolls if that has a fragment, so the page first takes another URL.
// `location.reload()` would not do: a browser may count it as coming from the other site again.
const reload =
  "const{href,search}=location;stop();history.replaceState(null,'',(search||'?')+'&');location.replace(href)"

/** A link from another site arrives without a Strict cookie. The reload is our own, so it has it. */
export function reloadFromThisSite(config: Config, res: ServerResponse): Promise<void> {
  return sendPage(config, res, (t) => ({
    title: t('page.oneMoment'),
    body: link('', t('common.continue')),
    script: reload,
    // Where scripts are blocked the page still opens, without its fragment.
    refresh: /\?.*/s.exec(res.req.url ?? '')?.[0] ?? '?',
    inApp: true,
  }))
}
