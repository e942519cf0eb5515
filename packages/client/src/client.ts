import type { Sent } from '@hallpass/contract/route'
import type { Routes } from '@hallpass/contract/routes'
import type { SignedInJson } from '@hallpass/contract/signed-in'
import {
  type Answer,
  type AnyCallOptions,
  answerOf,
  type CallArguments,
  pathOf,
  type RouteKey,
  requestOf,
} from './calls.ts'
import { withCsrfToken } from './csrf-token.ts'
import { sendWith } from './send.ts'
import { type AuthEvent, AuthState, type SignedOut, type TokenStorage } from './state.ts'
import { hasTabs } from './tabs.ts'
import { tokenTransport } from './token-transport.ts'
import { hold, type Tokens } from './tokens.ts'
import {
  credentialRefused,
  endingOf,
  headersOf,
  isStream,
  type Outcome,
  sessionOver,
  type Transport,
} from './transport.ts'
import { originOf, resolveUrl } from './urls.ts'

export interface ClientOptions {
  /** Where the router is mounted: `https://api.example.com/auth`, or in a browser just `/auth`. */
  baseUrl: string
  /** `cookie` by default. */
  mode?: 'cookie' | 'token'
  /** Where tokens are kept. By default, in memory. */
  storage?: TokenStorage
  /** Names the stored tokens and the tabs that share them. Two accounts on one device need one each. */
  storageKey?: string
  /** Origins beside that of `baseUrl` to which `fetch` sends the credential. */
  origins?: readonly string[]
  /** Called once when the session ends: by a logout, on the server, or in another tab. */
  onSignedOut?: (why: SignedOut) => void
  fetch?: typeof fetch
}

export type LoginInput = Omit<Sent<Routes['POST /v2/auth/login'], 'body'>, 'mode'>

export interface Client {
  readonly mode: 'cookie' | 'token'
  /** `fetch` with the session's credential. A relative URL is resolved against `baseUrl`, as a link is. */
  fetch(input: string | URL | Request, init?: RequestInit): Promise<Response>
  /** Calls a route of the API. A refusal is thrown as a `HallpassError`. */
  call<Key extends RouteKey>(key: Key, ...options: CallArguments<Key>): Promise<Answer<Key>>
  login(input: LoginInput): Promise<SignedInJson>
  /** Asks for a reset link by mail. It resolves whether or not the email address is known. */
  forgotPassword(input: Sent<Routes['POST /v2/auth/password/forgot'], 'body'>): Promise<void>
  /** Asks for the mail whose link creates the account. It resolves whether or not the email address is known. */
  signUp(input: Sent<Routes['POST /v2/auth/sign-up'], 'body'>): Promise<void>
  /** Ends the session on the server, then here and in every tab. If the server cannot, this rejects. */
  logout(): Promise<void>
  /** Takes tokens that were issued elsewhere. Null forgets them without telling the server. */
  setTokens(tokens: Tokens | null): Promise<void>
  /** Reports each sign-in and sign-out, in any tab. Returns the function that stops it. */
  subscribe(listener: (event: AuthEvent) => void): () => void
  /** Stops listening to the other tabs. */
  close(): void
}

const signsIn = /^POST \/v2\/auth\/(login|setup)\b/
const usesLink = /^POST \/v2\/auth\/(links\/|sign-up|password\/forgot)/
const reauthenticates = /^POST \/v2\/auth\/reauthenticate(\/\w+)?$/
const touchesCookie = /^(POST \/v2\/auth\/extend$|DELETE \/v2\/auth\/sessions)/
const changesSession = /^(PUT \/v2\/auth\/password|POST .*\/(impersonate|impersonation\/end))$/

