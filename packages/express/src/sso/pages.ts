import type { ServerResponse } from 'node:http'
import type { HallpassError } from '@hallpass/contract'
import { explainError } from '@hallpass/contract/messages/explain'
import type { Config } from '@hallpass/core'
import escapeHtml from 'escape-html'
import { link, paragraph, sendPage } from '../http/plain-page.ts'

interface Exchange {
  core: { config: Config }
  res: ServerResponse
}

/** A redirect would still count as coming from the provider's site, and so go without the Strict cookie. */
export function moveOn({ core, res }: Exchange, url: string) {
  return sendPage(core.config, res, (t) => ({
    title: t('sso.signingIn'),
    body: link(url, t('common.continue')),
    refresh: url,
  }))
}

function autoPost({ core, res }: Exchange, action: string, fields: URLSearchParams, postsTo?: string) {
  const inputs = [...fields].map(
    ([name, value]) => `<input type="hidden" name="${escapeHtml(name)}" value="${escapeHtml(value)}">`,
  )
  return sendPage(core.config, res, (t) => ({
    title: t('sso.signingIn'),
    body: `<form method="post" action="${escapeHtml(action)}">${inputs.join('')}<button>${escapeHtml(t('common.continue'))}</button></form>`,
    script: 'document.forms[0].submit()',
    postsTo,
  }))
}

/** As `moveOn`, for a POST: it sends these fields to the URL that it was loaded from. */
export function postAgain(exchange: Exchange, fields: URLSearchParams) {
  return autoPost(exchange, 'callback', fields)
}

/**
 * Browsers apply `form-action` to the redirects after a POST too, and a provider's login page may be on a sibling of
 * the host that takes the form. A hostname that a policy cannot spell, such as one with a ";", stays out of it.
 */
function providerSources({ protocol, hostname, port, origin }: URL): string {
  if (!/^[a-z\d.-]+$/.test(hostname)) return protocol
  const parent = /^[^.]+\.(.+\.[a-z][^.]*)$/.exec(hostname)?.[1]
  return parent ? `${origin} ${protocol}//*.${parent}${port && `:${port}`}` : origin
}

/** SAML's POST binding. */
export function postTo(exchange: Exchange, url: string, fields: Record<string, string>) {
  return autoPost(exchange, url, new URLSearchParams(fields), providerSources(new URL(url)))
}

/** Its link starts the sign-in, now from a page of ours. */
export function askToContinue({ core, res }: Exchange, provider: string, startUrl: string) {
  return sendPage(core.config, res, (t) => ({
    title: t('signIn.title'),
    body: paragraph(t('sso.onlyIfMeant')) + link(startUrl, t('sso.continueWith', { provider })),
  }))
}

export type FailureTitle = 'signIn.failed' | 'sso.notSignedOut'

export function showFailure(
  { core, res }: Exchange,
  error: HallpassError,
  signInUrl: string,
  title: FailureTitle = 'signIn.failed',
) {
  const reason = error.details.reason ?? error.code
  const isDown = reason === 'provider_unavailable'
  return sendPage(core.config, res, (t) => {
    // What exactly is wrong with a provider names hosts, so it is for the log and the console's test.
    const message = isDown
      ? t('error.store_unavailable.provider_unavailable')
      : (explainError(t, error) ?? error.message)
    return {
      status: error.status,
      title: t(isDown ? 'sso.unavailableTitle' : reason === 'declined' ? 'sso.cancelled' : title),
      body: paragraph(message) + link(signInUrl, t('signIn.backTo')),
      reason,
    }
  })
}
