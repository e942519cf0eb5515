import { LogOut, Menu, X } from 'lucide-react'
import { type ReactNode, useState } from 'react'
import { NavLink } from 'react-router'
import { Brand } from '../ui/brand.tsx'
import { Button } from '../ui/button.tsx'
import { t } from '../ui/language.ts'
import { Person } from '../ui/person.tsx'
import { navGroups } from './feature.ts'
import { inOrder, isFor, pages } from './features.tsx'
import { SignOutButton } from './sign-out-button.tsx'
import { useTenants } from './tenants.ts'
import { useViewer, type Viewer } from './viewer.ts'

export function navEntries(viewer: Viewer) {
  const entries = pages.flatMap((page) =>
    page.nav && isFor(viewer, page) ? { ...page.nav, path: page.path } : [],
  )
  return navGroups.flatMap((group) => inOrder(entries.filter((entry) => entry.group === group)))
}

/** On a narrow screen it is a bar at the top, which opens. */
export function Sidebar({ children }: { children: ReactNode }) {
  const viewer = useViewer()
  const [open, setOpen] = useState(false)
  const multiTenant = useTenants().length > 1
  const entries = navEntries(viewer).filter((entry) => multiTenant || !entry.multiTenant)
  const groups = navGroups.filter((group) => entries.some((entry) => entry.group === group))
  return (
    <header className="sidebar" data-open={open}>
      {children}
      <div className="sidebar-top">
        <Brand />
        <Button
          variant="ghost"
          icon={open ? X : Menu}
          aria-label={t('nav.menu')}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        />
      </div>
      <nav aria-label={t('nav.label')}>
        {groups.map((group) => (
          <div key={group}>
            {groups.length > 1 && <p className="nav-group">{t(`nav.group.${group}`)}</p>}
            <ul aria-label={t(`nav.group.${group}`)}>
              {entries
                .filter((entry) => entry.group === group)
                .map((entry) => (
                  <li key={entry.path}>
                    <NavLink className="nav-link" to={entry.path} onClick={() => setOpen(false)}>
                      <entry.icon />
                      {t(entry.label)}
                    </NavLink>
                  </li>
                ))}
            </ul>
          </div>
        ))}
      </nav>
      <div className="sidebar-user">
        <Person user={viewer.user} plain />
        <SignOutButton
          icon={LogOut}
          size="small"
          aria-label={t('common.signOut')}
          title={t('common.signOut')}
        />
      </div>
    </header>
  )
}