export function createClient(options: ClientOptions): Client {
  const { mode = 'cookie', baseUrl, onSignedOut } = options
  if (typeof baseUrl !== 'string') throw new TypeError('baseUrl must say where the router is mounted')
  if (mode !== 'cookie' && mode !== 'token') throw new TypeError("mode must be 'cookie' or 'token'")
  const mount = baseUrl.replace(/\/*$/, '/')
  const otherOrigins = (options.origins ?? []).map(namedOrigin)
  const credentials = mode === 'cookie' ? 'include' : 'omit'

  // Resolved at each call, so that a client with a relative baseUrl can be made during server rendering.
  const urlOf = (path: string) => resolveUrl(path, mount)
  const send = withCsrfToken((target, init) => sendWith(options.fetch ?? fetch, target, init), urlOf)
  const isNamed = (url: string) => [namedOrigin(urlOf('')), ...otherOrigins].includes(originOf(url))

  const state = new AuthState({
    // Some secure stores take only these characters in a key.
    key: options.storageKey ?? `hallpass.${mount.replace(/[^\w.-]/g, '_')}`,
    mode,
    storage: mode === 'token' ? options.storage : undefined,
    shareBetweenTabs: hasTabs(),
  })
  let everSignedIn = false
  state.subscribe((event) => {
    if (event.type === 'signed_in') everSignedIn = true
    else onSignedOut?.(event.reason ? { code: event.code, reason: event.reason } : { code: event.code })
  })

  const withCookie: Transport = async (target, init) => {
    const { epoch } = state.current
    const response = await send(target, { ...init, credentials: init.credentials ?? 'include' })
    const ended = await endingOf(response, [...sessionOver, ...credentialRefused])
    const me = urlOf('v2/auth/me')
    if (!ended || sessionOver.some((code) => code === ended.code) || target === me) {
      return { response, epoch, ended }
    }
    // It may be something else that was refused, such as a spent link.
    const check = await withCookie(me, requestOf('GET /v2/auth/me', { passive: true })).catch(() => null)
    return { response, epoch, ended: check?.ended }
  }
  const transport = mode === 'cookie' ? withCookie : tokenTransport(state, { fetch: send, urlOf, isNamed })

  /** A reauthentication may replace the credential under a request, which is then sent again. */
  const exchange: Transport = async (target, init) => {
    const { version } = state.current
    const outcome = await transport(target, init)
    if (!(await endingOf(outcome.response, ['invalid_token']))) return outcome
    const now = await state.tabs.exclusive('sign-in', () => state.load())
    if (now.epoch !== outcome.epoch || (now.confirmed ?? 0) <= version) return outcome
    const isSpent = isStream(init.body) || (typeof target !== 'string' && target.bodyUsed)
    return isSpent ? { ...outcome, ended: undefined } : transport(target, init)
  }

  async function reauthenticate(url: string, init: RequestInit): Promise<Response> {
    const outcome = await state.tabs.exclusive('sign-in', async () => {
      const outcome = await transport(url, init)
      if (!outcome.response.ok) return outcome
      const tokens = (await answerOf(outcome.response.clone())) as Tokens | undefined
      // Under the refresh lock, or a late answer to a refresh could put ended tokens back.
      await state.tabs.exclusive('refresh', async () => {
        if (state.current.epoch === outcome.epoch) await state.confirm(tokens && hold(tokens))
      })
      return outcome
    })
    return settle(outcome)
  }

  async function settle({ response, epoch, ended }: Outcome): Promise<Response> {
    if (!ended) return response
    // A password change ends the old session before its answer brings the new one, so wait for that.
    await state.tabs.exclusive('sign-in', async () => {
      if ((await state.load()).epoch === epoch && !state.current.signedOut) await state.signOut(ended)
    })
    return response
  }

  async function startSession(signIn: () => Promise<Outcome>): Promise<Response> {
    const outcome = await state.tabs.exclusive('sign-in', async () => {
      const outcome = await signIn()
      const answer = outcome.response.ok && (await answerOf(outcome.response.clone()))
      if (typeof answer === 'object' && answer !== null && 'session' in answer) {
        await state.signIn(mode === 'token' ? hold(answer as SignedInJson & Tokens) : null)
      }
      return outcome
    })
    return settle(outcome)
  }

  /** Asking who is signed in, and hearing "nobody", is no sign-out: a sign-in page would reload for ever. */
  async function askWhoByCookie(url: string, init: RequestInit): Promise<Response> {
    const outcome = await exchange(url, init)
    if (outcome.response.ok && outcome.epoch === state.current.epoch) {
      everSignedIn = true
      if (state.current.signedOut) await state.signIn(null)
    }
    return everSignedIn ? settle(outcome) : outcome.response
  }

  async function logout(): Promise<void> {
    const { tokens } = await state.load()
    const init = requestOf('POST /v2/auth/logout', { body: { refresh_token: tokens?.refresh ?? undefined } })
    const headers = new Headers(init.headers)
    if (tokens) headers.set('authorization', `Bearer ${tokens.access}`)
    await state.tabs.exclusive('sign-in', async () => {
      await answerOf(
        await send(urlOf('v2/auth/logout'), { ...init, headers, credentials, redirect: 'error' }),
      )
      await state.signOut({ code: 'logout' })
    })
  }

  async function call(key: RouteKey, given: AnyCallOptions = {}): Promise<unknown> {
    if (key === 'POST /v2/auth/logout') return logout()
    const url = urlOf(pathOf(key, given))
    const body = signsIn.test(key) && mode === 'token' ? { ...(given.body as object), mode } : given.body
    const init: RequestInit = { ...requestOf(key, { ...given, body }), credentials, redirect: 'error' }
    const anonymous = async () => ({ response: await send(url, init), epoch: state.current.epoch })

    if (signsIn.test(key)) return answerOf(await startSession(anonymous))
    if (usesLink.test(key)) return answerOf(await send(url, init))
    if (changesSession.test(key)) return answerOf(await startSession(() => transport(url, init)))
    if (reauthenticates.test(key)) return answerOf(await reauthenticate(url, init))
    // In turn with sign-ins, or an answer that is slow on the network could replace a newer cookie.
    if (touchesCookie.test(key) && mode === 'cookie') {
      return answerOf(await settle(await state.tabs.exclusive('sign-in', () => transport(url, init))))
    }
    if (key === 'GET /v2/auth/me' && mode === 'cookie') return answerOf(await askWhoByCookie(url, init))
    return answerOf(await settle(await exchange(url, init)))
  }

  return {
    mode,
    call: call as Client['call'],
    login: (input) => call('POST /v2/auth/login', { body: input }) as Promise<SignedInJson>,
    forgotPassword: async (body) => void (await call('POST /v2/auth/password/forgot', { body })),
    signUp: async (body) => void (await call('POST /v2/auth/sign-up', { body })),
    logout,
    async fetch(input, init = {}) {
      const target = typeof input === 'object' && 'url' in input ? input : urlOf(String(input))
      const url = typeof target === 'string' ? target : target.url
      if (!isNamed(url) || headersOf(target, init).has('authorization')) return send(target, init)
      return settle(await exchange(target, init))
    },
    setTokens(tokens) {
      if (mode !== 'token') throw new TypeError("setTokens needs a client with mode: 'token'")
      return tokens === null ? state.signOut({ code: 'logout' }) : state.signIn(hold(tokens))
    },
    subscribe: (listener) => state.subscribe(listener),
    close: () => state.tabs.close(),
  }
}

function namedOrigin(url: string): string {
  if (!/^https?:\/\//i.test(url)) throw new TypeError(`${url} is no origin: it must start with https://`)
  return originOf(url)
}
