import { HallpassError, hasCode } from '@hallpass/contract/errors'
import type { SessionJson } from '@hallpass/contract/sessions'
import type { SignedInJson } from '@hallpass/contract/signed-in'
import type { UserJson } from '@hallpass/contract/user'
import {
  createContext,
  type ReactNode,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react'
import type { Answer } from '../calls.ts'
import type { Client } from '../client.ts'
import { watchSession } from '../live/watch-session.ts'
import { pageClient, providedClients } from '../page-clients.ts'

type Me = Answer<'GET /v2/auth/me'>

const unknownDetails = {
  last_ip_address: null,
  location: null,
  last_location: null,
  protection: 'none',
  impersonator: null,
} as const

/** An older server's answer lacks these. */
type Newer = keyof typeof unknownDetails | 'ends_at'
type GivenMe = Omit<Me, 'session' | 'impersonator'> &
  Partial<Pick<Me, 'impersonator'>> & { session: (Omit<SessionJson, Newer> & Partial<SessionJson>) | null }

function completed({ session, ...me }: GivenMe): Me {
  return {
    impersonator: null,
    ...me,
    session: session && { ends_at: session.expires_at, ...unknownDetails, ...session },
  }
}

export interface Auth extends Pick<Client, 'login' | 'logout'> {
  /** `error` means that the server could not say who this is. The user may well be signed in. */
  status: 'loading' | 'signed_in' | 'signed_out' | 'pending' | 'error'
  /** What the user must do before their session opens anything. The sign-in page leads them through it. */
  pending: SignedInJson['pending']
  user: UserJson | null
  session: SessionJson | null
  /** The admin who is viewing as `user`. */
  impersonator: Me['impersonator']
  /** While signed out, why the server ended the session, such as `impersonation_ended`. */
  endReason: string | null
  permissions: readonly string[]
  /** Why the last check failed. The user from before it is kept, unless its code is `device_proof_required`. */
  error: Error | null
  reload(): Promise<void>
  client: Client
}

export interface HallpassProviderProps {
  /** Without one, a client is made from `baseUrl` (`/auth` by default) and `mode`. */
  client?: Client
  baseUrl?: string
  mode?: Client['mode']
  /** What `getSession` gave on the server, so that the first render already knows the user. */
  initialSession?: GivenMe | null
  /** Hears of a revocation or a lost permission at once, over one connection for all tabs. Off by default. */
  live?: boolean
  children?: ReactNode
}

interface Known {
  me: Me | null | undefined
  pending?: Auth['pending']
  endReason?: string
  error: Error | null
}

const AuthContext = createContext<Auth | null>(null)

export function HallpassProvider({
  client: given,
  baseUrl,
  mode,
  initialSession,
  live = false,
  children,
}: HallpassProviderProps) {
  const client = useMemo(() => given ?? pageClient(baseUrl, mode), [given, baseUrl, mode])
  const [known, setKnown] = useState<Known>(() => ({
    me: initialSession && completed(initialSession),
    error: null,
  }))
  const latest = useRef<object>(null)
  const loading = useRef(Promise.resolve())

  const reload = useCallback(() => {
    const turn = {}
    latest.current = turn
    loading.current = whoIsThis(client).then((answer) => {
      if (latest.current === turn) setKnown((before) => ({ ...before, ...answer }))
    })
    return loading.current
  }, [client])

  useEffect(() => {
    const stop = client.subscribe((event) => {
      latest.current = null
      // A sign-in may be another user's, so the last one is forgotten before the new one is known.
      setKnown(
        event.type === 'signed_out'
          ? { me: null, endReason: event.reason, error: null }
          : { me: undefined, error: null },
      )
      if (event.type === 'signed_in') reload()
    })
    const reloadIfVisible = () => document.visibilityState === 'visible' && reload()
    globalThis.document?.addEventListener('visibilitychange', reloadIfVisible)
    providedClients.push(client)
    reload()
    return () => {
      stop()
      globalThis.document?.removeEventListener('visibilitychange', reloadIfVisible)
      providedClients.splice(providedClients.indexOf(client), 1)
    }
  }, [client, reload])

  const watched = live ? known.me?.session?.id : undefined
  useEffect(() => (watched ? watchSession(client, watched, reload) : undefined), [client, watched, reload])

  useEffect(() => {
    if (!mayGetProof(known.error)) return
    const timer = setTimeout(reload, proofRetryMs)
    return () => clearTimeout(timer)
  }, [known.error, reload])

  const login: Client['login'] = useCallback(
    async (input) => {
      const signedIn = await client.login(input)
      await loading.current
      return signedIn
    },
    [client],
  )

  const auth = useMemo(
    (): Auth => ({
      status: statusOf(known),
      pending: known.pending ?? null,
      user: known.me?.user ?? null,
      session: known.me?.session ?? null,
      impersonator: known.me?.impersonator ?? null,
      endReason: (known.me === null && known.endReason) || null,
      permissions: known.me?.permissions ?? [],
      error: known.error,
      login,
      logout: client.logout,
      reload,
      client,
    }),
    [known, client, login, reload],
  )
  return <AuthContext.Provider value={auth}>{children}</AuthContext.Provider>
}

export function useAuth(): Auth {
  const auth = useContext(AuthContext)
  if (!auth) throw new Error('Put a <HallpassProvider> above the components that use Hallpass.')
  return auth
}

const pendingSteps = ['password_change', 'mfa_enrollment'] as const

const proofRetryMs = 5000

/** A browser that has missed a refresh of its proof tries again with a later request. */
function mayGetProof(error: unknown): boolean {
  return hasCode(error, 'device_proof_required') && error.details.reason !== 'device_unbound'
}

async function whoIsThis(client: Client, isRetry = false): Promise<Partial<Known>> {
  try {
    return { me: await client.call('GET /v2/auth/me', { passive: true }), pending: null, error: null }
  } catch (error) {
    if (mayGetProof(error) && !isRetry) return whoIsThis(client, true)
    // The session is alive, but no request of its user is accepted for now.
    if (hasCode(error, 'device_proof_required')) return { me: undefined, pending: null, error }
    const pending = pendingSteps.find((step) => hasCode(error, `${step}_required`)) ?? null
    const refused = pending || (error instanceof HallpassError && error.status === 401)
    const endReason = hasCode(error, 'session_revoked', 'session_expired') ? error.details.reason : undefined
    return refused ? { me: null, pending, endReason, error: null } : { error: error as Error }
  }
}

function statusOf({ me, pending, error }: Known): Auth['status'] {
  if (pending) return 'pending'
  if (me === undefined) return error ? 'error' : 'loading'
  return me ? 'signed_in' : 'signed_out'
}
