import { Route, Routes } from 'react-router'
import { language, t } from '../ui/language.ts'
import { EntryPage } from '../ui/page.tsx'
import { Boundary, ErrorState, Loading } from '../ui/states.tsx'
import { useApi } from './api.ts'
import { ConfigContext } from './config.ts'
import { lazily } from './feature.ts'
import { features } from './features.tsx'

const SessionGate = lazily(() => import('./session-gate.tsx'), 'SessionGate')
const publicPages = features.flatMap((feature) => feature.publicPages ?? [])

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
            <Route key={page.path} path={page.path} element={<page.component />} />
          ))}
          <Route path="*" element={<SessionGate />} />
        </Routes>
      </Boundary>
    </ConfigContext>
  )
}
