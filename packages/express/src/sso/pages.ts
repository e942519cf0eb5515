import { hash } from 'node:crypto'
import type { ServerResponse } from 'node:http'
import type { HallpassError } from '@hallpass/contract'
import escapeHtml from 'escape-html'

// The pages between a provider and the app are written here: they must carry a status, and need no other file.

const style = `
:root { color-scheme: light dark; font: 0.8125rem/1.5 Inter, system-ui, sans-serif }
body { margin: 0; padding: 18vh 16px 16px; background: light-dark(#f6f6f8, #0d0e10); color: light-dark(#1a1b1f, #ececef) }
main { box-sizing: border-box; max-width: 400px; margin: auto; padding: 28px; overflow-wrap: anywhere;
  border: 1px solid light-dark(#e5e5ea, #282a30); border-radius: 10px; background: light-dark(#fff, #151619) }
h1 { margin: 0 0 8px; font-size: 20px; font-weight: 600 }
p { margin: 0 0 20px; color: light-dark(#5f626c, #9fa3ad) }
a, button { display: block; box-sizing: border-box; width: 100%; margin-top: 12px; padding: 8px; border: 0;
  border-radius: 6px; background: #4f52d3; color: #fff; font: inherit; text-align: center; text-decoration: none }`
const submit = 'document.forms[0].submit()'

const source = (text: string) => `'sha256-${hash('sha256', text, 'base64')}'`
const policy = `default-src 'none'; style-src ${source(style)}; script-src ${source(submit)}; base-uri 'none'; frame-ancestors 'none'`

/**
 * Browsers apply `form-action` to the redirects after a POST too, and a provider's login page may be on a sibling of
 * the host that takes the form. A hostname that a policy cannot spell, such as one with a ";", stays out of it.
 */
function providerSources({ protocol, hostname, port, origin }: URL): string {
  if (!/^[a-z\d.-]+$/.test(hostname)) return protocol
  const parent = /^[^.]+\.(.+\.[a-z][^.]*)$/.exec(hostname)?.[1]
  return parent ? `${origin} ${protocol}//*.${parent}${port && `:${port}`}` : origin
}

export function sendPage(
  res: ServerResponse,
  status: number,
  title: string,
  body: string,
  { head = '', formAction = "'self'" } = {},
): void {
  res.writeHead(status, {
    'Content-Type': 'text/html; charset=utf-8',
    'Cache-Control': 'no-store',
    'Content-Security-Policy': `${policy}; form-action ${formAction}`,
    // The callback's URL holds the provider's code, which the next page has no need of.
    'Referrer-Policy': 'strict-origin',
  })
  res.end(
    `<!doctype html><html lang="en"><meta charset="utf-8">${head}` +
      '<meta name="viewport" content="width=device-width, initial-scale=1"><meta name="robots" content="noindex">' +
      `<title>${title}</title><style>${style}</style>${body}</html>`,
  )
}

export const link = (url: string, label: string) => `<a href="${escapeHtml(url)}">${escapeHtml(label)}</a>`

/** A redirect would still count as coming from the provider's site, and so go without the Strict cookie. */
export function moveOn(res: ServerResponse, url: string): void {
  const refresh = `<meta http-equiv="refresh" content="0; url=${escapeHtml(url)}">`
  sendPage(res, 200, 'Signing in', `<main><h1>Signing in</h1>${link(url, 'Continue')}</main>`, {
    head: refresh,
  })
}

function autoPost(res: ServerResponse, action: string, fields: URLSearchParams, formAction?: string): void {
  const inputs = [...fields].map(
    ([name, value]) => `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}">`,
  )
  const form = `<form method="post" action="${escapeHtml(action)}">${inputs.join('')}<button>Continue</button></form>`
  sendPage(res, 200, 'Signing in', `<main><h1>Signing in</h1>${form}</main><script>${submit}</script>`, {
    formAction,
  })
}

/** As `moveOn`, for a POST: it sends these fields to the URL that it was loaded from. */
export function postAgain(res: ServerResponse, fields: URLSearchParams): void {
  autoPost(res, 'callback', fields)
}

/** SAML's POST binding. */
export function postTo(res: ServerResponse, url: string, fields: Record<string, string>): void {
  autoPost(res, url, new URLSearchParams(fields), `'self' ${providerSources(new URL(url))}`)
}

/** Its link starts the sign-in, now from a page of ours. */
export function askToContinue(res: ServerResponse, providerName: string, startUrl: string): void {
  const onward = link(startUrl, `Continue with ${providerName}`)
  sendPage(
    res,
    200,
    'Sign in',
    `<main><h1>Sign in</h1><p>Go on only if you meant to sign in here.</p>${onward}</main>`,
  )
}

const titles = new Map([
  ['declined', 'Sign-in cancelled'],
  ['provider_unavailable', 'The provider is not answering'],
])

export function showFailure(
  res: ServerResponse,
  error: HallpassError,
  signInUrl: string,
  title = 'Not signed in',
) {
  const reason = error.details.reason ?? error.code
  const heading = titles.get(reason) ?? title
  // What exactly is wrong names hosts, so it is for the log and the console's test.
  const message =
    reason === 'provider_unavailable'
      ? 'It is down, slow, or answered with something that cannot be read. Try again shortly, or sign in another way.'
      : error.message
  const body = `<main data-reason="${escapeHtml(reason)}"><h1>${heading}</h1><p>${escapeHtml(message)}</p>`
  sendPage(res, error.status, heading, `${body}${link(signInUrl, 'Back to sign-in')}</main>`)
}
