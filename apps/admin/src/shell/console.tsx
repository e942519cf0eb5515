import { Compass, Lock } from 'lucide-react'
import { useEffect, useRef } from 'react'
import { Link, Navigate, Route, Routes } from 'react-router'
import { Button } from '../ui/button.tsx'
import { Page } from '../ui/page.tsx'
import { Boundary, Empty } from '../ui/states.tsx'
import type { PageEntry } from './feature.ts'
import { isFor, pages } from './features.tsx'
import { useKeptFocus } from './keep-focus.ts'
import { navEntries, Sidebar } from './sidebar.tsx'
import { useShownLocation } from './unsaved.tsx'
import { useViewer } from './viewer.ts'

export function Console({ stale }: { stale: boolean }) {
  const viewer = useViewer()
  const { location, question } = useShownLocation()
  const { pathname } = location
  const main = useRef<HTMLElement>(null)
  const shownPath = useRef(pathname)
  useKeptFocus(main)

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
          Skip to content
        </Button>
      </Sidebar>
      <main ref={main} tabIndex={-1}>
        <p className="connection" role="status" data-tone="warning">
          {stale && 'The server is not answering. You are still signed in, and this page will catch up.'}
        </p>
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
  const missing = page?.permission && !viewer.can(page.permission) ? page.permission : undefined
  const action = (
    <Link className="button" to="/account">
      Go to your account
    </Link>
  )
  return (
    <Page title={missing ? 'No access' : 'Not found'} narrow>
      {missing ? (
        <Empty icon={Lock} title="You cannot open this page" action={action}>
          It needs the <code>{missing}</code> permission, which an admin can give you.
        </Empty>
      ) : (
        <Empty icon={Compass} title="There is no page at this address" action={action} />
      )}
    </Page>
  )
}
