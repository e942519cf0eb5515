import { HallpassError, hasCode } from '@hallpass/client'
import { useQuery } from '@tanstack/react-query'
import { setServerTime } from '../ui/clock.ts'
import { takeActivity } from './activity.ts'
import { client, pollMs } from './api.ts'
import type { Pending } from './feature.ts'
import { queryClient } from './query-client.ts'
import { signOutReason } from './signed-out-reasons.ts'
import type { Me } from './viewer.ts'
import { afterWrites } from './writes.ts'

export type SessionState =
  | { status: 'signed_in'; me: Me }
  | { status: 'pending'; step: Pending }
  | { status: 'signed_out'; reason: string | undefined }

/** The one `reason` for which the session has not ended, and may be accepted again without a sign-in. */
export const missingProof = 'device_proof_missing'

const queryKey = ['session']

/** Why the session is said to have ended. By the time that is checked, the cookie may be gone. */
let reportedReason: string | undefined

let isStepHeld = false

/** Keeps a pending step on the screen after the server has let the session in, while it has more to show. */
export function holdPendingStep(held: boolean) {
  isStepHeld = held
}

async function ask(passive: boolean): Promise<SessionState> {
  try {
    const me = await client.call('GET /v2/auth/me', { passive })
    setServerTime(me.now)
    reportedReason = undefined
    return { status: 'signed_in', me }
  } catch (error) {
    if (hasCode(error, 'password_change_required')) return { status: 'pending', step: 'password_change' }
    if (hasCode(error, 'mfa_enrollment_required')) return { status: 'pending', step: 'mfa_enrollment' }
    if (hasCode(error, 'device_proof_required') && error.details.reason !== 'device_unbound') {
      return { status: 'signed_out', reason: missingProof }
    }
    if (!(error instanceof HallpassError) || error.status !== 401) throw error
    return { status: 'signed_out', reason: signOutReason(error.code, error.details.reason) }
  }
}

async function readSession(): Promise<SessionState> {
  const before = queryClient.getQueryData<SessionState>(queryKey)
  // Filling in a form sends no request, so the poll reports it.
  const first = await ask(!takeActivity() && before !== undefined)
  if (isStepHeld && before?.status === 'pending' && first.status === 'signed_in') return before
  if (first.status !== 'signed_out' || before?.status !== 'signed_in') return first
  // A password change may have replaced the cookie while the question was on its way.
  await afterWrites()
  const second = await ask(true)
  if (second.status !== 'signed_out') return second
  // A browser drops the cookie when it expires, which leaves the server nothing to give a reason for.
  const { session, now } = before.me
  const age = Date.now() - (queryClient.getQueryState(queryKey)?.dataUpdatedAt ?? 0)
  const ranOut = session && Date.parse(session.ends_at) < Date.parse(now) + age + 2000
  return { status: 'signed_out', reason: first.reason ?? reportedReason ?? (ranOut ? 'expired' : 'ended') }
}

/** Only a 401 gives `signed_out`. In an outage the query fails, and keeps its last answer. */
export function useSession({ poll }: { poll: boolean }) {
  return useQuery({
    queryKey,
    queryFn: readSession,
    refetchInterval: poll && pollMs,
    refetchOnWindowFocus: poll,
  })
}

/** What the page has already learnt of the session. It asks nothing itself. */
export function useKnownSession() {
  return useQuery({ queryKey, queryFn: readSession, enabled: false }).data
}

/** Says that the session may have ended or changed. The server is asked, and if it has ended the page leaves. */
export async function checkSession(why?: {
  code: string
  reason?: string
}): Promise<SessionState | undefined> {
  reportedReason = (why && signOutReason(why.code, why.reason)) ?? reportedReason
  // An answer that is already on its way may be from before the change.
  await queryClient.cancelQueries({ queryKey })
  return queryClient.fetchQuery({ queryKey, queryFn: readSession }).catch(() => undefined)
}

client.subscribe((event) => void checkSession(event.type === 'signed_out' ? event : undefined))
