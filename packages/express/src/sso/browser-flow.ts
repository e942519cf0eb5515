import { HallpassError } from '@hallpass/contract'
import { safeNext } from '@hallpass/contract/next-url'
import {
  type Assertion,
  actorOf,
  beginFlow,
  type Flow,
  finishReauthentication,
  finishSignIn,
  flowExpired,
  getEnabledProvider,
  interruptionOf,
  isProviderUnavailable,
  type Proved,
  type Provider,
  providerUrls,
  recordFailure,
  verifyAnswer,
} from '@hallpass/core'
import { header } from '../http/connection.ts'
import { redirect, withQuery } from '../http/navigation.ts'
import { asRefusal, setRefusalHeaders } from '../http/refusal.ts'
import type { Call } from '../routing/call.ts'
import { answerRotation, answerSignIn, assertTls, signInRequest } from '../sign-in.ts'
import { FlowCookies } from './flow-cookies.ts'
import { askToContinue, type FailureTitle, moveOn, postAgain, postTo, showFailure } from './pages.ts'

type Step = Pick<Call<{ access: 'public' }>, 'core' | 'instance' | 'req' | 'res' | 'ip'>

/** What has been learnt by the time that a step fails. */
interface Known {
  provider?: Provider
  next?: string
  assertion?: Assertion
}

/** With the rest of a flow, this is as much as a cookie holds. */
const longestNext = 2000

export const rawQuery = (url: string) => url.replace(/^[^?]*\??/, '')

export function mountUrl({ instance, req }: Pick<Step, 'instance' | 'req'>): string {
  return instance.mount.urlFor(req, instance.connection(req))
}

/** The browser's live session. An outage is not taken for having none. */
export async function heldSession({ instance, req, res }: Step) {
  const identity = await instance.identities.of(req, res)
  if (!identity.grant && identity.refusal.status >= 500) throw identity.refusal
  return identity.grant?.auth.session ? identity.grant : null
}

function signInPage({ instance, req }: Step, { provider, next }: Known, more = {}): string {
  const query = { ...(provider && { tenant: provider.tenant_id }), ...(next && { next }), ...more }
  return withQuery(`${instance.mount.pathFor(req)}/login`, query)
}

/** A person is looking, so every failure is answered with a page. */
export async function asPage(step: Step, work: (known: Known) => Promise<void>, title?: FailureTitle) {
  const { core, res, ip } = step
  const known: Known = {}
  try {
    await work(known)
  } catch (thrown) {
    const error = asRefusal(core, thrown)
    const { provider, assertion } = known
    if (isProviderUnavailable(error)) {
      core.logger.warn({ provider: provider?.id }, `A provider failed: ${error.message}`)
    } else if (provider && error.status < 500) {
      await recordFailure(core, { provider, error, ip, assertion })
    }
    setRefusalHeaders(core, res, error)
    await showFailure(step, error, signInPage(step, known), title)
  }
}

/** A provider that knows the user answers at once, so another site or a prefetch could start a session unasked. */
function mayBeUnasked({ core, req }: Step): boolean {
  if (header(req, 'sec-purpose') !== undefined) return true
  const site = header(req, 'sec-fetch-site')
  if (site !== 'cross-site' && site !== 'same-site') return false
  const referrer = req.headers.referer ?? ''
  return !(URL.canParse(referrer) && core.config.trustedOrigins.includes(new URL(referrer).origin))
}

async function leaveFor(
  step: Step,
  provider: Provider,
  wanted: Pick<Flow, 'next' | 'sessionId' | 'forceLogin' | 'isRetry'>,
) {
  const { core, instance, req, res } = step
  const urls = providerUrls(core.config, provider, mountUrl(step))
  const { destination, flow } = await beginFlow(core, provider, urls, wanted)
  new FlowCookies(instance, req, res).keep(provider, flow)
  if (destination.form) await postTo(step, destination.url, destination.form)
  // After a form of ours, its page's policy would block a redirect to another site.
  else if (req.method === 'POST') await moveOn(step, destination.url)
  else redirect(res, destination.url)
}

