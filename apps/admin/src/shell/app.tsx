import { useLayoutEffect } from 'react'
import { Route, Routes } from 'react-router'
import { language, t } from '../ui/language.ts'
import { EntryPage } from '../ui/page.tsx'
import { Boundary, ErrorState, Loading } from '../ui/states.tsx'
import { useApi } from './api.ts'
import { showLanguage, usePreferredLanguage } from './choose-language.ts'
import { ConfigContext } from './config.ts'
import { lazily } from './feature.ts'
import { features } from './features.tsx'
import { useKnownSession } from './session.ts'
import type { Me } from './viewer.ts'

const SessionGate = lazily(() => import('./session-gate.tsx'), 'SessionGate')
const publicPages = features.flatMap((feature) => feature.publicPages ?? [])

function Preferred({ me }: { me: Me }) {
  const preferred = usePreferredLanguage(me)
  useLayoutEffect(() => preferred && showLanguage(preferred), [preferred])
  return null
}

/** A public page may find that someone is signed in, as when it asks them to confirm who they are. */
function FollowSession() {
  const session = useKnownSession()
  return session?.status === 'signed_in' && <Preferred me={session.me} />
}

export function App() {
  language.useValue()
  const config = useApi('GET /v2/auth/config', { passive: true })
  if (!config.data) {
    if (!config.error) return <Loading />
    return (
      <EntryPage title={t('common.notAvailable')}>
        <ErrorState error={config.error} onRetry={() => config.refetch()} />
      </EntryPage>
    )
  }
  return (
    <ConfigContext value={config.data}>
      <Boundary>
        <Routes>
          {publicPages.map((page) => (
            <Route
              key={page.path}
              path={page.path}
              element={
                <>
                  <page.component />
                  <FollowSession />
                </>
              }
            />
          ))}
          <Route path="*" element={<SessionGate />} />
        </Routes>
      </Boundary>
    </ConfigContext>
  )
}
