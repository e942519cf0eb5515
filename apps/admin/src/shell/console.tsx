import type { Translate } from '@hallpass/contract/messages/catalogue'
import { Compass, Lock } from 'lucide-react'
import { useEffect, useLayoutEffect, useRef } from 'react'
import { Link, matchPath, Navigate, Route, Routes } from 'react-router'
import { Button } from '../ui/button.tsx'
import { rich, t } from '../ui/language.ts'
import { Page } from '../ui/page.tsx'
import { Boundary, Empty } from '../ui/states.tsx'
import { consoleLanguage, showLanguage } from './choose-language.ts'
import type { PageEntry } from './feature.ts'
import { isFor, pages, Slots } from './features.tsx'
import { useKeptFocus } from './keep-focus.ts'
import { navEntries, Sidebar } from './sidebar.tsx'
import { useShownLocation } from './unsaved.tsx'
import { useViewer } from './viewer.ts'

export function Console({ stale, preferred }: { stale: boolean; preferred: Translate }) {
  const viewer = useViewer()
  const { location, question } = useShownLocation()
  const { pathname } = location
  const main = useRef<HTMLElement>(null)
  const shownPath = useRef(pathname)
  useKeptFocus(main)

  const inConsole = pages.some(
    (page) => page.path !== '/account' && isFor(viewer, page) && matchPath(page.path, pathname),
  )
  useLayoutEffect(() => showLanguage(inConsole ? consoleLanguage : preferred), [inConsole, preferred])

  // As after a page load, a new page is read from its top.
  useEffect(() => {
    if (shownPath.current === pathname) return
    shownPath.current = pathname
    main.current?.focus({ preventScroll: true })
    scrollTo(0, 0)
  }, [pathname])

  const first = navEntries(viewer).find((entry) => !entry.multiTenant)
  const home = viewer.can('sessions:read') ? '/admin/sessions' : (first?.path ?? '/account')
  return (
    <div className="console">
      <Sidebar>
        <Button className="skip-link" onClick={() => main.current?.focus()}>
          {t('nav.skip')}
        </Button>
      </Sidebar>
      <main ref={main} tabIndex={-1}>
        <p className="connection" role="status" data-tone="warning">
          {stale && t('page.offline')}
        </p>
        <Slots pick={(feature) => feature.banners} props={{}} />
        <Boundary key={pathname}>
          <Routes location={location}>
            {pages.map((page) => (
              <Route
                key={page.path}
                path={page.path}
                element={isFor(viewer, page) ? <page.component /> : <Unavailable page={page} />}
              />
            ))}
            <Route path="/" element={<Navigate to={home} replace />} />
            <Route path="/admin" element={<Navigate to={home} replace />} />
            <Route path="*" element={<Unavailable />} />
          </Routes>
        </Boundary>
      </main>
      {question}
    </div>
  )
}

function Unavailable({ page }: { page?: PageEntry }) {
  const viewer = useViewer()
  if (page && viewer.impersonator) return <Navigate to="/account" replace />
  const missing = page?.permission && !viewer.can(page.permission) ? page.permission : undefined
  const action = (
    <Link className="button" to="/account">
      {t('page.toAccount')}
    </Link>
  )
  return (
    <Page title={missing ? t('page.noAccess') : t('page.notFound')} narrow>
      {missing ? (
        <Empty icon={Lock} title={t('page.noAccessTitle')} action={action}>
          {rich('page.noAccessDescription', { permission: <code>{missing}</code> })}
        </Empty>
      ) : (
        <Empty icon={Compass} title={t('page.notFoundTitle')} action={action} />
      )}
    </Page>
  )
}