export function start(step: Step, id: string, query: { next?: string; reauth?: boolean }): Promise<void> {
  const { core, instance, req } = step
  return asPage(step, async (known) => {
    assertTls(instance, req)
    const provider = await getEnabledProvider(core, id)
    if (mayBeUnasked(step))
      return askToContinue(step, provider.name, `?${new URLSearchParams(rawQuery(req.url))}`)
    const urls = providerUrls(core.config, provider, mountUrl(step))
    const asked = safeNext(query.next ?? null, new URL(urls.callback).origin, core.config.trustedOrigins)
    const fits = asked !== null && JSON.stringify(asked).length <= longestNext
    const next = fits ? asked : new URL(core.config.brand.homeUrl ?? 'admin', urls.after_logout).href
    Object.assign(known, { provider, next })

    const sessionId = (await heldSession(step))?.auth.session?.id ?? null
    await leaveFor(step, provider, { next, sessionId, forceLogin: query.reauth ?? false })
  })
}

async function finish(step: Step, proved: Proved): Promise<string> {
  const { core, instance, req, res, ip } = step
  const { provider, flow } = proved
  const held = await heldSession(step)
  if (flow.forceLogin) {
    if (held === null) throw new HallpassError('unauthenticated', 'Your session has ended. Sign in again.')
    answerRotation(step, await finishReauthentication(core, actorOf(held, ip), proved))
    return flow.next
  }
  const outcome = await finishSignIn(
    core,
    proved,
    signInRequest(instance, req),
    held?.auth.session?.id ?? null,
  )
  if (outcome instanceof HallpassError) {
    new FlowCookies(instance, req, res).keepChallenge(outcome.details)
    return signInPage(step, { provider, next: flow.next }, { step: 'second_factor' })
  }
  if (outcome) answerSignIn(instance, req, res, outcome)
  return outcome?.pending ? signInPage(step, { provider, next: flow.next }) : flow.next
}

export function callback(step: Step, id: string, type: Provider['type'], answer: URLSearchParams) {
  const { core, instance, req, res } = step
  return asPage(step, async (known) => {
    assertTls(instance, req)
    const provider = await getEnabledProvider(core, id)
    known.provider = provider
    if (provider.type !== type) throw flowExpired()
    const state = answer.get(type === 'oidc' ? 'state' : 'RelayState')
    const cookies = new FlowCookies(instance, req, res)
    const flow = state ? cookies.find(provider, state) : undefined

    const interruption = await interruptionOf(provider, answer)
    if (interruption === 'unsolicited' && !flow) {
      // Anyone can post an assertion for an account of their own, so only a sign-in that we start counts.
      const anew = state && state.length <= longestNext ? withQuery('start', { next: state }) : 'start'
      // A redirect from a page of ours would pass for the user's click, and one after a flow of ours could loop.
      const mustAsk = answer.has('resumed') || cookies.hasAny()
      return mustAsk ? askToContinue(step, provider.name, anew) : redirect(res, anew, 303)
    }
    if (!state) throw flowExpired()

    // Coming from the provider's site, the browser holds cookies back: the session that is to be replaced or
    // confirmed, and on plain HTTP a SAML flow. It is asked once more, from a page of ours.
    const hasSession = instance.cookies.read(req, instance.connection(req)).length > 0
    const mayHaveOne = header(req, 'sec-fetch-site') === 'cross-site' || Boolean(flow?.sessionId)
    if (!answer.has('resumed') && ((!flow && type === 'saml') || (mayHaveOne && !hasSession))) {
      answer.set('resumed', 'true')
      return type === 'oidc' ? moveOn(step, `callback?${answer}`) : postAgain(step, answer)
    }
    // A provider's login page can outlast our flow.
    if (!flow && interruption === 'timed_out') return askToContinue(step, provider.name, 'start')
    if (!flow) throw flowExpired()
    known.next = flow.next
    cookies.drop(flow)
    if (interruption === 'timed_out') {
      const { next, sessionId, forceLogin, isRetry } = flow
      if (isRetry) throw flowExpired()
      return leaveFor(step, provider, { next, sessionId, forceLogin, isRetry: true })
    }

    const urls = providerUrls(core.config, provider, mountUrl(step))
    known.assertion = await verifyAnswer(core, provider, urls, flow, answer)
    await moveOn(step, await finish(step, { provider, flow, assertion: known.assertion }))
  })
}
