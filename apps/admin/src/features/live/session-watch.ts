import { watchSession } from '@hallpass/client/live/watch-session'
import { useEffect } from 'react'
import { client } from '../../shell/api.ts'
import { checkSession } from '../../shell/session.ts'
import { useViewer } from '../../shell/viewer.ts'

/** Has every tab check its session as soon as the server says that it has changed. */
export function SessionWatch() {
  const sessionId = useViewer().session?.id
  useEffect(() => {
    if (sessionId === undefined) return
    return watchSession(client, sessionId, (ending) => void checkSession(ending ?? undefined))
  }, [sessionId])
  return null
}
